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
      say(tea("/api/plain", null), "app.Items#plain");
      say(tea("/api/list", null), "app.Items#list");
      say(tea("/api/later", null), "app.Items#later");
      say(tea("/api/entity", null), "app.Items#entity");
      say(tea("/api/old", null), "app.Items#old");
      say(tea("/api/raw", null), "app.Items#raw");
      say(tea("/api/declared", null), "app.Items#declared");
      say(tea("/api/sent", "{\"name\":\"tea\"}"), "app.Items#sent|app.Catalogue#sent");
      say(tea("/orders/add", "{\"name\":\"tea\"}"), "app.Orders#add");
      say(tea("/orders/form?name=tea", ""), "app.Orders#form");
      say(tea("/orders/both", "{\"name\":\"tea\"}"), "app.Orders#both");
      say(tea("/fail/state", null), "app.Errors#onState");
      say(tea("/fail/index", null), "app.Errors#onIndex");
      say(tea("/first", null), "app.Shelf#first");
      say(tea("/greeting", null), "app.Pantry#greeting");
      say(tea("/forwarded", null), "app.Pantry#forwarded");
      say(tea("/notes/map", "{\"name\":\"tea\"}"), "app.Notes#map");
      say(tea("/notes/header", "{\"name\":\"tea\"}"), "app.Notes#header");
      say(tea("/notes/caller", "{\"name\":\"tea\"}"), "app.Notes#caller");
      say(tea("/notes/model", "{\"name\":\"tea\"}"), "app.Notes#model");
      say(tea("/notes/text", "{\"name\":\"tea\"}"), "app.Notes#text");
      say(tea("/notes/query?name=tea", "{}"), "app.Notes#query");
      say(tea("/notes/of/tea", "{}"), "app.Notes#byPath");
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
