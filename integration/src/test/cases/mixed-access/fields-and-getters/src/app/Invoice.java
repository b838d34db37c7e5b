package app;

import jakarta.persistence.Access;
import jakarta.persistence.AccessType;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Transient;

@Entity
public class Invoice extends Stored {
  int total;
  int tax;
  int draft;
  @Column(name = "DUE") int days;
  @Embedded Place place;
  @Column(name = "GROSS") public int getTotal() { return total; }
  @Access(AccessType.PROPERTY) @Column(name = "VAT") public int getTax() { return tax; }
  public void setTax(int tax) { this.tax = tax; }
  @Transient public int getNet() { return total - tax; }
  @Transient public int getDraft() { return draft; }
  @Column(name = "DUE") public int getDays() { return days; }
}
