package app;

import jakarta.persistence.Access;
import jakarta.persistence.AccessType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;

@Entity
@Access(AccessType.PROPERTY)
public class Refund extends Stored {
  int total;
  @Column(name = "GROSS") public int getTotal() { return total; }
  public void setTotal(int total) { this.total = total; }
}
