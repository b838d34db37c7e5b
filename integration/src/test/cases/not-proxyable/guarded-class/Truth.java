import app.App;
import app.Vault;
import java.util.concurrent.CompletableFuture;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      say(
          CompletableFuture.runAsync(context.getBean(Vault.class)::open)
              .handle((done, denied) -> denied != null)
              .join(),
          "app.Vault#open|app.Vault");
      say(
          CompletableFuture.runAsync(context.getBean(Vault.class)::empty)
              .handle((done, denied) -> denied != null)
              .join(),
          "app.Vault#empty|app.Vault#count");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
