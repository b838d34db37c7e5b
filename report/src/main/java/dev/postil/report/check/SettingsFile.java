package dev.postil.report.check;

import dev.postil.check.Settings;
import dev.postil.report.OutputFiles;
import dev.postil.report.ReportException;
import java.io.File;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds and reads {@code postil.yaml}. */
public final class SettingsFile {
  private SettingsFile() {}

  /** The file in a folder. Its name may have any letter case, and may end in {@code .yml}. */
  public static Optional<Path> in(Path folder) {
    File place = folder.toAbsolutePath().toFile();
    List<String> names =
        Stream.ofNullable(place.list((parent, name) -> name.matches("(?i)postil\\.ya?ml")))
            .flatMap(Stream::of)
            .sorted()
            .toList();
    if (names.size() > 1) {
      throw new ReportException(place + " has both " + String.join(" and ", names) + "; keep one");
    }
    return names.stream().findFirst().map(folder::resolve);
  }

  /** Reads a file, or throws {@link ReportException}. */
  public static Settings read(Path file) {
    try {
      return Settings.read(file);
    } catch (NoSuchFileException e) {
      throw new ReportException("the configuration " + file + " does not exist");
    } catch (IOException e) {
      throw new ReportException("cannot read " + file + ": " + OutputFiles.reason(e));
    } catch (IllegalArgumentException e) {
      throw new ReportException(String.valueOf(e.getMessage()));
    }
  }
}
