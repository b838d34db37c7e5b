import app.Log;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.*;

public class Truth {
  public static void main(String[] args) throws Exception {
    LauncherFactory.create().execute(LauncherDiscoveryRequestBuilder.request().selectors(DiscoverySelectors.selectPackage("app")).build());
    say(Log.SEEN.contains("holds"), "app.Lost$Laws#holds");
    say(Log.SEEN.contains("all"), "app.Lost$All");
    say(Log.SEEN.contains("prepare Stayed"), "app.Lost$Half#prepare");
    say(Log.SEEN.contains("test Stayed"), "app.Lost$Half#test");
    say(Log.SEEN.contains("moved"), "app.Kept$Moved#test");
    say(Log.SEEN.contains("sample"), "app.Kept$Sample#test");
    say(Log.SEEN.contains("sample prepared"), "app.Kept$Sample#prepare");
    say(Log.SEEN.contains("listed"), "app.Kept$Listed#test");
    say(Log.SEEN.contains("called"), "app.Kept$Called#prepare");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
