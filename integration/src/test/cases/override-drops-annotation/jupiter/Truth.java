import app.*;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

public class Truth {
  public static void main(String[] args) throws Exception {
    LauncherFactory.create().execute(
        LauncherDiscoveryRequestBuilder.request().selectors(DiscoverySelectors.selectPackage("app")).build());
    say(saw("open"), "app.FileTest#open|app.Contract#open");
    say(saw("saves"), "app.FileTest#saves|app.Contract#saves");
    say(saw("closes"), "app.FileTest#closes|app.Closing#closes");
    say(saw("loads"), "app.FileTest#loads|app.FileTest#locks");
    say(saw("evicts"), "app.OldTest#evicts");
    var testng = new org.testng.TestNG(false);
    testng.setVerbose(0);
    testng.setTestClasses(new Class<?>[] {MotorCheck.class});
    testng.run();
    say(Log.SEEN.contains("mount"), "app.MotorCheck#mount|app.Rig#mount");
    say(Log.SEEN.contains("spins"), "app.MotorCheck#spins|app.Rig#spins");
  }

  static boolean saw(String event) {
    return Log.SEEN.contains(event);
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
