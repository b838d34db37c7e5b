package app;

import org.glassfish.jersey.server.ResourceConfig;

public class Api extends ResourceConfig {
  public Api() {
    registerClasses(Office.class, Pathless.class, Idle.class);
  }
}
