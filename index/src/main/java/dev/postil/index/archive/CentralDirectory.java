package dev.postil.index.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.postil.index.error.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a zip file's central directory (PKWARE APPNOTE 4.3.12 to 4.3.16).
 *
 * <p>Written by hand because {@link java.util.zip.ZipFile} takes twice as long as inflating alone,
 * cannot read a nested jar in place, and gives up on a truncated file. It reads no archive that is
 * split over several files.
 */
final class CentralDirectory {
  static final int LOCAL_HEADER = 0x04034b50;
  private static final int CENTRAL_HEADER = 0x02014b50;
  private static final int END = 0x06054b50;
  private static final int END_64 = 0x06064b50;
  private static final int END_64_LOCATOR = 0x07064b50;
  private static final int END_LENGTH = 22;
  private static final int LONGEST_USUAL_HEADER = 2048;
  private static final long IN_EXTRA_FIELD = 0xFFFFFFFFL;

  private static final int LONGEST_HEADER = 46 + 3 * 0xFFFF;
  private static final int USUAL_TAIL = 1 << 13;

  /** Where the directory starts and ends. */
  private final long start;

  private final long end;

  /** Where the entries' offsets count from, which a launch script or a jmod's header moves. */
  private final long base;

  private CentralDirectory(long start, long end, long base) {
    this.start = start;
    this.end = end;
    this.base = base;
  }

  /**
   * Returns the entries in the directory's order, without those that {@code filtered} takes.
   *
   * @throws BadInputException if the directory is broken
   */
  List<ArchiveEntry> read(ByteRangeReader zip, @Nullable ExcludedClassEntries filtered)
      throws IOException {
    List<ArchiveEntry> entries = new ArrayList<>();
    ExcludedClassEntries skipped = end - start <= Integer.MAX_VALUE ? filtered : null;
    for (long position = start; position < end; ) {
      int length = (int) Math.min(end - position, zip.bytes.length);

      int first = zip.at(position, length);
      position += readBuffered(zip, first, first + length, position, skipped, entries);
    }
    return entries;
  }

  /**
   * Reads the headers that are surely whole in the buffer, and returns how many bytes they have.
   */
  private int readBuffered(
      ByteRangeReader zip,
      int first,
      int limit,
      long position,
      @Nullable ExcludedClassEntries filtered,
      List<ArchiveEntry> entries)
      throws IOException {
    int at = first;
    do {
      int length =
          filtered == null
              ? 0
              : filtered.skip(zip.bytes, at, limit, (int) (position - start) + at - first);
      at += length > 0 ? length : readEntry(zip, position + at - first, entries);
    } while (at < limit && (position + limit - first == end || limit - at > LONGEST_HEADER));
    return at - first;
  }

  /** Adds an entry that was stepped over, given where its header is in this directory. */
  void readExcluded(ByteRangeReader zip, int position, List<ArchiveEntry> entries)
      throws IOException {
    readEntry(zip, start + position, entries);
  }

  /** Adds the entry whose header is at this position, and returns the length of that header. */
  private int readEntry(ByteRangeReader zip, long position, List<ArchiveEntry> entries)
      throws IOException {
    int at = position + 46 > end ? -1 : zip.at(position, 46);
    if (at < 0 || zip.i4(at) != CENTRAL_HEADER) {
      throw brokenAt(position);
    }
    int nameLength = zip.u2(at + 28);
    int extraLength = zip.u2(at + 30);
    int length = 46 + nameLength + extraLength + zip.u2(at + 32);
    if (position + length > end) {
      throw brokenAt(position);
    }
    at = zip.at(position, length);
    entries.add(entryAt(zip, at, nameLength, extraLength));
    return length;
  }

  private ArchiveEntry entryAt(ByteRangeReader zip, int at, int nameLength, int extraLength) {
    long[] sizes = {zip.u4(at + 24), zip.u4(at + 20), zip.u4(at + 42)};
    widen(zip, sizes, at + 46 + nameLength, extraLength);
    return ArchiveEntry.inZip(
        name(zip, at + 46, nameLength),
        sizes[0],
        zip.i4(at + 16),
        base + sizes[2],
        sizes[1],
        method(zip, at + 8));
  }

  /** A name in some code page is read as Latin-1, which keeps different names apart. */
  static String name(ByteRangeReader zip, int at, int length) {
    String name = new String(zip.bytes, at, length, UTF_8);
    return name.indexOf(0xFFFD) < 0 ? name : new String(zip.bytes, at, length, ISO_8859_1);
  }

  /** Reads the flags and the method that follows them. */
  static int method(ByteRangeReader zip, int flags) {
    return (zip.u2(flags) & 1) != 0 ? ArchiveEntry.ENCRYPTED : zip.u2(flags + 2);
  }

  /** Replaces the values that did not fit in 32 bits with those of the zip64 extra field. */
  static void widen(ByteRangeReader zip, long[] values, int extra, int extraLength) {
    int end = extra + extraLength;
    for (int field = extra; field + 4 <= end; field += 4 + zip.u2(field + 2)) {
      if (zip.u2(field) == 1) {
        int at = field + 4;
        for (int i = 0; i < values.length && at + 8 <= end; i++) {
          if (values[i] == IN_EXTRA_FIELD) {
            values[i] = zip.i8(at);
            at += 8;
          }
        }
      }
    }
  }

  /**
   * Finds the directory from the end of the file.
   *
   * @throws BadInputException if there is none
   */
  static CentralDirectory locate(ByteRangeReader zip) throws IOException {
    long earliest = Math.max(0, zip.size - END_LENGTH - 0xFFFF);
    long loaded = Long.MAX_VALUE;
    for (long position = zip.size - END_LENGTH; position >= earliest; position--) {
      if (position < loaded) {
        // The reader reads ahead, and this goes backwards.
        loaded = Math.max(0, position + END_LENGTH - USUAL_TAIL);
        zip.at(loaded, (int) (position + END_LENGTH - loaded));
      }
      if (zip.hasSignature(position, END)) {
        CentralDirectory directory = endingAt(zip, position);
        if (directory != null) {
          return directory;
        }
        loaded = Long.MAX_VALUE;
      }
    }
    throw BadInputException.damaged("has no zip directory at its end, so it is probably cut short");
  }

  private static @Nullable CentralDirectory endingAt(ByteRangeReader zip, long record)
      throws IOException {
    int at = zip.at(record, END_LENGTH);
    long length = zip.u4(at + 12);
    long offset = zip.u4(at + 16);
    boolean endsTheFile = record + END_LENGTH + zip.u2(at + 20) == zip.size;
    long end = record;
    if (zip.hasSignature(record - 20, END_64_LOCATOR)) {
      // The stated place is wrong if a script was put in front afterwards.
      long stated = zip.i8(zip.at(record - 12, 8));
      long wide = zip.hasSignature(record - 76, END_64) ? record - 76 : stated;
      if (wide <= record - 76 && zip.hasSignature(wide, END_64)) {
        at = zip.at(wide, 56);
        length = zip.i8(at + 40);
        offset = zip.i8(at + 48);
        end = wide;
      }
    }
    long start = end - length;
    if (length < 0 || offset < 0 || start < offset) {
      return null;
    }
    if (length == 0 ? !endsTheFile : !zip.hasSignature(start, CENTRAL_HEADER)) {
      return null;
    }
    // A jar that is cut short can end in or just after a stored jar, whose directory this is.
    return isEntryData(zip, start - offset)
        ? null
        : new CentralDirectory(start, end, start - offset);
  }

  /** Whether a local header ends at this position. */
  private static boolean isEntryData(ByteRangeReader zip, long data) throws IOException {
    for (long header = Math.max(0, data - LONGEST_USUAL_HEADER); header <= data - 30; header++) {
      if (zip.hasSignature(header, LOCAL_HEADER)) {
        int at = zip.at(header, 30);
        if (header + 30 + zip.u2(at + 26) + zip.u2(at + 28) == data) {
          return true;
        }
      }
    }
    return false;
  }

  private static BadInputException brokenAt(long position) {
    return BadInputException.damaged("its zip directory is broken at byte " + position);
  }
}
