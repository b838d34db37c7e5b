package app;

import static org.springframework.transaction.support.TransactionSynchronizationManager.isActualTransactionActive;

import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Batches {
  public boolean all() {
    return Stream.of("a").allMatch(this::one);
  }

  @Transactional
  public boolean one(String id) {
    return isActualTransactionActive();
  }
}
