package app;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Page extends Signed {
  @Id long id;
}
