package app;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Post extends Audited {
  @Id long id;
}
