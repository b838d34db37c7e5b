package dev.postil.index.store;

import dev.postil.index.error.BadInputException;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** Bytes that are saved deflated, and are inflated when they are first needed. */
public final class CompressedBlock {
  /** Deflate can do no better than this, so a greater declared length is a lie. */
  private static final int BEST_RATIO = 1032;

  private final int length;
  private byte[] bytes;
  private int deflatedStart;

  /** Negative once {@link #bytes} is the content itself, and no longer the saved file. */
  private int deflatedLength = -1;

  CompressedBlock(byte[] content) {
    bytes = content;
    length = content.length;
  }

  /** Reads what {@link #writeTo} wrote, without copying it. */
  public CompressedBlock(ByteReader saved) {
    bytes = saved.bytes;
    length = saved.number();
    deflatedLength = saved.count();
    deflatedStart = saved.skip(deflatedLength);
    if (length < 0 || length / BEST_RATIO > deflatedLength) {
      throw ByteReader.damaged();
    }
  }

  synchronized byte[] content() {
    if (deflatedLength >= 0) {
      bytes = inflate();
      deflatedLength = -1;
    }
    return bytes;
  }

  private byte[] inflate() {
    Inflater inflater = new Inflater(true);
    try {
      byte[] content = new byte[length];
      inflater.setInput(bytes, deflatedStart, deflatedLength);
      if (inflater.inflate(content) != length) {
        throw ByteReader.damaged();
      }
      return content;
    } catch (DataFormatException e) {
      throw ByteReader.damaged();
    } catch (OutOfMemoryError e) {
      throw BadInputException.overLimit("the saved index does not fit in the heap; raise -Xmx");
    } finally {
      inflater.end();
    }
  }

  public void writeTo(ByteWriter out) {
    ByteWriter deflated = new ByteWriter(length / 3);
    Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
    try {
      deflater.setInput(content());
      deflater.finish();
      while (!deflater.finished()) {
        deflated.reserve(1 << 10);
        deflated.length +=
            deflater.deflate(
                deflated.array, deflated.length, deflated.array.length - deflated.length);
      }
    } finally {
      deflater.end();
    }
    out.number(length);
    out.number(deflated.length);
    out.append(deflated);
  }
}
