package app;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.ArrayList;
import java.util.List;

@Entity
public class Entry {
  @Id String name;
  @ElementCollection List<String> tags = new ArrayList<>();

  Entry() {}

  public Entry(String name) {
    this.name = name;
  }

  public Object tags() {
    return tags;
  }
}
