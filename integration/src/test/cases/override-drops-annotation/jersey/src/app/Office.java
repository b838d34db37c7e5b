package app;

import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;

@Path("office")
public class Office implements Desk {
  @Context static UriInfo shared;

  @Override
  public String hours() {
    return "a";
  }

  @Override
  @Produces("text/plain")
  public String staff() {
    return "b";
  }

  @Override
  public String rooms(@QueryParam("floor") String floor) {
    return "c";
  }

  @Path("plan")
  public String plan() {
    return "d";
  }
}
