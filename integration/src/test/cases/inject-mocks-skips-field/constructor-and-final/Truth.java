import app.*;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

public class Truth {
  public static void main(String[] args) throws Exception {
    LauncherFactory.create().execute(
        LauncherDiscoveryRequestBuilder.request().selectors(DiscoverySelectors.selectPackage("app")).build());
    say(!saw("stall false"), "app.StallTest#mailer|app.StallTest#stall");
    say(saw("twice true"), "app.TwiceTest#mailer");
    say(saw("made true"), "app.MadeTest#mailer");
    say(saw("shop true"), "app.ShopTest#mailer");
    say(!saw("final false"), "app.KioskTest#mailer|app.KioskTest#kiosk");
    say(!saw("static false"), "app.KioskTest#stock|app.KioskTest#kiosk");
    say(saw("cart true"), "app.CartTest#mailer");
    say(!saw("replaced false"), "app.ReplacedTest#mailer|app.ReplacedTest#stall");
    say(!saw("apart false"), "app.ApartTest#mailer|app.ApartTest$Inner#desk");
    say(saw("spare true"), "app.SpareTest#mailer|app.SpareTest#desk");
    say(!saw("anew false"), "app.SpiedAnewTest#mailer|app.SpiedAnewTest#desk");
    say(saw("spied true"), "app.SpiedTest#mailer|app.SpiedTest#desk");
    say(saw("delegating true"), "app.DelegatingTest#mailer|app.DelegatingTest#desk");
  }

  static boolean saw(String event) {
    return Log.SEEN.contains(event);
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
