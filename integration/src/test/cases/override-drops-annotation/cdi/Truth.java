import app.*;
import jakarta.enterprise.inject.se.SeContainerInitializer;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var container = SeContainerInitializer.newInstance().initialize()) {
      container.select(Shop.class).get();
      container.select(Stall.class).get();
      Kiosk kiosk = container.select(Kiosk.class).get();
      kiosk.sell();
      kiosk.weigh();
      container.getBeanManager().getEvent().fire("news");
    }
    say(Log.SEEN.contains("shop"), "app.Shop#start|app.Base#start");
    say(Log.SEEN.contains("stall"), "app.Stall#start");
    say(Log.SEEN.contains("sell"), "app.Kiosk#sell|app.Selling#sell");
    say(Log.SEEN.contains("supply"), "app.Kiosk#supply|app.Selling#supply");
    say(Log.SEEN.contains("hear"), "app.Kiosk#hear|app.Counter#hear");
    say(Log.SEEN.contains("stock"), "app.Kiosk#stock|app.Counter#stock");
    say(Log.SEEN.contains("weigh"), "app.Counter#weigh");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
