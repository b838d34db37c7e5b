import app.*;
import app.App;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=error", "--server.address=127.0.0.1", "--server.port=0")) {
      site = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
      say(tea("/plain", null), "app.Plain#show");
      say(tea("/index", null), "app.Plain#onIndex");
      say(tea("/advice", null), "app.Errors#show");
      say(tea("/state", null), "app.Errors#onState");
      say(tea("/inherited", null), "app.Base#inherited");
      say(tea("/implemented", null), "app.Api#implemented");
      say(tea("/items/tea", null), "app.Items#byPath");
      say(tea("/renamed?q=tea", null), "app.Items#renamed");
      say(tea("/header", null), "app.Items#header");
      say(tea("/same?name=tea", null), "app.Items#same");
      say(tea("/resource", null), "app.Items#resource");
      say(tea("/stock", null), "app.Stock#list");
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
