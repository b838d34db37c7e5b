package app.boot;

import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;

@Aspect
public class Unmarked {
  @Before("execution(* app.boot.Shop.*(..))")
  void log() {
    App.RAN.add("unmarked");
  }
}
