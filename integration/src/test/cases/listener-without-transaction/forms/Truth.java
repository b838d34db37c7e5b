import app.*;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=error")) {
      say(Letters.SENT.contains("ready"), "app.Letters#ready");
      say(Letters.SENT.contains("onJoined"), "app.Letters#onJoined");
      say(Letters.SENT.contains("onSuspended"), "app.Letters#onSuspended");
      say(Letters.SENT.contains("onHelped"), "app.Letters#onHelped");
      say(Letters.SENT.contains("onLeft"), "app.Letters#onLeft");
      say(Letters.SENT.contains("onMoved"), "app.Letters#onMoved");
      say(Letters.SENT.contains("onRenamed"), "app.Letters#onRenamed");
      say(Letters.SENT.contains("onHelpedWithin"), "app.Letters#onHelpedWithin");
      say(Letters.SENT.contains("onChained"), "app.Letters#onChained");
      say(Letters.SENT.contains("onBoth"), "app.Letters#onBoth");
      say(Runners.called, "app.Runners#onStarted");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
