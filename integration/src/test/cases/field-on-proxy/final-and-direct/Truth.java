import app.App;
import app.Clerk;
import app.Orders;
import app.Plain;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      say(context.getBean(Clerk.class).peek(), "app.Orders#environment|app.Clerk#peek");
      say(context.getBean(Clerk.class).ask(), "app.Orders#hasSource|app.Orders#source");
      say(context.getBean(Orders.class).place(), "app.Orders#hasEnvironment");
      say(context.getBean(Orders.class).throughGetter(), "app.Orders#throughGetter");
      say(
          context.getBean(Plain.class).has() && context.getBean(Clerk.class).peekPlain(),
          "app.Plain#has|app.Plain#environment|app.Clerk#peekPlain");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
