package dev.postil.check.config;

import dev.postil.check.path.Resource;
import dev.postil.index.error.BadInputException;
import java.io.UncheckedIOException;

/** A file does not parse, or is over a limit. The message names the place, but quotes no text. */
final class UnreadableFileException extends Exception {
  private static final long serialVersionUID = 1;
  private static final int MAX_MEBIBYTES = 16;

  /** A line of 0 or less stands for the whole file. */
  UnreadableFileException(Resource file, int line, String problem) {
    super(
        file.location()
            + (line > 0 ? ":" + line : "")
            + " "
            + problem
            + ", so what depends on it is unknown");
  }

  /** Reads a configuration file that is within the limit of size. */
  static byte[] bytesOf(Resource file) throws UnreadableFileException {
    byte[] bytes;
    try {
      bytes = file.bytes();
    } catch (UncheckedIOException | BadInputException e) {
      throw new UnreadableFileException(file, 0, "cannot be read (" + e.getMessage() + ")");
    }
    if (bytes.length > MAX_MEBIBYTES << 20) {
      throw new UnreadableFileException(file, 0, "is over the limit of " + MAX_MEBIBYTES + " MiB");
    }
    return bytes;
  }
}
