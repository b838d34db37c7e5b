import app.*;
import java.lang.reflect.Method;

public class Truth {
  public static void main(String[] args) throws Exception {
    Method sell = Shop.class.getMethod("sell", String.class);
    say(Rules.helped(sell), "app.Rules#helped|app.Shop#sell");
    say(Rules.kept(sell), "app.Rules#kept|app.Shop#sell");
    say(Rules.bySpring(sell), "app.Rules#bySpring|app.Shop#sell");
    say(Rules.tested(sell), "app.Rules#tested|app.Shop#sell");
    say(Rules.streamed(sell), "app.Rules#streamed|app.Shop#sell");
    say(Comparer.compares(sell), "app.Comparer#compares|app.Shop#sell");
    say(Rules.timed(Shop.class.getMethod("count")), "app.Rules#timed|app.Rules#has");
    say(Rules.scanned(), "app.Rules#scanned|app.Rules#names|app.Shop#count");
    say(Sieve.identical(sell), "app.Sieve#identical|app.Shop#sell");
    say(Sieve.named(sell), "app.Sieve#named|app.Shop#sell");
    say(Sieve.mapped(sell), "app.Sieve#mapped|app.Shop#sell");
    say(Sieve.filtered(), "app.Sieve#filtered|app.Checkout");
    say(!new org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider(true).findCandidateComponents("app").isEmpty(), "app.Checkout");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
