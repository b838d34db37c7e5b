package app;

import static org.springframework.transaction.support.TransactionSynchronizationManager.isActualTransactionActive;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Reports {
  @Transactional
  public boolean close() {
    return export();
  }

  @Transactional(propagation = Propagation.NOT_SUPPORTED)
  public boolean export() {
    return !isActualTransactionActive();
  }
}
