package dev.postil.index.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A run of bytes in a file, or in memory if there is no file. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ByteRange(@Nullable Path file, byte[] memory, long start, long size) {
  static ByteRange of(Path file) throws IOException {
    return new ByteRange(file, new byte[0], 0, Files.size(file));
  }

  ByteRange slice(long offset, long length) {
    return new ByteRange(file, memory, start + offset, length);
  }
}
