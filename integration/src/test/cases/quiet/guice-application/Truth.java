import app.*;

public class Truth {
  public static void main(String[] args) throws Exception {
    Shop shop = Wiring.start();
    shop.sell();
    say(shop.store.get() == shop.store.get(), "app.Disk|app.Shop#store");
    say(Log.SEEN.contains("photos"), "app.Disk#<init>|app.Wiring#bucket");
    say(Log.SEEN.contains("sell"), "app.Shop#sell");
    say(Clock.bucket != null, "app.Clock#bucket");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
