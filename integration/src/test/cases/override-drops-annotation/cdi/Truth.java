import app.*;
import jakarta.enterprise.inject.se.SeContainerInitializer;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var container = SeContainerInitializer.newInstance().initialize()) {
      container.select(Shop.class).get();
      container.select(Stall.class).get();
    }
    say(Log.SEEN.contains("shop"), "app.Shop#start|app.Base#start");
    say(Log.SEEN.contains("stall"), "app.Stall#start");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
