package app;

import java.util.concurrent.CompletableFuture;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.scheduling.annotation.Async;
import org.springframework.stereotype.Service;

@Service
public class Series {
  private int calls;

  @Cacheable("sums")
  public int sum(int last) {
    calls++;
    return last == 0 ? 0 : last + sum(last - 1);
  }

  public int calls() {
    return calls;
  }

  @Async
  public CompletableFuture<Thread> publish() {
    return prepare();
  }

  CompletableFuture<Thread> prepare() {
    return send();
  }

  @Async
  public CompletableFuture<Thread> send() {
    return CompletableFuture.completedFuture(Thread.currentThread());
  }
}
