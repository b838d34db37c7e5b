import app.*;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      Uploader uploader = context.getBean(Uploader.class);
      say(uploader.alone != null, "app.Uploader#alone");
      say(uploader.wired != null, "app.Uploader#wired");
      say(uploader.resource != null, "app.Uploader#resource");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
