package app;

import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;

public class Ledger {
  @Transactional
  public boolean post() { return TransactionSynchronizationManager.isActualTransactionActive(); }

  public boolean isOpen() { return true; }
}
