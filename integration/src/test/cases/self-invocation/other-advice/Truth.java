import app.Accounts;
import app.App;
import app.Auditor;
import app.Carrier;
import app.Mail;
import app.Prices;
import app.Push;
import app.Rates;
import app.Series;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      context.getBean(Accounts.class).closeAll();
      context.getBean(Accounts.class).open();
      say(Auditor.SEEN.contains("close"), "app.Accounts#close|app.Accounts#closeAll");
      say(Auditor.SEEN.contains("open"), "app.Accounts#open");
      say(
          context.getBean(Prices.class).total() == context.getBean(Prices.class).total(),
          "app.Prices#price|app.Prices#total");
      say(
          context.getBean(Rates.class).refresh("a") == context.getBean(Rates.class).rate("a"),
          "app.Rates#rate|app.Rates#refresh");
      say(
          context.getBean(Mail.class).sendAll() != Thread.currentThread(),
          "app.Mail#send|app.Mail#sendAll");
      say(
          context.getBean(Push.class).pushAll().join() != Thread.currentThread(),
          "app.Push#push|app.Push#pushAll|app.Push#each");
      say(context.getBean(Carrier.class).bookAll(), "app.Carrier#book|app.Carrier#bookAll");
      context.getBean(Series.class).sum(1);
      context.getBean(Series.class).sum(2);
      say(context.getBean(Series.class).calls() == 3, "app.Series#sum");
      say(
          context.getBean(Series.class).publish().join() != Thread.currentThread(),
          "app.Series#prepare");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
