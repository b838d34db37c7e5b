import app.*;
import java.util.List;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=error")) {
      List<String> names = List.of(context.getBeanDefinitionNames());
      int executor = names.indexOf("applicationTaskExecutor");
      say(names.indexOf("scannedBean") > executor, "app.Scanned");
      say(names.indexOf("lastBean") > executor, "app.Last");
      say(names.indexOf("listedBean") > executor, "app.Listed");
      say(names.indexOf("earlyBean") < executor, "app.Early");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
