import app.App;
import org.springframework.boot.SpringApplication;

/** No profile is active and no property is set, so a condition works if its method is not called. */
public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      context.publishEvent("event");
      say("app.Listeners#inDevelopment");
      say("app.Listeners#byProperty");
      say("app.Listeners#composed");
      say("app.DevListener#guardedTwice");
      say("app.DevConfig$Tracer#trace");
      say("app.App#demoData");
      say("app.Steps#seed");
      say("app.DevOnly");
      say("app.Console");
    }
  }

  static void say(String element) {
    boolean called = App.CALLED.contains(element.substring(element.indexOf('#') + 1));
    System.out.println((called ? "dead " : "works ") + element);
  }
}
