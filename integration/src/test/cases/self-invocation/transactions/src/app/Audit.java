package app;

import static org.springframework.transaction.support.TransactionSynchronizationManager.isActualTransactionActive;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** One overload hands on to the other. */
@Service
public class Audit {
  @Transactional(propagation = Propagation.REQUIRES_NEW)
  public boolean log() {
    return log("");
  }

  @Transactional(propagation = Propagation.REQUIRES_NEW)
  public boolean log(String text) {
    return isActualTransactionActive();
  }
}
