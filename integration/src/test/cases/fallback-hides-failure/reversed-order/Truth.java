import app.*;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=error")) {
      Bank bank = context.getBean(Bank.class);
      bank.balance();
      say(Bank.calls > 1, "app.Bank#balance");
      bank.limit();
      var circuits = context.getBean(io.github.resilience4j.circuitbreaker.CircuitBreakerRegistry.class);
      say(circuits.circuitBreaker("limit").getMetrics().getNumberOfFailedCalls() > 0, "app.Bank#limit");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
