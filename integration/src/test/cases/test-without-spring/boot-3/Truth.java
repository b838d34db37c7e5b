import app.*;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

public class Truth {
  public static void main(String[] args) throws Exception {
    LauncherFactory.create().execute(
        LauncherDiscoveryRequestBuilder.request().selectors(DiscoverySelectors.selectPackage("app")).build());
    say(saw("listener true"), "app.BootTest#job");
    say(!saw("replaced false"), "app.Doubles#greeter");
    say(saw("configured true"), "app.ConfiguredTest$Jobs#job|app.ConfiguredTest$Jobs");
    say(saw("nested true"), "app.BootTest$Inner#again");
    say(!saw("old false"), "app.OldTest#greeter");
    say(!saw("old false"), "app.OldTest");
    say(saw("runner true"), "app.RunnerTest#greeter|app.RunnerTest");
    say(saw("rule true"), "app.RuleTest#greeter|app.RuleTest");
    say(!saw("mocking false null true"), "app.MockingTest#greeter");
    say(!saw("mocking false null true"), "app.MockingTest#text");
    say(saw("mocking false null true"), "app.MockingTest#made");
    say(saw("manual true"), "app.ManualTest#greeter|app.ManualTest");
    say(!saw("around false"), "app.AroundTest#greeter");
    say(saw("started true"), "app.StartedTest");
    say(!saw("forgotten false"), "app.ForgottenTest|app.Greeting#greeter");
    var glue = new app.Glue();
    new org.springframework.test.context.TestContextManager(app.Glue.class).prepareTestInstance(glue);
    say(glue.greeter != null, "app.Glue#greeter");
  }

  static boolean saw(String event) {
    return Log.SEEN.contains(event);
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
