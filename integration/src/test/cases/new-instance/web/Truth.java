import app.*;
import app.App;
import app.Log;
import java.net.URI;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=error", "--server.port=0", "--server.address=127.0.0.1")) {
      URI.create("http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + "/?code=a").toURL().openStream().close();
      URI.create("http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + "/form").toURL().openStream().close();
    }
    say(!Log.SEEN.contains("Audit null"), "app.App#addInterceptors|app.Audit#text");
    say(Log.SEEN.contains("Timing text"), "app.App#timing");
    say(!Log.SEEN.contains("Codes null"), "app.App#addFormatters|app.Codes#text");
    say(!Log.SEEN.contains("Stamp null"), "app.App#stamps|app.Stamp#text");
    say(!Log.SEEN.contains("Checks null"), "app.Forms#prepare|app.Checks#text");
    say(!Log.SEEN.contains("Users null"), "app.Forms#addArgumentResolvers|app.Users#text");
    say(!Log.SEEN.contains("Token null"), "app.App#chain|app.Token#text");
    say(Log.SEEN.contains("Tuned text"), "app.App#tuned|app.Tuned#setText");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
