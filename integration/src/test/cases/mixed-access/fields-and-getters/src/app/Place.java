package app;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;

@Embeddable
public class Place {
  String city;
  @Column(name = "TOWN") public String getCity() { return city; }
  public void setCity(String city) { this.city = city; }
}
