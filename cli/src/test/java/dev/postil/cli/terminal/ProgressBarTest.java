package dev.postil.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final AtomicLong nanos = new AtomicLong();
  private final ProgressBar bar = new ProgressBar(new PrintStream(err, true, UTF_8), nanos::get);

  @Test
  void aQuickScanShowsNothing() {
    nanos.set(999_000_000);
    bar.accept(1L, 2L);
    bar.erase();

    assertThat(err.size()).isZero();
  }

  @Test
  void aSlowScanShowsABarAndErasesIt() {
    nanos.set(1_000_000_000);
    bar.accept(1L, 3L);
    bar.accept(2L, 3L);
    bar.erase();

    assertThat(err.toString(UTF_8))
        .isEqualTo("\r[##########--------------------] 1 of 3 classes\r\033[K");
  }

  @Test
  void thereIsNoBarOffATerminal() {
    assertThat(new Terminal(err, err, true, false, Map.of()).progressBar()).isNull();
  }
}
