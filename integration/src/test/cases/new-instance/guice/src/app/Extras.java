package app;

import com.google.inject.AbstractModule;
import com.google.inject.matcher.Matchers;

public class Extras extends AbstractModule {
  @Override
  protected void configure() {
    bind(Radio.class).toProvider(Radios.class);
    provide();
    intercept();
  }

  private void provide() {
    bind(Telex.class).toProvider(() -> new Telex());
  }

  private void intercept() {
    bindInterceptor(Matchers.subclassesOf(Bell.class), Matchers.any(), new Checking());
  }
}
