import app.*;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      say(context.getBean(Till.class).alone(), "app.Till#alone|app.Ledger#post");
      say(context.getBean(Till.class).joined(), "app.Till#joined");
      say(context.getBean(Till.class).unadvised(), "app.Till#unadvised");
      say(context.getBean(Ledger.class).post(), "app.App#ledger");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
