import app.*;
import org.jboss.resteasy.mock.MockDispatcherFactory;
import org.jboss.resteasy.mock.MockHttpRequest;
import org.jboss.resteasy.mock.MockHttpResponse;
import org.jboss.resteasy.spi.Dispatcher;

public class Truth {
  public static void main(String[] args) throws Exception {
    Dispatcher dispatcher = MockDispatcherFactory.createDispatcher();
    Api.register(dispatcher);
    var response = new MockHttpResponse();
    dispatcher.invoke(MockHttpRequest.get("/office/hours?day=Monday"), response);
    say(response.getContentAsString().equals("Monday"), "app.Office#hours|app.Office");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
