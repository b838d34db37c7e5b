import app.*;
import jakarta.ws.rs.core.SecurityContext;
import java.net.URI;
import java.security.Principal;
import org.glassfish.jersey.internal.MapPropertiesDelegate;
import org.glassfish.jersey.server.ApplicationHandler;
import org.glassfish.jersey.server.ContainerRequest;

public class Truth {
  public static void main(String[] args) throws Exception {
    var server = new ApplicationHandler(new Api());
    say(status(server, "/office/hours") == 200, "app.Office#hours|app.Desk#hours");
    say(status(server, "/office/staff") == 200, "app.Office#staff|app.Desk#staff");
    say(status(server, "/office/rooms") == 200, "app.Office#rooms|app.Desk#rooms");
    say(new app.OfflineDesk().rooms("1").equals("none"), "app.OfflineDesk#rooms");
  }

  static int status(ApplicationHandler server, String path) throws Exception {
    SecurityContext stranger = new SecurityContext() {
      public Principal getUserPrincipal() { return () -> "stranger"; }
      public boolean isUserInRole(String role) { return false; }
      public boolean isSecure() { return false; }
      public String getAuthenticationScheme() { return BASIC_AUTH; }
    };
    var request = new ContainerRequest(
        URI.create("/"), URI.create(path), "GET", stranger, new MapPropertiesDelegate(), server.getConfiguration());
    return server.apply(request).get().getStatus();
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
