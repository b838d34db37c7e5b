import app.*;
import jakarta.enterprise.inject.se.SeContainerInitializer;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var container = SeContainerInitializer.newInstance().initialize()) {
      Screen screen = container.select(Screen.class).get();
      say(screen.byField(), "app.Screen#byField|app.Settings#theme");
      say(screen.byConstructor(), "app.Screen#byConstructor|app.Settings#theme");
      say(screen.byInstance(), "app.Screen#byInstance|app.Settings#theme");
      say(screen.byCall(), "app.Screen#byCall|app.Settings#isThemed");
      say(screen.dependent(), "app.Screen#dependent");
      say(screen.singleton(), "app.Screen#singleton");
      Panel panel = container.select(Panel.class).get();
      container.getBeanManager().getEvent().fire("news");
      say(panel.byGetter(), "app.Panel#byGetter|app.Settings#theme");
      say(panel.byLoop(), "app.Panel#byLoop|app.Settings#theme");
      say(Panel.observed, "app.Panel#byObserver|app.Settings#theme");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
