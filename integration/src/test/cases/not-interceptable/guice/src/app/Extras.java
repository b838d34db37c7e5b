package app;

import com.google.inject.AbstractModule;
import com.google.inject.matcher.Matchers;
import java.lang.annotation.Annotation;

public class Extras extends AbstractModule {
  @Override
  protected void configure() {
    bind(Safe.class).toInstance(new Safe());
    intercept(Timed.class);
  }

  private void intercept(Class<? extends Annotation> type) {
    bindInterceptor(
        Matchers.any(),
        Matchers.annotatedWith(type),
        call -> {
          Log.note(call.getMethod().getName());
          return call.proceed();
        });
  }

  public static void use(com.google.inject.Injector injector) {
    injector.getInstance(Safe.class).open();
    injector.getInstance(Crate.class).shut();
  }
}
