import app.*;
import jakarta.enterprise.inject.se.SeContainerInitializer;
import java.lang.reflect.Method;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var container = SeContainerInitializer.newInstance().initialize()) {
      Oven oven = container.select(Oven.class).get();
      for (Method method : Oven.class.getDeclaredMethods()) method.invoke(oven);
      container.select(Mixer.class).get().stir();
      container.select(Kettle.class).get().boil();
    }
    say(Log.SEEN.contains("clean"), "app.Oven#clean");
    say(Log.SEEN.contains("heat"), "app.Oven#heat");
    say(Log.SEEN.contains("bake"), "app.Oven#bake");
    say(Log.SEEN.contains("open"), "app.Oven#open");
    say(Log.SEEN.contains("lock"), "app.Oven#lock");
    say(Log.SEEN.contains("seal"), "app.Oven#seal");
    say(Log.SEEN.contains("stir"), "app.Mixer#stir");
    say(Log.SEEN.contains("boil"), "app.Kettle#boil");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
