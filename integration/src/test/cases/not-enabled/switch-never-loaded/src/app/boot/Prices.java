package app.boot;

import static org.springframework.transaction.support.TransactionSynchronizationManager.isActualTransactionActive;

import java.util.concurrent.CompletableFuture;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.scheduling.annotation.Async;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Prices {
  @Cacheable("prices")
  public Object price() {
    return new Object();
  }

  @Async
  public CompletableFuture<Thread> load() {
    return CompletableFuture.completedFuture(Thread.currentThread());
  }

  @Transactional
  public boolean save() {
    return isActualTransactionActive();
  }

  @Transactional(propagation = Propagation.NOT_SUPPORTED)
  public boolean export() {
    return !isActualTransactionActive();
  }
}
