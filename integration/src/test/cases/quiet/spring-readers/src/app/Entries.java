package app;

import jakarta.persistence.LockModeType;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.query.Param;
import org.springframework.transaction.annotation.Transactional;

public interface Entries extends JpaRepository<Entry, String> {
  @Query("select e.name from Entry e where e.name = :n")
  String named(@Param("n") String other);

  @Transactional
  @Modifying
  @Query("delete from Entry e")
  int wipe();

  @EntityGraph(attributePaths = "tags")
  Entry findByName(String name);

  @Lock(LockModeType.PESSIMISTIC_WRITE)
  Entry getByName(String name);
}
