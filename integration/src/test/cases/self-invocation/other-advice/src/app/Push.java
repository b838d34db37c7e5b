package app;

import java.util.concurrent.CompletableFuture;
import org.springframework.scheduling.annotation.Async;
import org.springframework.stereotype.Service;

/** The caller is in another thread already. */
@Service
public class Push {
  @Async
  public CompletableFuture<Thread> pushAll() {
    return each();
  }

  private CompletableFuture<Thread> each() {
    return push();
  }

  @Async
  public CompletableFuture<Thread> push() {
    return CompletableFuture.completedFuture(Thread.currentThread());
  }
}
