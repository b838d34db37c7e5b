import app.*;
import com.google.inject.Guice;

public class Truth {
  public static void main(String[] args) throws Exception {
    Guice.createInjector().getInstance(Shop.class);
    say(Log.SEEN.contains("standard"), "app.Shop#standard|app.Base#standard");
    say(Log.SEEN.contains("own"), "app.Shop#own");
    say(Log.SEEN.contains("hidden"), "app.Shop#hidden|app.Base#hidden");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
