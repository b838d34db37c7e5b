import app.*;
import com.google.inject.Guice;

public class Truth {
  public static void main(String[] args) throws Exception {
    Guice.createInjector(new Wiring()).getInstance(Forgotten.class);
    say(Forgotten.clock != null, "app.Forgotten#clock");
    say(Requested.clock != null, "app.Requested#clock");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
