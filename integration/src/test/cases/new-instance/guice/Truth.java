import app.*;
import com.google.inject.Guice;
import com.google.inject.Injector;

public class Truth {
  public static void main(String[] args) throws Exception {
    Wiring wiring = new Wiring();
    Injector injector = Guice.createInjector(wiring);
    say(injector.getInstance(Mailer.class).ready(), "app.Wiring#mailer|app.Mailer#outbox");
    say(injector.getInstance(Fax.class).ready(), "app.Wiring#configure");
    say(injector.getInstance(Pager.class).ready(), "app.Wiring#pager");
    say(wiring.requested.ready(), "app.Wiring#<init>");
    Injector extras = Guice.createInjector(new Extras());
    say(extras.getInstance(Telex.class).ready(), "app.Extras#provide|app.Telex#outbox");
    say(extras.getInstance(Radio.class).ready(), "app.Radios#get|app.Radio#outbox");
    say(extras.getInstance(Bell.class).ready(), "app.Extras#intercept|app.Checking#outbox");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
