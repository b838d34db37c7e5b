import app.*;
import org.springframework.boot.SpringApplication;
import org.springframework.jdbc.core.JdbcTemplate;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=off")) {
      Book book = context.getBean(Books.class).save(new Book());
      var row = context.getBean(JdbcTemplate.class).queryForMap("select * from book");
      Volumes volumes = context.getBean(Volumes.class);
      say(row.get("HEADING") != null, "app.Book#title");
      say(row.get("PAGE_COUNT") != null, "app.Book#pageCount");
      say(row.get("WRITER") != null, "app.Book#author");
      say(book.added != null, "app.Book#added");
      say(!fails(() -> volumes.first(1, 2)), "app.Volumes#first");
      say(!fails(() -> volumes.second(1, 2)), "app.Volumes#second");
      say(!fails(() -> volumes.third(1, 2)), "app.Volumes#third");
      say(volumes.selectById(1L).name.equals("a"), "app.Volume|app.Volume#name|app.Volume#number");
    }
  }

  static boolean fails(Runnable action) {
    try {
      action.run();
      return false;
    } catch (RuntimeException expected) {
      return true;
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
