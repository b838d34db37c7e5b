package app;

import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

public final class Tracing {
  @Service
  public static class Stock {
    public String count() {
      return "1";
    }

    public String name() {
      return "tea";
    }
  }

  @Aspect
  @Component
  static class Tracer {
    @Around("execution(* app.Tracing.Stock.count())")
    Object toNull(ProceedingJoinPoint call) throws Throwable {
      call.proceed();
      return null;
    }

    @Around("execution(* app.Tracing.Stock.name())")
    void byHelper(ProceedingJoinPoint call) throws Throwable {
      run(call);
    }

    private void run(ProceedingJoinPoint call) throws Throwable {
      call.proceed();
    }
  }
}
