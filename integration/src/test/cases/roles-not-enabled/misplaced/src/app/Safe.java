package app;

import jakarta.ws.rs.GET;

public class Safe {
  @GET
  public String open() {
    return "d";
  }
}
