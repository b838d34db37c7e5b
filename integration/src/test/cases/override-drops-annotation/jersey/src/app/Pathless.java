package app;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

public class Pathless {
  @GET
  @Path("lost")
  public String lost() {
    return "e";
  }
}
