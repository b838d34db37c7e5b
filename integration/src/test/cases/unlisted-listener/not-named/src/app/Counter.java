package app;

import jakarta.persistence.PrePersist;

public class Counter {
  @PrePersist void count(Object post) { ((Post) post).log += "counted"; }
}
