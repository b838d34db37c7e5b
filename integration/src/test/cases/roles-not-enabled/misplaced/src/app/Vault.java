package app;

import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

@Path("vault")
@DenyAll
public class Vault {
  @GET
  @RolesAllowed("admin")
  public String list() {
    return "f";
  }
}
