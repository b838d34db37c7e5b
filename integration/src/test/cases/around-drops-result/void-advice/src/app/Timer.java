package app;

import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.springframework.stereotype.Component;

@Aspect
@Component
public class Timer {
  public static boolean cleared;

  @Around("execution(* app.Prices.price())")
  void time(ProceedingJoinPoint call) throws Throwable {
    call.proceed();
  }

  @Around("execution(* app.Prices.rate())")
  Object pass(ProceedingJoinPoint call) throws Throwable {
    return call.proceed();
  }

  @Around("execution(* app.Prices.clear())")
  void onVoid(ProceedingJoinPoint call) throws Throwable {
    call.proceed();
    cleared = true;
  }
}
