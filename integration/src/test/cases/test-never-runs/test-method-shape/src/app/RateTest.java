package app;

import org.junit.jupiter.api.TestFactory;

class RateTest {
  @TestFactory
  String lists() {
    Log.note("lists");
    return "";
  }
}
