package app;

import static org.springframework.transaction.support.TransactionSynchronizationManager.isActualTransactionActive;

import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The class is transactional as a whole. */
@Service
@Transactional
public class Whole {
  public boolean first() {
    return Stream.of("a").allMatch(id -> second());
  }

  public boolean second() {
    return isActualTransactionActive();
  }
}
