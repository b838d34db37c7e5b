package app;

import jakarta.persistence.Entity;
import jakarta.persistence.EntityListeners;
import jakarta.persistence.Id;

@Entity
@EntityListeners({Stamper.class, Signer.Heir.class})
public class Post {
  @Id long id;
  public String log = "";
}
