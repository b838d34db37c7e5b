package app;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Provides;
import com.google.inject.matcher.Matchers;
import jakarta.inject.Named;

public class Wiring extends AbstractModule {
  public static Shop start() { return Guice.createInjector(new Wiring()).getInstance(Shop.class); }

  @Override
  protected void configure() {
    bind(Store.class).to(Disk.class);
    requestStaticInjection(Clock.class);
    bindInterceptor(Matchers.any(), Matchers.annotatedWith(Traced.class), call -> {
      Log.note(call.getMethod().getName());
      return call.proceed();
    });
  }

  @Provides
  @Named("bucket")
  String bucket() { return "photos"; }
}
