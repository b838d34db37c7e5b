package dev.postil.index.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A run of bytes in a file, or in memory if there is no file. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Region(@Nullable Path file, byte[] memory, long start, long size) {
  static Region of(Path file) throws IOException {
    return new Region(file, new byte[0], 0, Files.size(file));
  }

  Region slice(long offset, long length) {
    return new Region(file, memory, start + offset, length);
  }
}
