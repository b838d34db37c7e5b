import app.App;
import app.Prices;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      context.getBean(Prices.class).load();
      context.getBean(Prices.class).save();
      say(context.getBean(MeterRegistry.class).find("timed").timer() != null, "app.Prices#load");
      say(
          context.getBean(MeterRegistry.class).find("counted").counter() != null,
          "app.Prices#save");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
