package dev.postil.index.paths;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.testing.Jars;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;

/** Runs a JVM of the tests' own JDK. */
final class Fork {
  /** The index and what it needs at run time. */
  static final List<Path> POSTIL =
      List.of(
          Jars.locationOf(AnnotationIndex.class),
          Jars.locationOf(Search.class),
          Jars.locationOf(ClassWriter.class));

  private Fork() {}

  static Process start(Path folder, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx128m", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    // As in a bare container or a cron job.
    builder.environment().put("LC_ALL", "C");
    return builder.start();
  }

  /** Returns the lines that a successful run prints. */
  static List<String> run(Path folder, String... arguments)
      throws IOException, InterruptedException {
    Process process = start(folder, arguments);
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.lines().toList();
  }

  /** These entries, then Postil's. */
  static String path(Object... entries) {
    return Stream.concat(Stream.of(entries), POSTIL.stream())
        .map(Object::toString)
        .collect(joining(File.pathSeparator));
  }
}
