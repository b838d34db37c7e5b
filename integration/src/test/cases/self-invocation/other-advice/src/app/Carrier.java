package app;

import io.github.resilience4j.retry.annotation.Retry;
import org.springframework.stereotype.Service;

@Service
public class Carrier {
  private int calls;

  public boolean bookAll() {
    try {
      book();
      return true;
    } catch (IllegalStateException e) {
      return false;
    }
  }

  @Retry(name = "carrier")
  public void book() {
    if (calls++ == 0) {
      throw new IllegalStateException();
    }
  }
}
