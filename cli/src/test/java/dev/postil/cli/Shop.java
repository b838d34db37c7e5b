package dev.postil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** The fixture in {@code src/test/resources/shop}, compiled once and packed as people pack it. */
final class Shop {
  static final Path FOLDER = Path.of("target/shop");
  static final Path CLASSES = FOLDER.resolve("classes");
  static final Path JAR = FOLDER.resolve("shop.jar");

  /** The jar with no annotation type in it, and those types after an incompatible change. */
  static final Path USERS = FOLDER.resolve("users.jar");

  static final Path UPGRADED = FOLDER.resolve("upgraded");

  static {
    String classPath = System.getProperty("java.class.path");
    tool(
        "javac",
        "-proc:none",
        "-encoding",
        "UTF-8",
        "-cp",
        classPath,
        "-d",
        CLASSES,
        source("Api"),
        source("Shop"),
        source("package-info"),
        source("Other"));
    tool("javac", "-proc:none", "-d", UPGRADED, source("Upgraded"));
    tool("jar", "-c", "-f", JAR, "-m", "src/test/resources/shop/manifest.txt", "-C", CLASSES, ".");
    tool("jar", "-c", "-f", USERS, "-C", CLASSES, "com");
  }

  private Shop() {}

  /** The sources are no part of the project's code, so they do not end in {@code .java}. */
  private static Path source(String name) {
    try {
      Path file = Files.createDirectories(FOLDER.resolve("sources")).resolve(name + ".java");
      return Files.copy(
          Path.of("src/test/resources/shop", name + ".txt"),
          file,
          StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void tool(String name, Object... arguments) {
    assertThat(
            java.util.spi.ToolProvider.findFirst(name)
                .orElseThrow()
                .run(System.out, System.err, Run.strings(arguments)))
        .isZero();
  }
}
