package app;

import org.springframework.data.mongodb.core.index.Indexed;
import org.springframework.data.mongodb.core.mapping.Field;

public class Guest {
  public String id;
  @Indexed(unique = true) String mail = "a";

  @Field("greeting") public String getSalutation() { return "hello"; }
}
