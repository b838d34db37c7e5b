package app;

import static org.springframework.transaction.support.TransactionSynchronizationManager.isActualTransactionActive;

import java.util.concurrent.CompletableFuture;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Threads {
  @Transactional
  public boolean fork() {
    return CompletableFuture.supplyAsync(() -> part()).join();
  }

  @Transactional
  public boolean part() {
    return isActualTransactionActive();
  }
}
