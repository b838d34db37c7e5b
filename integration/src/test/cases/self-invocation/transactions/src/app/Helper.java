package app;

import static org.springframework.transaction.support.TransactionSynchronizationManager.isActualTransactionActive;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Its only caller has a transaction. */
@Service
public class Helper {
  public boolean prepare() {
    return write();
  }

  @Transactional
  public boolean write() {
    return isActualTransactionActive();
  }
}
