import app.Accounts;
import app.App;
import app.Auditor;
import app.Shell;
import java.util.concurrent.CompletableFuture;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      context.getBean(Accounts.class).closeAll();
      say(Shell.run(context.getBean(Accounts.class)), "app.Accounts#help");
      say(Auditor.SEEN.contains("close"), "app.Accounts#close");
      say(Auditor.SEEN.contains("open"), "app.Accounts#open");
      say(
          CompletableFuture.supplyAsync(context.getBean(Accounts.class)::sync)
              .exceptionally(e -> false)
              .join(),
          "app.Accounts#sync");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
