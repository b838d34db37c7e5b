package app;

@jakarta.ws.rs.Path("current")
public class Current {
  @jakarta.ws.rs.GET public String get() { return "tea"; }
}
