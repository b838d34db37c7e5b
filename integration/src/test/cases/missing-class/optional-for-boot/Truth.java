import app.*;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      say(!context.containsBean("database"), "app.Database");
      say(!context.containsBean("console"), "app.Extras#console");
      say(context.containsBean("fallback"), "app.Extras#fallback");
    }
    try {
      say(Order.class.getAnnotation(Order.Stored.class).value() != null, "app.Order");
    } catch (TypeNotPresentException e) {
      say(false, "app.Order");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
