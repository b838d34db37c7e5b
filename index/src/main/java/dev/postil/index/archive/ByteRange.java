package dev.postil.index.archive;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A run of bytes in a file, or in memory if there is no file. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ByteRange(@Nullable File file, byte[] memory, long start, long size) {
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  /**
   * A whole file. One that {@code java.io} cannot open is read into memory at once, since another
   * file system may inflate all of it each time that it is opened.
   */
  static ByteRange of(Path path) throws IOException {
    File file = LocalFiles.asFile(path);
    long size = file == null ? 0 : file.length();
    if (size > 0) {
      return new ByteRange(file, new byte[0], 0, size);
    }
    EntryReader.checkSize(Files.size(path), LONGEST_ARRAY);
    try (InputStream in = Files.newInputStream(path)) {
      byte[] all = in.readAllBytes();
      return new ByteRange(null, all, 0, all.length);
    }
  }

  ByteRange slice(long offset, long length) {
    return new ByteRange(file, memory, start + offset, length);
  }
}
