package app;

import org.junit.jupiter.api.Test;

public interface Closing {
  @Test
  default void closes() {}
}
