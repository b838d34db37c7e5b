package app;

import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Noting.class)
public class ExtendedTest {
  @org.junit.Test
  public void runs() {}
}
