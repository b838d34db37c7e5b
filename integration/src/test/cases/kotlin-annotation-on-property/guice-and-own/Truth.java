import app.*;
import com.google.inject.Guice;

public class Truth {
  public static void main(String[] args) throws Exception {
    var injector = Guice.createInjector(new Stores());
    Backup backup = injector.getInstance(Backup.class);
    say(backup.getPlain().getName().equals("spare"), "app.Backup#plain");
    say(backup.getTargeted().getName().equals("spare"), "app.Backup#targeted");
    say(backup.getSet().getName().equals("spare"), "app.Backup#set");
    say(backup.getGot().getName().equals("spare"), "app.Backup#got|app.Backup#getGot");
    say(injector.getInstance(Depot.class).getStore().getName().equals("spare"), "app.Depot#store");
    say(injector.getInstance(Archive.class).getStore().getName().equals("spare"), "app.Archive#store|app.Archive#<init>");
    say(StoresKt.secrets().contains("password"), "app.Login#password");
    say(StoresKt.secrets().contains("token"), "app.Login#token");
    say(StoresKt.secrets().contains("pin"), "app.Login#pin");
    say(StoresKt.shown().contains("name"), "app.Login#name|app.Shown");
    say(StoresKt.settings().contains("colour"), "app.Options#colour|app.Options$Companion#colour");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
