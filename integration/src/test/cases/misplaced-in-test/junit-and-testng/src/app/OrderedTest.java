package app;

import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

class OrderedTest {
  @Test
  @Order(2)
  void a() {
    Log.note("a after b " + Log.SEEN.contains("b"));
  }

  @Test
  @Order(1)
  void b() {
    Log.note("b");
  }
}
