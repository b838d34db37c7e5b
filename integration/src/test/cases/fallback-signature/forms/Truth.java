import app.*;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=error")) {
      Weather weather = context.getBean(Weather.class);
      say(!fails(() -> weather.rain("Oslo")), "app.Weather#rain");
      say(!fails(() -> weather.wind(1)), "app.Weather#wind");
      say(!fails(weather::hail), "app.Weather#hail");
      say(!fails(weather::sun), "app.Weather#sun");
      say(!fails(() -> weather.snow(1)), "app.Weather#snow");
      say(!fails(() -> weather.fog("Oslo")), "app.Weather#fog");
      say(!fails(weather::mist), "app.Weather#mist");
      Prices prices = context.getBean(Prices.class);
      say(!fails(() -> prices.name("tea", 1)), "app.Prices#noName");
      say(!fails(prices::cents), "app.Prices#noCents");
      say(!fails(prices::history), "app.Prices#noHistory");
      say(!fails(() -> prices.sold("tea")), "app.Prices#notSold");
      say(!fails(prices::rate), "app.Prices#rate");
      say(!fails(context.getBean(Stock.class)::count), "app.Careful#giveUp");
      say(!fails(context.getBean(Deliveries.class)::next), "app.Rescue#noDate");
      say(!fails(() -> context.getBean(Deliveries.class).count(1)), "app.Deliveries#none");
    }
  }

  interface Action {
    void run() throws Exception;
  }

  static boolean fails(Action action) {
    try {
      action.run();
      return false;
    } catch (Exception expected) {
      return true;
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
