package dev.postil.index.archive;

import dev.postil.index.error.BadInputException;
import java.io.IOException;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Reads zip entries and checks each against its declared size and CRC. */
final class ZipEntryReader extends EntryReader {
  /**
   * Room past the declared size shows a lie at once. And zlib leaves its quick loop where the
   * longest match, of 258 bytes, might not fit.
   */
  private static final int SPARE_ROOM = 258;

  private final ByteRangeReader zip;

  private final CRC32 crc = new CRC32();

  ZipEntryReader(ByteRange range, ReadBuffers buffers) throws IOException {
    super(buffers);
    zip = new ByteRangeReader(range, buffers);
  }

  @Override
  public int read(ArchiveEntry entry, int limit) throws IOException {
    checkSize(entry.size(), limit);
    long data = dataOf(entry);
    int size = (int) entry.size();
    switch (entry.method()) {
      case ArchiveEntry.DEFLATED -> inflate(data, data + entry.packedSize(), size);
      case ArchiveEntry.STORED -> copy(data, size);
      case ArchiveEntry.ENCRYPTED -> throw BadInputException.damaged("is encrypted");
      case ArchiveEntry.OVERLAPPING -> throw BadInputException.damaged("overlaps another entry");
      default ->
          throw BadInputException.damaged(
              "is packed with zip method " + entry.method() + ", which the JVM cannot read either");
    }
    crc.reset();
    crc.update(buffer, 0, size);
    if ((int) crc.getValue() != entry.crc()) {
      throw BadInputException.damaged("fails its CRC check");
    }
    return size;
  }

  /** Returns where an entry's packed bytes start, having checked that they are all there. */
  long dataOf(ArchiveEntry entry) throws IOException {
    int at = zip.at(entry.offset(), 30);
    if (zip.i4(at) != CentralDirectory.LOCAL_HEADER) {
      throw BadInputException.damaged("has no zip header where the directory says");
    }
    long data = entry.offset() + 30 + zip.u2(at + 26) + zip.u2(at + 28);
    if (entry.packedSize() < 0 || entry.packedSize() > zip.size - data) {
      throw BadInputException.damaged("is cut short");
    }
    if (entry.size() < 0
        || (entry.method() == ArchiveEntry.STORED && entry.size() != entry.packedSize())) {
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
    Inflater inflater = buffers.inflater();
    inflater.reset();
    long position = start;
    int done = 0;
    long room = (long) size + SPARE_ROOM;
    while (!inflater.finished()) {
      if (inflater.needsInput() && position < end) {
        int length = (int) Math.min(zip.bytes.length, end - position);
        inflater.setInput(zip.bytes, zip.at(position, length), length);
        position += length;
      }
      if (done == buffer.length) {
        grow(room);
      }
      int gained;
      try {
        gained = inflater.inflate(buffer, done, (int) Math.min(buffer.length, room) - done);
      } catch (DataFormatException e) {
        throw BadInputException.damaged("cannot be inflated: " + e.getMessage());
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

  private static BadInputException wrongSize(long declared, String actual) {
    return BadInputException.damaged("declares " + declared + " bytes but holds " + actual);
  }

  @Override
  public void close() throws IOException {
    super.close();

    zip.close();
  }
}
