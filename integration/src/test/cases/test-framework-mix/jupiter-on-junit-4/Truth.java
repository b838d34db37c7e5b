import app.*;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

public class Truth {
  public static void main(String[] args) throws Exception {
    LauncherFactory.create().execute(
        LauncherDiscoveryRequestBuilder.request().selectors(DiscoverySelectors.selectPackage("app")).build());
    say(saw("fill"), "app.OldTest#fill");
    say(saw("wipe"), "app.OldTest#wipe");
    say(saw("both"), "app.OldTest#both");
    say(!saw("flaky false"), "app.OldTest#flaky");
    say(!saw("flaky false"), "app.OldTest#folder");
    say(!saw("skipped"), "app.SkippedTest");
    say(saw("extension"), "app.ExtendedTest");
    say(saw("connect"), "app.Shared#connect");
    say(saw("start"), "app.RunnerTest#start");
    say(saw("start"), "app.RunnerTest");
    say(saw("doubled true"), "app.DoubledTest");
  }

  static boolean saw(String event) {
    return Log.SEEN.contains(event);
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
