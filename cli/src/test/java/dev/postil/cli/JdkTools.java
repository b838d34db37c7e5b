package dev.postil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Builds fixtures with the JDK's own tools. */
final class JdkTools {
  private JdkTools() {}

  /** The sources are no part of the project's code, so they do not end in {@code .java}. */
  static Path source(String fixture, String name) {
    try {
      Path file =
          Files.createDirectories(Path.of("target", fixture, "sources")).resolve(name + ".java");
      return Files.copy(
          Path.of("src/test/resources", fixture, name + ".txt"),
          file,
          StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void run(String name, Object... arguments) {
    assertThat(
            java.util.spi.ToolProvider.findFirst(name)
                .orElseThrow()
                .run(System.out, System.err, Run.strings(arguments)))
        .isZero();
  }
}
