import app.*;
import com.google.inject.Guice;

public class Truth {
  public static void main(String[] args) throws Exception {
    Guice.createInjector(new Wiring()).getInstance(Vault.class).close();
    say(Log.SEEN.contains("lock"), "app.Vault#lock");
    say(Log.SEEN.contains("seal"), "app.Vault#seal");
    say(Log.SEEN.contains("count"), "app.Vault#count");
    say(Log.SEEN.contains("air"), "app.Vault#air");
    Extras.use(Guice.createInjector(new Wiring(), new Extras()));
    say(Log.SEEN.contains("open"), "app.Safe#open");
    say(Log.SEEN.contains("shut"), "app.Box#shut");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
