package app;

import org.springframework.data.mongodb.core.index.Indexed;
import org.springframework.data.mongodb.core.mapping.Document;

@Document
public class Member {
  @org.springframework.data.annotation.Id public String key;
  @Indexed(unique = true) String mail = "a";
}
