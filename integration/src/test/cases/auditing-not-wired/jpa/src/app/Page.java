package app;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.springframework.data.annotation.CreatedDate;
import org.springframework.data.annotation.LastModifiedDate;

@Entity
public class Page {
  @Id long id;
  @CreatedDate public Instant created;
  @LastModifiedDate public Instant changed = Instant.now();
}
