package app;

import java.util.HashSet;
import java.util.Set;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.stereotype.Component;

@Aspect
@Component
public class Auditor {
  public static final Set<String> SEEN = new HashSet<>();

  @Before("@annotation(app.Audited) || @within(app.Traced)")
  void log(JoinPoint point) {
    SEEN.add(point.getSignature().getName());
  }

  @Before("execution(* app.Store.fetch(int))")
  void wrongParameter() {
    SEEN.add("wrongParameter");
  }

  @Before("within(app.servce..*)")
  void wrongPackage() {
    SEEN.add("wrongPackage");
  }

  @Before("execution(public void app.Port+.f*(String, ..))")
  void bySupertype() {
    SEEN.add("bySupertype");
  }

  @Before("within(@org.springframework.stereotype.Service app..*) and not execution(* fetch(..))")
  void byStereotype() {
    SEEN.add("byStereotype");
  }
}
