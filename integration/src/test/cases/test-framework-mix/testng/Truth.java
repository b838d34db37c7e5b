import app.*;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.testng.TestNG;

public class Truth {
  public static void main(String[] args) throws Exception {
    LauncherFactory.create().execute(
        LauncherDiscoveryRequestBuilder.request().selectors(DiscoverySelectors.selectPackage("app")).build());
    TestNG testng = new TestNG(false);
    testng.setVerbose(0);
    testng.setTestClasses(new Class<?>[] {NextTest.class, WholeTest.class, ModernTest.class, OldTest.class});
    testng.run();
    say(saw("old"), "app.NextTest#old");
    say(saw("modern"), "app.NextTest#modern");
    say(saw("flaky true"), "app.NextTest#own|app.NextTest#job");
    say(!saw("flaky true"), "app.NextTest#flaky");
    say(!saw("off"), "app.NextTest#off");
    say(saw("whole"), "app.WholeTest#start");
    say(!saw("runs"), "app.WholeTest#runs");
    say(saw("in Jupiter"), "app.ModernTest#start");
    say(!saw("ignored"), "app.ModernTest#runs");
    say(saw("in JUnit 4"), "app.OldTest#start");
  }

  static boolean saw(String event) {
    return Log.SEEN.contains(event);
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
