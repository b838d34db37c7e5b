import app.*;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=error")) {
      context.getBean(Orders.class).place();
      Receipts.DONE.await();
      Entries entries = context.getBean(Entries.class);
      say(entries.existsByName("direct"), "app.Receipts#direct");
      say(entries.existsByName("joining"), "app.Receipts#joining");
      say(entries.existsByName("completed"), "app.Receipts#completed");
      say(entries.existsByName("templated"), "app.Receipts#templated");
      say(entries.existsByName("helped"), "app.Receipts#helped");
      say(entries.existsByName("changed"), "app.Receipts#changed");
      say(entries.existsByName("fresh"), "app.Receipts#fresh");
      say(entries.existsByName("apart"), "app.Receipts#apart");
      say(entries.existsByName("before"), "app.Receipts#before");
      say(entries.existsByName("threaded"), "app.Receipts#threaded");
      say(entries.existsByName("plainSql"), "app.Receipts#plainSql");
      say(entries.existsByName("later"), "app.Receipts#later");
      say(entries.existsByName("bill"), "app.Relay#bill");
      say(entries.existsByName("pack"), "app.Relay#pack");
      say(entries.existsByName("ship"), "app.Relay#ship");
      say(entries.existsByName("count"), "app.Relay#count");
      say(app.Wider.mailed, "app.Wider#dispatched");
      say(entries.existsByName("overridden"), "app.Wider#overridden");
      say(entries.existsByName("sent"), "app.Wider#sent");
      say(entries.existsByName("classic"), "app.Wider#classic");
      if (entries.existsByName("returned")) throw new AssertionError("the write for a returned event is saved");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
