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
      String note = new String(URI.create(site + "/note").toURL().openStream().readAllBytes());
      say(rejects(site + "/signups", "{\"mail\":\"a\"}"), "app.Signup#name");
      say(rejects(site + "/signups", "{\"name\":\"a\"}"), "app.Signup#mail");
      say(rejects(site + "/notes", "{\"text\":\"rejected\"}"), "app.Desk#add");
      say(rejects(site + "/memos", "{\"text\":\"rejected\"}"), "app.Desk#memo");
      say(!note.contains("sesame"), "app.Note#secret");
      say(!note.contains("pepper"), "app.Note#salt");
      say(context.getBean(Desk.class).shop != null, "app.Desk#shop");
      say(context.getBean(Desk.class).city != null, "app.Desk#city");
      say(fails(() -> context.getBean(Greetings.class).greet(null)), "app.Greetings#greet");
      say(fails(() -> context.getBean(Greetings.class).wave(null)), "app.Greetings#wave");
    }
  }

  static boolean fails(Runnable call) {
    try {
      call.run();
      return false;
    } catch (jakarta.validation.ConstraintViolationException e) {
      return true;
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
