package app;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;

public interface Desk {
  @GET
  @Path("hours")
  String hours();

  @GET
  @Path("staff")
  String staff();

  @GET
  @Path("rooms")
  String rooms(@QueryParam("floor") String floor);
}
