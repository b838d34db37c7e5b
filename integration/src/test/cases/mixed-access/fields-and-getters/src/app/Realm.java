package app;

import jakarta.persistence.Access;
import jakarta.persistence.AccessType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Realm {
  @Id @Column(name = "CODE") @Access(AccessType.PROPERTY) long id;
  @Column(name = "TITLE") String name;
  public long getId() { return id; }
  public void setId(long id) { this.id = id; }
}
