import app.*;
import jakarta.enterprise.inject.se.SeContainerInitializer;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var container = SeContainerInitializer.newInstance().initialize()) {
      container.getBeanManager().getEvent().fire(new StringBuilder());
      if (!container.select(Undiscovered.class).isUnsatisfied()) throw new AssertionError("it was discovered");
    }
    say(Log.SEEN.contains("start Corner"), "app.Shop#start|app.Shop#name|app.Names#name");
    say(Log.SEEN.contains("hear"), "app.Shop#hear|app.Shop");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
