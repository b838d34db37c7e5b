import app.*;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=error")) {
      context.getBean(Orders.class).place();
      Receipts.DONE.await();
      Entries entries = context.getBean(Entries.class);
      say(entries.existsById("direct"), "app.Receipts#direct");
      say(entries.existsById("joining"), "app.Receipts#joining");
      say(entries.existsById("completed"), "app.Receipts#completed");
      say(entries.existsById("templated"), "app.Receipts#templated");
      say(entries.existsById("fresh"), "app.Receipts#fresh");
      say(entries.existsById("apart"), "app.Receipts#apart");
      say(entries.existsById("before"), "app.Receipts#before");
      say(entries.existsById("threaded"), "app.Receipts#threaded");
      say(entries.existsById("plainSql"), "app.Receipts#plainSql");
      say(entries.existsById("later"), "app.Receipts#later");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
