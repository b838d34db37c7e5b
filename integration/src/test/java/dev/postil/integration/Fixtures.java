package dev.postil.integration;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Builds the small programs in {@code src/test/fixtures} against a framework. */
public final class Fixtures {
  private static final Path ROOT = Path.of("src/test/fixtures").toAbsolutePath();

  private Fixtures() {}

  /**
   * Compiles the Java files of these fixtures into {@code out}, and copies their other files there.
   *
   * @param options for javac, such as {@code -parameters}
   * @param fixtures folders or files, absolute or relative to {@code src/test/fixtures}
   * @return {@code out}, and then the libraries: the class path to run the program on
   */
  public static List<Path> compile(
      Path out, List<Path> libraries, List<String> options, String... fixtures) {
    List<Path> classPath = Stream.concat(Stream.of(out), libraries.stream()).toList();
    try {
      List<Path> sources = new ArrayList<>();
      for (String fixture : fixtures) {
        sources.addAll(copyResourcesAndListSources(ROOT.resolve(fixture), out));
      }
      List<String> all = Stream.concat(Stream.of("-proc:none"), options.stream()).toList();
      Javac.compile(sources, all, classPath, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return classPath;
  }

  private static List<Path> copyResourcesAndListSources(Path fixture, Path out) throws IOException {
    Path base = Files.isDirectory(fixture) ? fixture : fixture.getParent();
    List<Path> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(fixture)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        if (file.toString().endsWith(".java")) {
          sources.add(file);
        } else {
          Path copy = out.resolve(base.relativize(file));
          Files.createDirectories(copy.getParent());
          Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
    return sources;
  }
}
