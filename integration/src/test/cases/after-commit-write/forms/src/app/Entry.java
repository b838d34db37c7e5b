package app;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Entry {
  @Id String id;
  String name;

  Entry() {}

  Entry(String name) {
    this.id = name;
    this.name = name;
  }

  void rename(String name) { this.name = name; }
}
