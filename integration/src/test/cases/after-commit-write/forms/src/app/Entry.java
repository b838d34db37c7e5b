package app;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Entry {
  @Id String name;

  Entry() {}

  Entry(String name) { this.name = name; }
}
