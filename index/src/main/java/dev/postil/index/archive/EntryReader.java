package dev.postil.index.archive;

import dev.postil.index.error.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;

/** Reads entries one after another into a buffer that it reuses. For one thread. */
public abstract class EntryReader implements Closeable {
  final ReadBuffers buffers;
  byte[] buffer;

  EntryReader(ReadBuffers buffers) {
    this.buffers = buffers;
    this.buffer = buffers.entry();
  }

  /**
   * Fills {@link #buffer} and returns the entry's length.
   *
   * @throws BadInputException if the entry is damaged or longer than {@code limit}
   */
  public abstract int read(ArchiveEntry entry, int limit) throws IOException;

  /** The last entry read, followed by stale bytes. */
  public final byte[] buffer() {
    return buffer;
  }

  /** Grows in steps, so that memory follows what is really there and not what is declared. */
  final void grow(long atMost) {
    buffer = Arrays.copyOf(buffer, (int) Math.min(atMost, buffer.length * 4L));
  }

  @Override
  public void close() throws IOException {
    buffers.keep(buffer);
    buffers.release();
  }

  static void checkSize(long size, int limit) {
    if (size > limit) {
      throw BadInputException.overLimit(
          "has " + size + " bytes, over the limit of " + (limit >> 20) + " MiB");
    }
  }
}
