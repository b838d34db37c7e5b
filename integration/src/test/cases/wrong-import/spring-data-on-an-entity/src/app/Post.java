package app;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Transient;

@Entity
public class Post {
  @Id @org.springframework.data.annotation.Id long id;
  @org.springframework.data.annotation.Transient String draft;
  @Transient String cache;
  @org.springframework.data.annotation.Transient transient String view;
  @org.springframework.data.annotation.Version public Long revision;
}
