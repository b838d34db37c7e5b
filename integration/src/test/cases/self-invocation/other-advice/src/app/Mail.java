package app;

import java.util.concurrent.CompletableFuture;
import org.springframework.scheduling.annotation.Async;
import org.springframework.stereotype.Service;

@Service
public class Mail {
  public Thread sendAll() {
    return send().join();
  }

  @Async
  public CompletableFuture<Thread> send() {
    return CompletableFuture.completedFuture(Thread.currentThread());
  }
}
