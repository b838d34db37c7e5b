import app.*;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

public class Truth {
  public static void main(String[] args) throws Exception {
    LauncherFactory.create().execute(
        LauncherDiscoveryRequestBuilder.request().selectors(DiscoverySelectors.selectPackage("app")).build());
    say(!saw("plain false"), "app.PlainTest#job");
    say(saw("assigned true"), "app.PlainTest#assigned");
    say(!saw("spy false"), "app.PlainTest#names");
    say(!saw("old false"), "app.OldTest#job|app.OldTest");
    say(saw("rule true"), "app.RuleTest#job");
    say(saw("runner true"), "app.RunnerTest#job");
    say(saw("inner true"), "app.OuterTest$Inner#job");
    say(!saw("beside false"), "app.OpeningTest$Inner#job");
    say(saw("helper true"), "app.HelperTest#job");
    say(saw("supported true"), "app.SupportedTest#job");
    say(!saw("uncalled false"), "app.UncalledTest#job");
    say(!saw("literal false"), "app.LiteralTest#job");
    say(!saw("migrated false"), "app.MigratedTest#job|app.MigratedTest#open");
    say(!saw("early false"), "app.EarlyTest#open|app.EarlyTest#job");
    say(saw("later true"), "app.EarlyTest#runs");
    say(!saw("around false"), "app.AroundTest$Inner#<init>|app.AroundTest#job");
    say(!saw("misdirected false"), "app.MisdirectedTest#job");
    say(!saw("fixture false"), "app.FixtureTest#job");
    say(saw("guarded true"), "app.GuardedTest#job|app.GuardedTest#open");
    say(saw("once true"), "app.OnceTest#job|app.OnceTest#open");
    say(saw("extended true"), "app.PartlyTest#spare|app.PartlyTest#extended|app.PartlyTest#skipped");
    say(!saw("other false"), "app.PartlyTest#job|app.PartlyTest#other");
  }

  static boolean saw(String event) {
    return Log.SEEN.contains(event);
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
