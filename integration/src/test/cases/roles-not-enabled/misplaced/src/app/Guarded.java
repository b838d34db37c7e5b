package app;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

@RolesAllowed("boss")
public abstract class Guarded {
  @GET
  @Path("hours")
  public String hours() {
    return "a";
  }

  @GET
  @Path("payroll")
  @RolesAllowed("boss")
  public abstract String payroll();

  @GET
  @Path("bonus")
  @RolesAllowed("boss")
  public abstract String bonus();
}
