package dev.postil.index.archive;

import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * The byte arrays that one thread reuses for reading. They pass from one archive to the next, since
 * touching fresh memory costs a scan as much as parsing does.
 */
public final class ReadBuffers {
  /** An entry buffer that grew past this is let go, so that one huge entry does not stay. */
  private static final int MOST_KEPT = 1 << 20;

  private final int windowSize;
  private @Nullable Inflater inflater;
  private byte[] window = {};
  private byte[] entry = new byte[1 << 12];

  /** For reading many entries, or a zip directory. */
  public ReadBuffers() {
    this(ByteRangeReader.CAPACITY);
  }

  private ReadBuffers(int windowSize) {
    this.windowSize = windowSize;
  }

  /** For one entry, where reading ahead would be wasted. */
  public static ReadBuffers forOneEntry() {
    return new ReadBuffers(1 << 13);
  }

  byte[] window() {
    if (window.length == 0) {
      window = new byte[windowSize];
    }
    return window;
  }

  /** Starting one costs as much as inflating a class. Its native memory goes with it. */
  Inflater inflater() {
    if (inflater == null) {
      inflater = new Inflater(true);
    }
    return inflater;
  }

  /** Frees at once what was for one entry only. */
  void release() {
    if (inflater != null && windowSize < ByteRangeReader.CAPACITY) {
      inflater.end();
      inflater = null;
    }
  }

  byte[] entry() {
    return entry;
  }

  void keep(byte[] grown) {
    if (grown.length <= MOST_KEPT) {
      entry = grown;
    }
  }
}
