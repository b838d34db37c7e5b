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
      say(rejects(site + "/signups", "{}"), "app.Desk#signUp|app.Signup#name");
      say(rejects(site + "/logins", "{}"), "app.Desk#login|app.Login#name");
      say(rejects(site + "/lines", "[{}]"), "app.Desk#lines|app.Line#count");
      say(rejects(site + "/rows", "[{}]"), "app.Desk#rows|app.Row#count");
      say(rejects(site + "/pins", "[{}]"), "app.Desk#pins|app.Pin#text");
      say(rejects(site + "/notes", "{}"), "app.Desk#note|app.Note#text");
      say(rejects(site + "/forms", "text="), "app.Desk#form|app.Form#text");
      say(rejects(site + "/tags", "{}"), "app.Crud#add|app.Tags#draft|app.Tag#text");
      say(rejects(site + "/letters", "{}"), "app.Office#letter|app.Office$Letter#text");
      say(rejects(site + "/cards", "{\"content\":{}}"), "app.Office#card|app.Office$Card#text");
      say(rejects(site + "/seats", "[[{}]]"), "app.Office#seats|app.Office$Seat#number");
      say(rejects(site + "/visits", "text="), "app.Office#visit|app.Office$Visit#text");
      ignored(rejects(site + "/codes?code=a", null), "app.Office$Code#text");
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

  /** For an annotation that no rule reports, and that explain must not call in effect. */
  static void ignored(boolean works, String element) {
    if (works) throw new AssertionError(element + " works");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
