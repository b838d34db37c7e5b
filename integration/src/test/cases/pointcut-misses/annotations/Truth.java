import app.App;
import app.Auditor;
import app.Journal;
import app.Ledger;
import app.Limits;
import app.Store;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      context.getBean(Ledger.class).post();
      context.getBean(Journal.class).note();
      context.getBean(Store.class).fetch("a");
      context.getBean(Store.class).ping();
      context.getBean(Store.class).twice();
      say(Auditor.SEEN.contains("post"), "app.Ledger");
      say(Auditor.SEEN.contains("note"), "app.Journal");
      say(Auditor.SEEN.contains("fetch"), "app.Port#fetch");
      say(Auditor.SEEN.contains("ping"), "app.Port#ping");
      say(Auditor.SEEN.contains("twice"), "app.Store#twice");
      say(Auditor.SEEN.contains("wrongParameter"), "app.Auditor#wrongParameter");
      say(Auditor.SEEN.contains("wrongPackage"), "app.Auditor#wrongPackage");
      say(Auditor.SEEN.contains("bySupertype"), "app.Auditor#bySupertype");
      say(Auditor.SEEN.contains("byStereotype"), "app.Auditor#byStereotype");
      Limits.Bank bank = context.getBean(Limits.Bank.class);
      bank.pay();
      bank.login("a");
      boolean recovered;
      try {
        recovered = bank.call();
      } catch (IllegalStateException e) {
        recovered = false;
      }
      say(Limits.SEEN.contains("limits 2"), "app.Limits$Bank#pay");
      say(Limits.SEEN.contains("mask"), "app.Limits$Limiter#mask");
      say(Limits.SEEN.contains("meter"), "app.Limits$Base");
      say(recovered, "app.Limits$Gateway#call");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
