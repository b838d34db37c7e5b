import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(app.App.class, "--logging.level.root=warn")) {
      say(context.getBean(app.Orders.class).placeAll(), "app.Orders#place|app.Orders#placeAll");
      say(context.getBean(app.Stock.class).countAll(), "app.Stock#count|app.Stock#countAll");
      say(
          context.getBean(app.Shelves.class).fillAll(),
          "app.Shelves#fill|app.Shelves$fillAll$step$1#invoke");
      say(context.getBean(app.Clerk.class).work(), "app.Ledger#post|app.Clerk#work");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
