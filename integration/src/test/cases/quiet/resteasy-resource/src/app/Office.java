package app;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;

@Path("office")
public class Office {
  @GET @Path("hours")
  public String hours(@QueryParam("day") String day) { return day; }
}
