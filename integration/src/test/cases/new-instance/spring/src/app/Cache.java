package app;

import jakarta.annotation.PostConstruct;
import java.util.Map;

public class Cache {
  private Map<String, String> entries;

  @PostConstruct
  void load() { entries = Map.of(); }

  boolean ready() { return entries != null; }
}
