package app;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.ValueSource;

class SlowTest extends Parked {
  static final Companion Companion = new Companion();

  @Test
  void runs() {
    Log.note("slow");
  }

  @ValueSource(ints = 1)
  void counts(int count) {
    Log.note("counts");
  }

  void helper(@TempDir Path folder) {}
  /** As Kotlin compiles a companion object. */

  static final class Companion {
    @BeforeAll
    void start() {
      Log.note("start");
    }
  }
}
