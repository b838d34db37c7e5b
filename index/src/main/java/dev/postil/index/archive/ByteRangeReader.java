package dev.postil.index.archive;

import dev.postil.index.error.BadInputException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import org.jspecify.annotations.Nullable;

/**
 * Buffered random access to a {@link ByteRange}. A mapping would hold the file until the next
 * garbage collection, and an interrupt would close a channel, so it uses a {@link
 * RandomAccessFile}.
 */
final class ByteRangeReader implements Closeable {
  /** More than a zip header with its three fields of variable length. */
  static final int CAPACITY = 1 << 19;

  /** The most that the JDK reads without a native buffer in between. */
  private static final int FIRST_READ = 1 << 13;

  final byte[] bytes;
  final long size;
  private final ByteRange range;
  private final @Nullable RandomAccessFile file;
  private int readAhead;
  private long from;
  private long to;

  ByteRangeReader(ByteRange range, ReadBuffers buffers) throws IOException {
    this.range = range;
    this.size = range.size();
    bytes = range.file() == null ? range.memory() : buffers.window();
    file = range.file() == null ? null : new RandomAccessFile(range.file(), "r");
  }

  /** Returns where in {@link #bytes} the region's {@code length} bytes at {@code position} are. */
  int at(long position, int length) throws IOException {
    if (position < 0 || position > size - length) {
      throw BadInputException.damaged("lies beyond the end of the archive");
    }
    if (file == null) {
      return (int) (range.start() + position);
    }
    if (position < from || position + length > to) {
      fill(file, position, length);
    }
    return (int) (position - from);
  }

  /** Reads further ahead for as long as the reads follow each other. */
  private void fill(RandomAccessFile source, long position, int length) throws IOException {
    boolean sequential = position >= from && position <= to + readAhead / 4;
    readAhead = Math.max(FIRST_READ, sequential ? Math.min(readAhead * 4, CAPACITY) : 0);
    int count =
        (int) Math.min(Math.min(bytes.length, Math.max(length, readAhead)), size - position);
    to = from;
    source.seek(range.start() + position);
    try {
      source.readFully(bytes, 0, count);
    } catch (EOFException e) {
      throw new IOException("the file shrank while it was read", e);
    }
    from = position;
    to = position + count;
  }

  boolean hasSignature(long position, int signature) throws IOException {
    return position >= 0 && position <= size - 4 && i4(at(position, 4)) == signature;
  }

  int u2(int index) {
    return (bytes[index] & 0xFF) | (bytes[index + 1] & 0xFF) << 8;
  }

  int i4(int index) {
    return u2(index) | u2(index + 2) << 16;
  }

  long u4(int index) {
    return i4(index) & 0xFFFFFFFFL;
  }

  long i8(int index) {
    return u4(index) | u4(index + 4) << 32;
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
