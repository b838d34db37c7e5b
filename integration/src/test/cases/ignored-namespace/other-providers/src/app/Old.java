package app;

@javax.ws.rs.Path("old")
public class Old {
  @javax.ws.rs.GET public String get() { return "tea"; }
}
