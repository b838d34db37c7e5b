package app;

import java.time.Instant;
import org.springframework.data.annotation.CreatedDate;
import org.springframework.data.mongodb.core.index.Indexed;
import org.springframework.data.mongodb.core.mapping.Document;

@Document
public class Member {
  String id;
  @Indexed(unique = true) String mail = "a";
  @CreatedDate public Instant joined;
}
