package app;

import static org.springframework.transaction.support.TransactionSynchronizationManager.isActualTransactionActive;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Filling extends Template {
  @Override
  @Transactional
  protected boolean step() {
    return isActualTransactionActive();
  }
}
