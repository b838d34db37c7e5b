import app.*;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=off", "--server.address=127.0.0.1", "--server.port=0")) {
      String site = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
      say(rejects(site + "/users", "{\"age\":10}"), "app.User#age");
      say(rejects(site + "/users", "{\"rank\":10}"), "app.User#rank");
      say(rejects(site + "/users", "{\"id\":10}"), "app.User#id");
      say(rejects(site + "/teams", "{\"size\":10}"), "app.Team#size");
      say(rejects(site + "/teams", "{\"room\":{\"seats\":10}}"), "app.Room#seats");
      say(rejects(site + "/passes", "{}"), "app.Gate$Pass#holder");
      say(rejects(site + "/doors?door=0", null), "app.Gate#open");
    }
  }

  static boolean rejects(String url, String body) throws Exception {
    var request = HttpRequest.newBuilder(URI.create(url));
    if (body != null) {
      String type = body.startsWith("{") || body.startsWith("[") ? "application/json" : "application/x-www-form-urlencoded";
      request.header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofString(body));
    }
    var response = HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() > 400 && response.statusCode() < 500) throw new AssertionError(url + " " + response.statusCode());
    return response.statusCode() >= 400 || response.body().equals("rejected");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
