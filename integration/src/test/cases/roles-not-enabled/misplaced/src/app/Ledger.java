package app;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

/** It is registered itself, so Jersey takes it for the resource's class. */
@Path("ledger")
@RolesAllowed("admin")
public interface Ledger {
  @GET
  String list();

  class Paper implements Ledger {
    @Override
    public String list() {
      return "g";
    }
  }
}
