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

  @Before("@annotation(audited)")
  void log(JoinPoint point, Audited audited) {
    SEEN.add(point.getSignature().getName());
  }
}
