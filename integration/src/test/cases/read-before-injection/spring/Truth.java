import app.*;
import app.App;
import app.Blank;
import app.Bound;
import app.Braced;
import app.Filled;
import app.Fluent;
import app.Guarded;
import app.Helped;
import app.Initial;
import app.Late;
import app.Opened;
import app.Passed;
import app.SelfWiring;
import app.Streamed;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      say(context.getBean(Initial.class).url.endsWith("host"), "app.Initial#<init>|app.Initial#host");
      say(context.getBean(Helped.class).url.endsWith("host"), "app.Helped#host|app.Helped#setHost");
      say(context.getBean(Filled.class).url.endsWith("host"), "app.Filled#host");
      say(context.getBean(Streamed.class).urls.contains("db://host"), "app.Streamed#<init>|app.Streamed#host");
      say(context.getBean(Late.class).lazy.get().endsWith("host"), "app.Late#<init>|app.Late#host");
      say(context.getBean(SelfWiring.class).url.endsWith("host"), "app.SelfWiring#<init>|app.SelfWiring#host");
      say(context.getBean(Guarded.class).url.endsWith("host"), "app.Guarded#<init>|app.Guarded#host");
      say(context.getBean(Passed.class).url.endsWith("host"), "app.Passed#host");
      say(context.getBean(Blank.class).url.endsWith("host"), "app.Blank#<init>|app.Blank#host");
      say(context.getBean(Bound.class).url.endsWith("host"), "app.Bound#<init>|app.Bound");
      say(context.getBean(Opened.class).url.endsWith("host"), "app.Opened#host");
      say(context.getBean(Fluent.class).url.endsWith("host"), "app.Makers#fluent|app.Fluent#host");
      say(context.getBean(Braced.class).urls.contains("db://host"), "app.Braced#<init>|app.Braced#host");
      say(context.getBean(app.Derived.class).url.endsWith("host"), "app.Derived#<init>|app.Derived|app.Derived#host");
      say(context.getBean(app.Reloaded.class).url.endsWith("host"), "app.Reloaded#<init>|app.Reloaded|app.Reloaded#host");
      say(context.getBean(app.Flagged.class).url.endsWith("host"), "app.Flagged#<init>|app.Flagged|app.Flagged#host|app.Flagged#isReady");
      say(context.getBean(app.Handed.class).url.endsWith("host"), "app.Handed#<init>|app.Handed|app.Handed#host");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
