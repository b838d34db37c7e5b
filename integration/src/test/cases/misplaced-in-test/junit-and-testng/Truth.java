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
    testng.setTestClasses(new Class<?>[] {ValueCheck.class});
    testng.run();
    say(saw("hidden"), "app.HiddenTest#runs");
    say(saw("prepare"), "app.LegacyTest#prepare");
    say(saw("setUp"), "app.LegacyTest#setUp");
    say(saw("adds"), "app.LegacyTest#adds");
    say(saw("sums"), "app.LegacyTest#testSums");
    say(saw("adapted"), "app.AdaptedTest#adds");
    say(saw("hook"), "app.Hooks#hook");
    say(saw("once"), "app.EnclosedTest#once");
    say(saw("outer"), "app.EnclosedTest#outer");
    say(saw("part"), "app.EnclosedTest$Part#runs");
    say(!saw("slow"), "app.Nightly");
    say(saw("counts"), "app.SlowTest#counts");
    say(saw("start"), "app.SlowTest$Companion#start");
    say(saw("a after b true"), "app.OrderedTest#a");
    say(saw("gives"), "app.ValueCheck#gives");
  }

  static boolean saw(String event) {
    return Log.SEEN.contains(event);
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
