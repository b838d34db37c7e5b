import app.*;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    say(refuses("--shop.pool.size=10"), "app.Shop#pool|app.Pool#size");
    say(refuses("--shop.mail.port=10"), "app.Shop#mail|app.Mail#port");
  }

  static boolean refuses(String setting) {
    return fails(() -> SpringApplication.run(App.class, "--logging.level.root=off", "--spring.main.web-application-type=none", setting).close());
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
