import app.*;
import org.apache.cxf.BusFactory;
import org.apache.cxf.endpoint.Server;
import org.apache.cxf.jaxrs.client.WebClient;
import org.apache.cxf.transport.local.LocalConduit;

public class Truth {
  public static void main(String[] args) throws Exception {
    Server server = Api.start();
    WebClient client = WebClient.create("local://api");
    WebClient.getConfig(client).getRequestContext().put(LocalConduit.DIRECT_DISPATCH, true);
    say(client.path("office/hours").query("day", "Monday").get(String.class).equals("Monday"), "app.Office#hours|app.Office");
    server.destroy();
    BusFactory.getDefaultBus().shutdown(true);
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
