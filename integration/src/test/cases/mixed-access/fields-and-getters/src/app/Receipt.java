package app;

import jakarta.persistence.Access;
import jakarta.persistence.AccessType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Transient;

@Entity
public class Receipt {
  long id;
  @Column(name = "GROSS") int total;
  @Access(AccessType.FIELD) @Column(name = "VAT") int tax;
  @Transient int cache;
  @Transient int draft;
  @Id public long getId() { return id; }
  public void setId(long id) { this.id = id; }
  public int getTotal() { return total; }
  public void setTotal(int total) { this.total = total; }
  public int getDraft() { return draft; }
  public void setDraft(int draft) { this.draft = draft; }
}
