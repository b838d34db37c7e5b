import app.boot.App;
import app.boot.Shop;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      context.getBean(Shop.class).open();
      say(App.RAN.contains("hidden"), "app.boot.Hidden");
      say(App.RAN.contains("unmarked"), "app.boot.Unmarked");
      say(App.RAN.contains("clock"), "app.bootstrap.Clocks");
      say(App.RAN.contains("seeder"), "app.bootstrap.Seeder");
      say(App.RAN.contains("made"), "app.boot.Made|app.boot.Made#on");
      say(App.RAN.contains("registered"), "app.bootstrap.Registered|app.bootstrap.Registered#on");
      say(App.RAN.contains("listed"), "app.bootstrap.Listed|app.bootstrap.Listed#limit");
      say(App.RAN.contains("plugin"), "app.plugins.TaxPlugin|app.plugins.TaxPlugin#on");
      say(App.RAN.contains("warmer"), "app.boot.Warmer|app.boot.Warmer#warm");
      say(App.RAN.contains("kept"), "app.boot.Kept|app.boot.Kept#on");
      say(App.RAN.contains("forgotten"), "app.boot.Forgotten|app.boot.Forgotten#on");
      say(App.RAN.contains("ear"), "app.boot.Ear|app.boot.Hearing#on");
      say(App.RAN.contains("saw"), "app.tools.Saw|app.tools.Saw#warm");
      say(App.RAN.contains("factories"), "app.bootstrap.InFactories");
      say(App.RAN.contains("named"), "app.bootstrap.Named|app.bootstrap.Named#on");
      say(App.RAN.contains("unloaded"), "app.boot.InUnloadedFile");
      say(App.RAN.contains("old saw"), "app.tools.OldSaw");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
