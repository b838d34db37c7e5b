import app.App;
import app.Prices;
import app.Timer;
import app.Tracing;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      context.getBean(Prices.class).clear();
      say(context.getBean(Prices.class).price() != null, "app.Timer#time");
      say(context.getBean(Prices.class).rate() != null, "app.Timer#pass");
      say(Timer.cleared, "app.Timer#onVoid");
      say(context.getBean(Tracing.Stock.class).count() != null, "app.Tracing$Tracer#toNull");
      say(context.getBean(Tracing.Stock.class).name() != null, "app.Tracing$Tracer#byHelper");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
