package app;

import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.server.filter.RolesAllowedDynamicFeature;

public class Api extends ResourceConfig {
  public Api() {
    registerClasses(Office.class, Archive.class, RolesAllowedDynamicFeature.class);
  }
}
