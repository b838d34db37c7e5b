package app;

import org.springframework.data.repository.CrudRepository;

public interface Guests extends CrudRepository<Guest, String> {}
