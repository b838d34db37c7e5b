package app;

import com.google.inject.AbstractModule;
import com.google.inject.matcher.Matchers;

public class Wiring extends AbstractModule {
  @Override
  protected void configure() {
    bindInterceptor(Matchers.any(), Matchers.annotatedWith(Traced.class), call -> {
      Log.note(call.getMethod().getName());
      return call.proceed();
    });
  }
}
