package app;

import com.google.inject.AbstractModule;
import com.google.inject.matcher.Matchers;
import java.lang.annotation.Annotation;
import java.util.List;

public class Extras extends AbstractModule {
  @Override
  protected void configure() {
    bind(Safe.class).toInstance(new Safe());
    for (var type : List.of(Timed.class)) {
      intercept(type);
    }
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
