package app;

import jakarta.ws.rs.QueryParam;

/** No resource: it only shares the interface, and an editor has copied the parameter's annotation. */
public class OfflineDesk implements Desk {
  @Override
  public String hours() {
    return "none";
  }

  @Override
  public String staff() {
    return "none";
  }

  @Override
  public String rooms(@QueryParam("floor") String floor) {
    return "none";
  }
}
