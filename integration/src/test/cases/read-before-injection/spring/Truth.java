import app.*;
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
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
