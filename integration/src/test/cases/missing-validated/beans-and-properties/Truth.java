import app.*;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=off", "--server.address=127.0.0.1", "--server.port=0")) {
      String site = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
      say(fails(() -> context.getBean(Kiosk.class).sell(List.of(""))), "app.Kiosk#sell");
      say(fails(() -> context.getBean(Orders.class).place(new Order(""))), "app.Orders#place");
      say(fails(() -> context.getBean(Orders.class).total()), "app.Orders#total");
      say(fails(() -> context.getBean(Refunds.class).pay(0)), "app.Refunds#pay");
      say(fails(() -> context.getBean(Refunds.class).ask(new Refund(""))), "app.Refunds#ask");
      say(rejects(site + "/trains?page=0", null), "app.Timetable#page");
      Stock stock = context.getBean(Stock.class);
      Clerk clerk = context.getBean(Clerk.class);
      say(fails(() -> stock.refill(0)), "app.Stock#refill|app.Stock#add");
      say(fails(() -> stock.clear(0)), "app.Stock#drop");
      say(fails(() -> stock.lock(0)), "app.Stock#lock");
      say(fails(() -> stock.move(0)), "app.Stock#move|app.Stock#shift");
      say(fails(() -> clerk.hold(0)), "app.Clerk#hold|app.Stock#reserve");
      say(fails(() -> clerk.greet(null)), "app.Clerk#greet");
      say(fails(() -> clerk.file(new Clerk.Slip(""))), "app.Filing#file");
      say(!clerk.name.isEmpty(), "app.Clerk#name");
    }
    say(refuses("--pool.size=10"), "app.Pool|app.Pool#size");
    say(refuses("--queue.size=10"), "app.Queue|app.Queue#size");
    say(refuses("--mail.port=10"), "app.App#mail|app.Mail#port");
  }

  static boolean refuses(String setting) {
    return fails(() -> SpringApplication.run(App.class, "--logging.level.root=off", "--spring.main.web-application-type=none", setting).close());
  }

  static boolean fails(Runnable action) {
    try {
      action.run();
      return false;
    } catch (RuntimeException expected) {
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
