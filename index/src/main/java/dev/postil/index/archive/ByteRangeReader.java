package dev.postil.index.archive;

import dev.postil.index.error.BadInputException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Buffered random access to a {@link ByteRange}. It reads rather than maps, since a mapping would
 * hold the file until the next garbage collection.
 */
final class ByteRangeReader implements Closeable {
  /** More than a zip header with its three fields of variable length. */
  static final int CAPACITY = 1 << 18;

  final byte[] bytes;
  final long size;
  private final ByteRange region;
  private final @Nullable SeekableByteChannel channel;
  private long from;
  private long to;

  ByteRangeReader(ByteRange region, ReadBuffers buffers) throws IOException {
    this.region = region;
    this.size = region.size();
    Path file = region.file();
    bytes = file == null ? region.memory() : buffers.window();
    channel = file == null ? null : Files.newByteChannel(file);
  }

  /** Returns where in {@link #bytes} the region's {@code length} bytes at {@code position} are. */
  int at(long position, int length) throws IOException {
    if (position < 0 || position > size - length) {
      throw BadInputException.damaged("lies beyond the end of the archive");
    }
    if (channel == null) {
      return (int) (region.start() + position);
    }
    if (position < from || position + length > to) {
      ByteBuffer target = ByteBuffer.wrap(bytes, 0, (int) Math.min(bytes.length, size - position));
      to = from;
      channel.position(region.start() + position);
      while (target.hasRemaining()) {
        if (channel.read(target) < 0) {
          throw new EOFException("the file shrank while it was read");
        }
      }
      from = position;
      to = position + target.position();
    }
    return (int) (position - from);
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
    if (channel != null) {
      channel.close();
    }
  }
}
