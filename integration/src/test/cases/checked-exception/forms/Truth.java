import app.*;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.boot.SpringApplication;
import org.springframework.jdbc.core.JdbcTemplate;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=error")) {
      Imports imports = context.getBean(Imports.class);
      Uploads uploads = context.getBean(Uploads.class);
      Supplier<List<String>> rows = () -> context.getBean(JdbcTemplate.class).queryForList("select name from entry", String.class);
      say(fails(imports::hides) && !rows.get().contains("hides"), "app.Imports#hides");
      say(fails(imports::inherits) && !rows.get().contains("inherits"), "app.Imports#inherits");
      say(fails(uploads::store) && !rows.get().contains("store"), "app.Uploads#store");
      say(fails(uploads::copy) && !rows.get().contains("copy"), "app.Uploads#copy");
      say(fails(uploads::delegate) && !rows.get().contains("delegate"), "app.Uploads#delegate");
      say(fails(uploads::byName) && !rows.get().contains("byName"), "app.Uploads#byName");
      say(fails(uploads::early) && !rows.get().contains("early"), "app.Uploads#early");
      say(fails(uploads::marked) && !rows.get().contains("marked"), "app.Uploads#marked");
      say(fails(uploads::wrapped) && !rows.get().contains("wrapped"), "app.Uploads#wrapped");
      say(fails(uploads::inner) && !rows.get().contains("inner"), "app.Uploads#inner");
      say(fails(imports::outer) && !rows.get().contains("joined"), "app.Uploads#joined");
      say(fails(uploads::kept) && rows.get().contains("kept"), "app.Uploads#kept");
      say(fails(uploads::narrow) && !rows.get().contains("narrow"), "app.Uploads#narrow");
      say(fails(uploads::chosen) && !rows.get().contains("chosen"), "app.Uploads#chosen");
    }
  }

  interface Action {
    void run() throws Exception;
  }

  static boolean fails(Action action) {
    try {
      action.run();
      return false;
    } catch (Exception expected) {
      return true;
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
