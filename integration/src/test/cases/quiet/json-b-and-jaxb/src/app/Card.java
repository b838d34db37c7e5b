package app;

import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.annotation.*;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.annotation.*;
import java.io.StringWriter;

@XmlRootElement
public class Card {
  @JsonbProperty("unseen") private int hidden;
  @JsonbProperty("passing") public transient int cache;
  @JsonbTransient private boolean isOpen = true;
  @XmlTransient private int pin = 501;
  public Chip chip = new Chip();

  public boolean isOpen() { return isOpen; }
  public int getPin() { return pin; }
  public void setPin(int pin) { this.pin = pin; }

  @XmlRootElement(name = "circuit")
  public static class Chip { public int size; }

  public String json() { return JsonbBuilder.create().toJson(this); }

  public String xml() throws Exception {
    StringWriter out = new StringWriter();
    JAXBContext.newInstance(Card.class).createMarshaller().marshal(this, out);
    return out.toString();
  }
}
