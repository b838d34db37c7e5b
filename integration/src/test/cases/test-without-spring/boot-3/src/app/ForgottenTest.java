package app;

import org.junit.jupiter.api.Test;

class ForgottenTest extends Greeting {
  @Test
  void runs() {
    Log.note("forgotten " + (greeter != null));
  }
}
