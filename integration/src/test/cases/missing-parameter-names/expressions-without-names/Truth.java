import app.*;
import org.springframework.boot.SpringApplication;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      SecurityContextHolder.getContext().setAuthentication(new TestingAuthenticationToken("ann", "", "ROLE_USER"));
      Accounts accounts = context.getBean(Accounts.class);
      say(refused(() -> accounts.pay("bob")), "app.Accounts#pay");
      say(refused(() -> accounts.lend("bob")), "app.Accounts#lend");
      say(refused(() -> accounts.give("bob")), "app.Accounts#give");
    }
  }

  static boolean refused(Runnable call) {
    try {
      call.run();
      return false;
    } catch (AccessDeniedException expected) {
      return true;
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
