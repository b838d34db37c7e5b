import app.App;
import java.net.URI;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=off", "--server.address=127.0.0.1", "--server.port=0");
        var reply = URI.create("http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + "/me").toURL().openStream()) {
      System.out.println((reply.read() == '7' ? "works " : "dead ") + "app.Users#me");
    }
  }
}
