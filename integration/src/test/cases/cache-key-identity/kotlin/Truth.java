import app.*;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=error")) {
      Front front = context.getBean(Front.class);
      say(front.plain() == front.plain(), "app.Shop#byPlain");
      say(front.words() == front.words(), "app.Shop#byWords");
      say(front.phrase() == front.phrase(), "app.Shop#byPhrase");
      say(front.all() == front.all(), "app.Shop#byObject");
      say(front.suspending() == front.suspending(), "app.Shop#suspending");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
