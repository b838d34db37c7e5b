package app;

import jakarta.persistence.Column;
import jakarta.persistence.PrePersist;

public abstract class Stamped {
  @Column(name = "AUTHOR") String createdBy;
  public boolean stamped;
  @PrePersist void stamp() { stamped = true; }
}
