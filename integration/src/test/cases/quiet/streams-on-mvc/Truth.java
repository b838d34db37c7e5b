import app.App;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.List;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=off", "--server.address=127.0.0.1", "--server.port=0")) {
      String site = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + "/";
      for (String name : List.of("json", "all", "plain", "lines", "stream", "events", "emitter", "written", "entity", "annotated")) {
        var request = (HttpURLConnection) URI.create(site + name).toURL().openConnection();
        request.setRequestProperty("Accept", "*/*");
        if (isWhole(request) == List.of("plain", "lines", "stream", "events").contains(name)) {
          throw new AssertionError(name + " ends in another way");
        }
        System.out.println("works app.Items#" + name);
      }
    }
  }

  static boolean isWhole(HttpURLConnection request) {
    try {
      return new String(request.getInputStream().readAllBytes()).contains("tea");
    } catch (IOException brokenOff) {
      return false;
    }
  }
}
