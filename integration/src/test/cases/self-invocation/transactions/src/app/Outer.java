package app;

import static org.springframework.transaction.support.TransactionSynchronizationManager.isActualTransactionActive;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Outer {
  public boolean start() {
    return new Step().run();
  }

  @Transactional
  public boolean save() {
    return isActualTransactionActive();
  }

  class Step {
    boolean run() {
      return save();
    }
  }
}
