package app;

import io.github.resilience4j.retry.annotation.Retry;
import org.springframework.stereotype.Service;

@Service
public class Accounts {
  private static int calls;

  public void closeAll() {
    close();
  }

  @Audited
  private void close() {}

  @Audited
  void open() {}

  @Command
  private void help() {}

  @Retry(name = "accounts")
  public final boolean sync() {
    if (calls++ == 0) {
      throw new IllegalStateException();
    }
    return true;
  }
}
