import app.*;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    String[] quiet = {"--logging.level.root=off", "--spring.main.web-application-type=none"};
    try (var context = SpringApplication.run(App.class, quiet)) {
      say(fails(() -> context.getBean(Tickets.class).buy(0)), "app.Tickets#buy");
    }
    say(fails(() -> SpringApplication.run(App.class, quiet[0], quiet[1], "--spring.profiles.active=pool", "--pool.size=10").close()), "app.Pool|app.Pool#size");
  }

  static boolean fails(Runnable action) {
    try {
      action.run();
      return false;
    } catch (RuntimeException expected) {
      return true;
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
