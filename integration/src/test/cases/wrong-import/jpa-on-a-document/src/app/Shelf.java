package app;

import jakarta.persistence.Id;
import org.springframework.data.mongodb.core.mapping.Document;

@Document
public class Shelf {
  @Id String id = "2";
}
