package app;

import org.springframework.data.repository.CrudRepository;

public interface Members extends CrudRepository<Member, String> {}
