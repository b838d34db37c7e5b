import app.App;
import app.Clerk;
import app.Orders;
import app.Plain;
import app.Ways;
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
      say(context.getBean(Ways.Buyer.class).seen, "app.Ways$Stock#given|app.Ways$Buyer#<init>");
      say(context.getBean(Ways.Buyer.class).get(), "app.Ways$Stock#got|app.Ways$Buyer#get");
      say(context.getBean(Ways.Buyer.class).look(), "app.Ways$Stock#looked|app.Ways$Buyer#look");
      say(
          context.getBean(Ways.Stock.class).count(),
          "app.Ways$Stock#hidden|app.Ways$Stock#isHidden");
      say(context.getBean(Ways.Buyer.class).ask(), "app.Ways$Stock#check");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
