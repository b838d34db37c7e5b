import app.App;
import app.Clerk;
import app.Held;
import app.Lazily;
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
      Lazily.User user = context.getBean(Lazily.User.class);
      say(user.byField(), "app.Lazily$Bare#byField|app.Lazily$User#byField");
      say(user.byParameter(), "app.Lazily$Bare#byParameter|app.Lazily$User#byParameter");
      say(user.inFinal(), "app.Lazily$Bare#inFinal|app.Lazily$Bare#isSet");
      say(user.eager(), "app.Lazily$Bare#eager|app.Lazily$Bare#inEager|app.Lazily$User#eager");
      say(user.lazyList(), "app.Lazily$Bare#listed|app.Lazily$User#lazyList");
      say(context.getBean(Boolean.class), "app.Lazily$Bare#forFactory|app.Lazily$User#made");
      say(user.bySetter(), "app.Lazily$Bare#bySetter|app.Lazily$User#bySetter");
      say(user.supplied(), "app.Lazily$Advised#supplied|app.Lazily$User#supplied");
      say(user.list(), "app.Lazily$Advised#listed|app.Lazily$User#list");
      say(user.array(), "app.Lazily$Advised#inArray|app.Lazily$User#array");
      say(user.map(), "app.Lazily$Advised#mapped|app.Lazily$User#map");
      Held.User holder = context.getBean(Held.User.class);
      say(holder.sibling(), "app.Held$Named#name|app.Held$User#sibling");
      say(holder.made(), "app.Held$Writer#made|app.Held$User#made");
      say(holder.unwrapped(), "app.Held$Writer#unwrapped|app.Held$User#unwrapped");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
