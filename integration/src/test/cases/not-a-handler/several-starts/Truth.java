import app.Start;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

public class Truth {
  public static void main(String[] args) throws Exception {
    Start.main(new String[] {"--logging.level.root=warn", "--server.address=127.0.0.1", "--server.port=0"});
    try (var parent = (AutoCloseable) Start.shop.getParent(); var shop = Start.shop) {
      String site = "http://127.0.0.1:" + shop.getEnvironment().getProperty("local.server.port");
      say(answers(site + "/catalog"), "app.shop.Catalog#show");
      say(answers(site + "/prices"), "app.shop.Prices#list");
      if (answers(site + "/status")) {
        throw new AssertionError("the parent's controller is mapped");
      }
    }
  }

  static boolean answers(String url) throws Exception {
    var request = HttpRequest.newBuilder(URI.create(url)).build();
    return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).statusCode() == 200;
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
