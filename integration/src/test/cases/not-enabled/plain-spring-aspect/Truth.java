import app.App;
import app.Prices;
import app.Watch;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = App.start()) {
      say(
          context.getBean(Prices.class).price() == context.getBean(Prices.class).price(),
          "app.Prices#price");
      say(Watch.ran, "app.Watch");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
