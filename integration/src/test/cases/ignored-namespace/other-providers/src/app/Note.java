package app;

public class Note {
  @javax.xml.bind.annotation.XmlTransient public String old = "secret";
  @jakarta.xml.bind.annotation.XmlTransient public String current = "secret";
}
