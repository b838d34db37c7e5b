package dev.postil.index.archive;

import dev.postil.index.error.InputLimits;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** A zip file or a folder. It holds nothing open; a reader does. */
public interface Archive {
  /** The name that users see: the path as given, with {@code !/} before a nested entry. */
  String name();

  /** The files, each name once, in the order in which they are quickest to read. */
  List<ArchiveEntry> entries();

  /** The buffers are the reader's until it is closed. */
  EntryReader reader(ReadBuffers buffers) throws IOException;

  /** The name that users see for a file or folder in here. */
  String nameOf(String path);

  /** Reads one entry whole. */
  default byte[] read(ArchiveEntry entry, ReadBuffers buffers) throws IOException {
    try (EntryReader reader = reader(buffers)) {
      int length = reader.read(entry, InputLimits.ENTRY_BYTES);
      return Arrays.copyOf(reader.buffer(), length);
    }
  }
}
