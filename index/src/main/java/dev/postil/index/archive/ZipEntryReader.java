package dev.postil.index.archive;

import dev.postil.index.fault.BadInput;
import java.io.IOException;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Reads zip entries with one {@link Inflater}, and holds each to its declared size and CRC. */
final class ZipEntryReader extends EntryReader {
  private final Window zip;
  private final Inflater inflater = new Inflater(true);
  private final CRC32 crc = new CRC32();

  ZipEntryReader(Region region, Buffers buffers) throws IOException {
    super(buffers);
    zip = new Window(region, buffers);
  }

  @Override
  public int read(Entry entry, int limit) throws IOException {
    checkSize(entry.size(), limit);
    long data = dataOf(entry);
    int size = (int) entry.size();
    switch (entry.method()) {
      case Entry.DEFLATED -> inflate(data, data + entry.packedSize(), size);
      case Entry.STORED -> copy(data, size);
      case Entry.ENCRYPTED -> throw BadInput.damaged("is encrypted");
      case Entry.OVERLAPPING -> throw BadInput.damaged("overlaps another entry");
      default ->
          throw BadInput.damaged(
              "is packed with zip method " + entry.method() + ", which the JVM cannot read either");
    }
    crc.reset();
    crc.update(buffer, 0, size);
    if ((int) crc.getValue() != entry.crc()) {
      throw BadInput.damaged("fails its CRC check");
    }
    return size;
  }

  /** Returns where an entry's packed bytes start, having checked that they are all there. */
  long dataOf(Entry entry) throws IOException {
    int at = zip.at(entry.offset(), 30);
    if (zip.i4(at) != ZipDirectory.LOCAL_HEADER) {
      throw BadInput.damaged("has no zip header where the directory says");
    }
    long data = entry.offset() + 30 + zip.u2(at + 26) + zip.u2(at + 28);
    if (entry.packedSize() < 0 || entry.packedSize() > zip.size - data) {
      throw BadInput.damaged("is cut short");
    }
    if (entry.size() < 0
        || (entry.method() == Entry.STORED && entry.size() != entry.packedSize())) {
      throw wrongSize(entry.size(), "another number");
    }
    return data;
  }

  private void copy(long data, int size) throws IOException {
    if (buffer.length < size) {
      buffer = new byte[size];
    }
    for (int done = 0; done < size; ) {
      int length = Math.min(zip.bytes.length, size - done);
      System.arraycopy(zip.bytes, zip.at(data + done, length), buffer, done, length);
      done += length;
    }
  }

  private void inflate(long start, long end, int size) throws IOException {
    inflater.reset();
    long position = start;
    int done = 0;
    while (!inflater.finished()) {
      if (inflater.needsInput() && position < end) {
        int length = (int) Math.min(zip.bytes.length, end - position);
        inflater.setInput(zip.bytes, zip.at(position, length), length);
        position += length;
      }
      // One byte of room past the declared size shows a lie at once.
      if (done == buffer.length) {
        grow(size + 1L);
      }
      int gained;
      try {
        gained = inflater.inflate(buffer, done, Math.min(buffer.length, size + 1) - done);
      } catch (DataFormatException e) {
        throw BadInput.damaged("cannot be inflated: " + e.getMessage());
      }
      done += gained;
      if (done > size) {
        throw wrongSize(size, "more");
      }
      if (gained == 0 && (position == end || !inflater.needsInput())) {
        break;
      }
    }
    if (done < size) {
      throw wrongSize(size, String.valueOf(done));
    }
  }

  private static BadInput wrongSize(long declared, String actual) {
    return BadInput.damaged("declares " + declared + " bytes but holds " + actual);
  }

  @Override
  public void close() throws IOException {
    super.close();
    inflater.end();
    zip.close();
  }
}
