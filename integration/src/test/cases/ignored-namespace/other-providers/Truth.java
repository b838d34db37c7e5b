import app.*;
import java.io.StringWriter;
import org.jboss.resteasy.mock.*;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var factory = jakarta.validation.Validation.buildDefaultValidatorFactory()) {
      say(!factory.getValidator().validateProperty(new Form(), "old").isEmpty(), "app.Form#old");
      say(!factory.getValidator().validateProperty(new Form(), "current").isEmpty(), "app.Form#current");
    }
    try (var factory = jakarta.persistence.Persistence.createEntityManagerFactory("shop")) {
      var stored = factory.getMetamodel().entity(Item.class).getAttributes().stream().map(each -> each.getName()).toList();
      say(!stored.contains("old"), "app.Item#old");
      say(!stored.contains("current"), "app.Item#current");
    }
    say(isServed(Old.class, "/old"), "app.Old|app.Old#get");
    say(isServed(Current.class, "/current"), "app.Current|app.Current#get");
    StringWriter xml = new StringWriter();
    jakarta.xml.bind.JAXB.marshal(new Note(), xml);
    say(!xml.toString().contains("<old>"), "app.Note#old");
    say(!xml.toString().contains("<current>"), "app.Note#current");
  }

  static boolean isServed(Class<?> resource, String path) throws Exception {
    var dispatcher = MockDispatcherFactory.createDispatcher();
    try {
      dispatcher.getRegistry().addPerRequestResource(resource);
    } catch (RuntimeException noResource) {
      return false;
    }
    MockHttpResponse response = new MockHttpResponse();
    dispatcher.invoke(MockHttpRequest.get(path), response);
    return response.getStatus() == 200;
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
