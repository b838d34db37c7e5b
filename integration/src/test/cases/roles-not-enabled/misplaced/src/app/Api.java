package app;

import org.glassfish.jersey.internal.inject.AbstractBinder;
import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.server.filter.RolesAllowedDynamicFeature;

public class Api extends ResourceConfig {
  public Api() {
    registerClasses(Office.class, Archive.class, Vault.class, Ledger.class, RolesAllowedDynamicFeature.class);
    register(new AbstractBinder() {
      @Override
      protected void configure() {
        bind(Ledger.Paper.class).to(Ledger.class);
      }
    });
  }
}
