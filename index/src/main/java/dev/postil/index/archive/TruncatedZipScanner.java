package dev.postil.index.archive;

import dev.postil.index.error.InputLimits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Finds the entries of a zip file that has lost its directory, by their local headers. */
final class TruncatedZipScanner {
  private static final int SIZES_FOLLOW_DATA = 8;
  private static final int DESCRIPTOR = 0x08074b50;
  private static final int LONGEST_DESCRIPTOR = 24;
  private static final int LONGEST_LAUNCH_SCRIPT = 1 << 16;

  private final ByteRangeReader zip;
  private final List<ArchiveEntry> entries = new ArrayList<>();
  private boolean looksLikeZip;

  TruncatedZipScanner(ByteRangeReader zip) throws IOException {
    this.zip = zip;
    long position = nextHeader(0, LONGEST_LAUNCH_SCRIPT);
    looksLikeZip = position >= 0;
    while (position >= 0 && position + 30 <= zip.size) {
      position = readEntry(position);
    }
  }

  boolean looksLikeZip() {
    return looksLikeZip;
  }

  /** The entries before the damage. The one that it cuts is among them, and fails when read. */
  List<ArchiveEntry> entries() {
    return entries;
  }

  /** Returns where the next header is, or -1. */
  private long readEntry(long header) throws IOException {
    int at = zip.at(header, 30);
    int nameLength = zip.u2(at + 26);
    int length = 30 + nameLength + zip.u2(at + 28);
    if (header + length > zip.size) {
      return -1;
    }
    at = zip.at(header, length);
    String name = CentralDirectory.name(zip, at + 30, nameLength);
    int method = CentralDirectory.method(zip, at + 6);
    int crc = zip.i4(at + 14);
    long[] sizes = {zip.u4(at + 22), zip.u4(at + 18)};
    CentralDirectory.widen(zip, sizes, at + 30 + nameLength, length - 30 - nameLength);
    long data = header + length;
    if ((zip.u2(at + 6) & SIZES_FOLLOW_DATA) != 0 && method == ArchiveEntry.DEFLATED) {
      sizes = measure(data);
      long descriptor = data + sizes[1] + (zip.hasSignature(data + sizes[1], DESCRIPTOR) ? 4 : 0);
      crc = descriptor + 4 <= zip.size ? zip.i4(zip.at(descriptor, 4)) : 0;
    }
    entries.add(ArchiveEntry.inZip(name, sizes[0], crc, header, sizes[1], method));
    return sizes[1] < 0 || sizes[1] > zip.size
        ? -1
        : nextHeader(data + sizes[1], LONGEST_DESCRIPTOR);
  }

  /** Inflates to learn the size and the packed size. The latter overruns the file on damage. */
  private long[] measure(long data) throws IOException {
    Inflater inflater = new Inflater(true);
    try {
      byte[] discarded = new byte[1 << 14];
      long position = data;
      while (!inflater.finished()
          && inflater.getBytesWritten() <= InputLimits.NESTED_ARCHIVE_BYTES) {
        if (inflater.inflate(discarded) == 0 && !inflater.finished()) {
          int length = (int) Math.min(discarded.length, zip.size - position);
          if (length == 0 || !inflater.needsInput()) {
            break;
          }
          inflater.setInput(zip.bytes, zip.at(position, length), length);
          position += length;
        }
      }
      return new long[] {
        inflater.getBytesWritten(), inflater.finished() ? inflater.getBytesRead() : zip.size
      };
    } catch (DataFormatException broken) {
      return new long[] {0, zip.size};
    } finally {
      inflater.end();
    }
  }

  private long nextHeader(long from, int within) throws IOException {
    for (long position = from; position <= from + within && position < zip.size; position++) {
      if (zip.hasSignature(position, CentralDirectory.LOCAL_HEADER)) {
        return position;
      }
    }
    return -1;
  }
}
