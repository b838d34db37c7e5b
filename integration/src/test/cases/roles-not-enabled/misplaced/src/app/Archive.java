package app;

import jakarta.annotation.security.DenyAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

@Path("archive")
@DenyAll
public class Archive {
  @GET
  public String list() {
    return "e";
  }
}
