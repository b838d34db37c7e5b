package app;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

public abstract class Contract implements Closing {
  @BeforeEach
  void open() {}

  @Test
  void saves() {}

  @Test
  void loads() {}

  @Test
  void locks() {}
}
