import app.App;
import app.Fields;
import java.util.Set;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      boolean passedOver =
          App.RAN.equals(Set.of("wanted"))
              && context.getBean(Fields.class).name == null
              && !context.getEnvironment().containsProperty("shop.size");
      System.out.println((passedOver ? "works" : "dead") + " app.Engine#ready");
    }
  }
}
