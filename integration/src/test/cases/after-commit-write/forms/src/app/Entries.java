package app;

import org.springframework.data.repository.CrudRepository;

public interface Entries extends CrudRepository<Entry, String> {
  boolean existsByName(String name);
}
