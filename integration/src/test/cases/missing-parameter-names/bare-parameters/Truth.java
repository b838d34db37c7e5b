import app.App;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.List;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=off", "--server.address=127.0.0.1", "--server.port=0")) {
      String site = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + "/";
      for (String name : List.of("text", "number", "checked", "day", "named", "form", "inherited")) {
        var request = (HttpURLConnection) URI.create(site + name + "?count=2").toURL().openConnection();
        System.out.println((request.getResponseCode() == 200 ? "works " : "dead ") + "app.Items#" + name);
      }
    }
  }
}
