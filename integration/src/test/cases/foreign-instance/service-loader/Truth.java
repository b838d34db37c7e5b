import app.App;
import app.Plugins;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      say(context.getBean(Plugins.class).format(), "app.Csv#environment");
      say(context.getBean(Plugins.class).codec(), "app.Zip#environment");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
