package app;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

public class SharedNewTest extends Shared {
  @Nested
  class Inner {
    @Test
    void runs() {}
  }
}
