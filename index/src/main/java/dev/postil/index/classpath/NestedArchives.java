package dev.postil.index.classpath;

import dev.postil.index.Problem;
import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.ReadBuffers;
import dev.postil.index.archive.ZipArchive;
import dev.postil.index.error.BadInputException;
import dev.postil.index.error.InputLimits;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Opens the archives inside other archives, and limits how much one file may hold. */
final class NestedArchives {
  /** An archive that a class loader's URLs point into. It is listed once for all of them. */
  record Container(ZipArchive zip, ArchiveListing listing, @Nullable WebApplication application) {}

  private final ReadBuffers buffers;
  private final List<Problem> problems;
  private final Map<String, Container> containers = new HashMap<>();

  /** How many more bytes of nested archives the file being read may hold. */
  private long allowance;

  NestedArchives(ReadBuffers buffers, List<Problem> problems) {
    this.buffers = buffers;
    this.problems = problems;
  }

  /** Starts on the archives in a file. */
  void startFile(ZipArchive file) {
    allowance = InputLimits.NESTED_ARCHIVE_BYTES + InputLimits.NESTED_GROWTH * file.size();
  }

  boolean isOverLimit() {
    return allowance < 0;
  }

  /** A limit on depth is not enough: each level can multiply the archives of the one above. */
  void count(ArchiveEntry archive) {
    // One that declares too much is refused by itself, and the others are still read.
    long size = archive.size() > InputLimits.NESTED_ARCHIVE_BYTES ? 0 : archive.size();
    allowance -= Math.max(size, InputLimits.NESTED_ARCHIVE_MINIMUM);
    if (allowance < 0) {
      throw BadInputException.overLimit(
          "is left out with the archives after it: together they are over the limit of "
              + InputLimits.NESTED_GROWTH
              + " times the size of the file");
    }
  }

  /**
   * The archive that directly holds the last part of an input's nested path; null if there is none.
   */
  @Nullable Container containerOf(InputPath input) throws IOException {
    String name = input.name().substring(0, input.name().length() - input.nested().length() - 2);
    Container container = containers.get(name);
    if (container == null) {
      container = remember(ZipArchive.open(input.path(), name, null, buffers, problems));
    }
    String[] parts = input.nested().replace("!/", "\0").split("\0", -1);
    for (int i = 0; i < parts.length - 1; i++) {
      ArchiveEntry entry = container.listing().resource(parts[i]);
      if (entry == null) {
        return null;
      }
      Container known = containers.get(container.zip().nameOf(parts[i]));
      container =
          known != null ? known : remember(container.zip().nested(entry, null, buffers, problems));
    }
    return container;
  }

  private Container remember(ZipArchive zip) {
    ArchiveListing listing = new ArchiveListing(zip, false, problems);
    Container container = new Container(zip, listing, WebApplication.of(listing));
    containers.put(zip.name(), container);
    return container;
  }
}
