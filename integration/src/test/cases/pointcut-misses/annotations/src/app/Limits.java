package app;

import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.HashSet;
import java.util.Set;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

public final class Limits {
  public static final Set<String> SEEN = new HashSet<>();

  @Retention(RetentionPolicy.RUNTIME)
  @Repeatable(Several.class)
  @interface Limit {}

  @Retention(RetentionPolicy.RUNTIME)
  @interface Several {
    Limit[] value();
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface Masked {}

  @Retention(RetentionPolicy.RUNTIME)
  @interface Metered {}

  interface Gateway {
    @io.github.resilience4j.retry.annotation.Retry(name = "gateway", fallbackMethod = "fallback")
    boolean call();
  }

  @Metered
  abstract static class Base {}

  @Service
  public static class Bank extends Base implements Gateway {
    @Limit
    @Limit
    public void pay() {}

    public void login(@Masked String word) {}

    @Override
    public boolean call() {
      throw new IllegalStateException();
    }

    boolean fallback(Exception cause) {
      return true;
    }
  }

  @Aspect
  @Component
  static class Limiter {
    @Before("@annotation(app.Limits.Limit)")
    void limit() throws Exception {
      SEEN.add("limits " + Bank.class.getMethod("pay").getAnnotationsByType(Limit.class).length);
    }

    @Before("execution(* app..*(@app.Limits.Masked (*)))")
    void mask() {
      SEEN.add("mask");
    }

    @Before("@within(app.Limits.Metered)")
    void meter() {
      SEEN.add("meter");
    }
  }
}
