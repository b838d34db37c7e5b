import app.boot.App;
import app.boot.Prices;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      say(
          context.getBean(Prices.class).price() == context.getBean(Prices.class).price(),
          "app.boot.Prices#price");
      say(context.getBean(Prices.class).save(), "app.boot.Prices#save");
      say(context.getBean(Prices.class).export(), "app.boot.Prices#export");
      say(
          context.getBean(Prices.class).load().join() != Thread.currentThread(),
          "app.boot.Prices#load");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
