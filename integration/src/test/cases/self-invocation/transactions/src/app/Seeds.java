package app;

import static org.springframework.transaction.support.TransactionSynchronizationManager.isActualTransactionActive;

import jakarta.annotation.PostConstruct;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Seeds {
  public static boolean seeded;

  @PostConstruct
  @Transactional
  public void seed() {
    seeded = isActualTransactionActive();
  }
}
