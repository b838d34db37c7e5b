package app;

import jakarta.persistence.Id;
import jakarta.persistence.Transient;
import org.springframework.data.mongodb.core.mapping.Document;

@Document
public class Book {
  @Id String isbn = "1";
  @Transient String draft = "d";
  @org.springframework.data.annotation.Transient String cache = "c";
}
