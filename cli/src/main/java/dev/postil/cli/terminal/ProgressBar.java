package dev.postil.cli.terminal;

import java.io.PrintStream;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;

/** Shows how far a scan is, once it has taken a second. */
public final class ProgressBar implements BiConsumer<Long, Long> {
  private static final int WIDTH = 30;
  private static final long DELAY_NANOS = 1_000_000_000;
  private static final long FRAME_NANOS = 100_000_000;

  private final PrintStream err;
  private final LongSupplier clock;
  private long nextFrame;
  private boolean shown;

  ProgressBar(PrintStream err, LongSupplier clock) {
    this.err = err;
    this.clock = clock;
    this.nextFrame = clock.getAsLong() + DELAY_NANOS;
  }

  @Override
  public void accept(Long read, Long found) {
    long now = clock.getAsLong();
    if (now - nextFrame >= 0) {
      nextFrame = now + FRAME_NANOS;
      shown = true;
      int filled = (int) (read * WIDTH / found);
      err.print(
          "\r["
              + "#".repeat(filled)
              + "-".repeat(WIDTH - filled)
              + "] "
              + read
              + " of "
              + found
              + " classes");
    }
  }

  public void erase() {
    if (shown) {
      err.print("\r\033[K");
    }
  }
}
