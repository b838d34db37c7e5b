import app.*;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.apache.cxf.jaxrs.utils.ResourceUtils;

public class Truth {
  public static void main(String[] args) throws Exception {
    say(ResourceUtils.createClassResourceInfo(Old.class, Old.class, true, true) != null, "app.Old|app.Old#get");
    say(ResourceUtils.createClassResourceInfo(Current.class, Current.class, true, true) != null, "app.Current|app.Current#get");
    var json = new ObjectMapper().valueToTree(new Card());
    say(!json.has("pin"), "app.Card#pin");
    say(json.has("name"), "app.Card#holder");
    say(json.has("number"), "app.Card#number");
    say(!json.has("code"), "app.Card#code");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
