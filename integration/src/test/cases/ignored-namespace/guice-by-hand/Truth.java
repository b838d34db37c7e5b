import app.*;
import com.google.inject.Guice;

public class Truth {
  public static void main(String[] args) throws Exception {
    var injector = Guice.createInjector(new Parts());
    say(injector.getInstance(Runnable.class) == injector.getInstance(Runnable.class), "app.Parts$Linked");
    say(injector.getInstance(Parts.Provided.class) == injector.getInstance(Parts.Provided.class), "app.Parts$Provided|app.Parts$Provided#<init>");
    say(injector.getInstance(Parts.Bound.class) == injector.getInstance(Parts.Bound.class), "app.Parts$Bound");
    say(injector.getInstance(Parts.User.class).port == 80, "app.Parts$User#port|app.Parts#port");
    say(injector.getInstance(Parts.User.class).host.equals("spare"), "app.Parts$User#<init>");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
