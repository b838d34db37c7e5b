package dev.postil.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file in {@code errors} has sources, and then all that javac says of them. */
class DiagnosticsTest {
  @TempDir Path temp;

  static List<String> cases() throws IOException {
    try (Stream<Path> files = Files.list(Jars.of(DiagnosticsTest.class).resolve("errors"))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void javacSaysExactlyThis(String name) throws IOException {
    String[] sourcesAndOutput = Sources.resource("errors/" + name).split("=== output\n", 2);

    Compilation compilation = Javac.withPostil().compile(temp, sourcesAndOutput[0]);

    assertThat(compilation.diagnostics())
        .containsExactlyInAnyOrderElementsOf(sourcesAndOutput[1].lines().toList());
  }
}
