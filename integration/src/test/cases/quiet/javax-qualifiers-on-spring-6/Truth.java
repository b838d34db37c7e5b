import app.*;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn", "--spring.main.web-application-type=none")) {
      say(context.getBean(App.User.class).named.spare(), "app.App$User#named");
      say(context.getBean(App.User.class).qualified.spare(), "app.App$User#qualified");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
