package app;

import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.stereotype.Component;

@Aspect
@Component
public class Watch {
  public static boolean ran;

  @Before("execution(* app.Prices.*(..))")
  void log() {
    ran = true;
  }
}
