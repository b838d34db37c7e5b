import app.*;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = new AnnotationConfigApplicationContext(App.class)) {
      say(fails(() -> context.getBean(Tickets.class).buy(0)), "app.Tickets#buy");
      say(!new Seat(0).fits(), "app.Seat#row");
    }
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
