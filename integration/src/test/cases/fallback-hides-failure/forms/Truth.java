import app.*;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=error")) {
      Bank bank = context.getBean(Bank.class);
      say(retries(bank::balance), "app.Bank#balance");
      say(retries(bank::loans), "app.Bank#loans");
      fails(bank::cards);
      var circuits = context.getBean(io.github.resilience4j.circuitbreaker.CircuitBreakerRegistry.class);
      say(circuits.circuitBreaker("cards").getMetrics().getNumberOfFailedCalls() > 0, "app.Bank#cards");
      say(retries(context.getBean(Exchange.class)::quote), "app.Exchange#quote|app.Exchange");
      say(retries(bank::limit), "app.Bank#limit");
      say(retries(bank::rate), "app.Bank#rate");
      say(retries(bank::owner), "app.Bank#owner");
      say(retries(bank::branch), "app.Bank#branch");
      say(retries(bank::fees), "app.Bank#fees");
      say(retries(() -> bank.later().get()), "app.Bank#later");
    }
  }

  static boolean retries(Action action) {
    Bank.calls = 0;
    fails(action);
    return Bank.calls > 1;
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
