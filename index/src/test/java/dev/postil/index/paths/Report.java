package dev.postil.index.paths;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A scan in a JVM of its own, with a small heap and no folder for temporary files. */
final class Report {
  private Report() {}

  /** Returns the problems of the scan, and then the number of its classes. */
  static List<String> of(Path folder, String... paths) throws IOException, InterruptedException {
    Stream<String> start =
        Stream.of(
            "-Djava.io.tmpdir=" + Files.createTempFile(folder, "not", "a-folder"),
            "-cp",
            Fork.path(Jars.locationOf(Report.class)),
            Report.class.getName());
    return Fork.run(folder, Stream.concat(start, Stream.of(paths)).toArray(String[]::new)).stream()
        .filter(line -> !line.contains("java.io.tmpdir")) // Newer JDKs warn of it.
        .toList();
  }

  public static void main(String[] paths) {
    IndexBuilder builder = AnnotationIndex.builder();
    Stream.of(paths).forEach(builder::add);
    AnnotationIndex index = builder.scan();
    Answers.problems(index).forEach(System.out::println);
    Answers.contents(index);
    System.out.println(index.size() + " classes");
  }
}
