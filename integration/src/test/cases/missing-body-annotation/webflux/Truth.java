import app.*;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=error", "--server.address=127.0.0.1", "--server.port=0")) {
      site = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
      say(tea("/one", null), "app.Items#one");
      say(tea("/all", null), "app.Items#all");
      say(tea("/entity", null), "app.Items#entity");
      say(tea("/add", "{\"name\":\"tea\"}"), "app.Items#add");
      say(tea("/put", "{\"name\":\"tea\"}"), "app.Items#put");
      say(tea("/events", null), "app.Items#events");
      say(tea("/lines", null), "app.Items#lines");
      say(tea("/sent", null), "app.Items#sent");
      var form = HttpRequest.newBuilder(URI.create(site + "/form")).header("Content-Type", "application/x-www-form-urlencoded").POST(HttpRequest.BodyPublishers.ofString("name=tea"));
      if (!HttpClient.newHttpClient().send(form.build(), HttpResponse.BodyHandlers.ofString()).body().isEmpty()) {
        throw new AssertionError("@RequestParam gets a form's field");
      }
    }
  }

  static String site;

  static HttpResponse<String> send(String path, String json) throws Exception {
    var request = HttpRequest.newBuilder(URI.create(site + path)).header("Agent", "tea");
    if (json != null) {
      request.header("Content-Type", "application/json").POST(HttpRequest.BodyPublishers.ofString(json));
    }
    return HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  static boolean tea(String path, String json) throws Exception {
    var response = send(path, json);
    return response.statusCode() == 200 && response.body().contains("tea");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
