package app;

import jakarta.persistence.*;

@MappedSuperclass
public abstract class Text {
  @Column(name = "caption") String title;
  public boolean prepared;

  @PrePersist void prepare() { prepared = true; }
}
