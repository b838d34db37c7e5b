import app.*;
import jakarta.enterprise.inject.se.SeContainerInitializer;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var container = SeContainerInitializer.newInstance().initialize()) {
      say(container.select(Desk.class).get().clock != null, "app.Desk#clock");
      say(Desk.shared != null, "app.Desk#shared");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
