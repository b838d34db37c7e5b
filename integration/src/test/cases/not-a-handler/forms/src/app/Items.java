package app;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Items extends Base {
  @GetMapping("/state")
  void state() { throw new IllegalStateException(); }

  @GetMapping("/index")
  void index() { throw new IndexOutOfBoundsException(); }

  @GetMapping("/items/{name}")
  String byPath(@PathParam("name") String name) { return name; }

  @GetMapping("/renamed")
  String renamed(@QueryParam("q") String name) { return name; }

  @GetMapping("/header")
  String header(@HeaderParam("Agent") String agent) { return agent; }

  @GetMapping("/same")
  String same(@QueryParam("name") String name) { return name; }

  @GET
  @Path("/resource")
  public String resource() { return "tea"; }
}
