package app;

import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbTransient;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;

@XmlRootElement(name = "member")
public class User {
  @JsonbTransient public String password = "sesame";
  @JsonbProperty("full_name") @XmlElement(name = "full-name") public String name = "a";
  public String json() { return JsonbBuilder.create().toJson(this); }
  public String xml() throws Exception {
    var out = new java.io.StringWriter();
    JAXBContext.newInstance(User.class).createMarshaller().marshal(this, out);
    return out.toString();
  }
}
