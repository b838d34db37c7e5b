import app.*;
import jakarta.enterprise.inject.se.SeContainerInitializer;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var container = SeContainerInitializer.newInstance().initialize()) {
      container.select(Vault.class).get().close();
      Vault.count();
      container.select(Till.class).get().count();
    }
    say(Log.SEEN.contains("close"), "app.Vault#close");
    say(Log.SEEN.contains("lock"), "app.Vault#lock");
    say(Log.SEEN.contains("count"), "app.Vault#count");
    say(Log.SEEN.contains("sum"), "app.Till#sum");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
