package app;

import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Audit {
  @PersistenceContext private EntityManager entities;

  @Transactional
  public void record(String name) { entities.persist(new Entry(name)); }

  @Transactional(propagation = Propagation.REQUIRES_NEW)
  public void recordApart(String name) { entities.persist(new Entry(name)); }
}
