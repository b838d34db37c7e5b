package app;

import jakarta.persistence.Column;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.PrePersist;

@MappedSuperclass
public abstract class Signed {
  @Column(name = "AUTHOR") String createdBy;
  public boolean stamped;
  @PrePersist void stamp() { stamped = true; }
}
