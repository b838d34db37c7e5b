package app;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

@Path("office")
public class Office extends Guarded {
  @Override
  public String payroll() {
    return "b";
  }

  @Override
  @GET
  @Path("bonus")
  public String bonus() {
    return "c";
  }

  @Path("safe")
  @RolesAllowed("boss")
  public Safe safe() {
    return new Safe();
  }
}
