import app.*;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

public class Truth {
  public static void main(String[] args) throws Exception {
    LauncherFactory.create().execute(
        LauncherDiscoveryRequestBuilder.request().selectors(DiscoverySelectors.selectPackage("app")).build());
    say(!saw("early false"), "app.EarlyTest#<init>|app.EarlyTest#job");
    say(saw("open true"), "app.OpenTest#<init>|app.OpenTest#job");
  }

  static boolean saw(String event) {
    return Log.SEEN.contains(event);
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
