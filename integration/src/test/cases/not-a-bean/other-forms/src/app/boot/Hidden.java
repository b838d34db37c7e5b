package app.boot;

import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;

@Aspect
public class Hidden {
  @Before("execution(* app.boot.Shop.*(..))")
  void log() {
    App.RAN.add("hidden");
  }
}
