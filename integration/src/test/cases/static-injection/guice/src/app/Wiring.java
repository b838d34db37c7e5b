package app;

import com.google.inject.AbstractModule;

public class Wiring extends AbstractModule {
  @Override
  protected void configure() { requestStaticInjection(Requested.class); }
}
