package dev.postil.gradle;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** This build's artifacts as {@code mvn install} lays them out, without touching the user's own. */
final class LocalRepository {
  static final String VERSION = System.getProperty("postil.version");
  static final Path FOLDER = Path.of("target/repository").toAbsolutePath();

  static {
    try {
      install(Path.of("../pom.xml"), "postil-parent", "pom");
      install(Path.of("target/marker/pom.xml"), "dev.postil.gradle.plugin", "pom");
      for (String module :
          List.of(
              "core", "index", "check", "report", "compiler", "maven-plugin", "gradle-plugin")) {
        String name = "postil-" + module;
        install(Path.of("..", module, "pom.xml"), name, "pom");
        install(Path.of("..", module, "target", name + "-" + VERSION + ".jar"), name, "jar");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private LocalRepository() {}

  private static void install(Path file, String artifact, String type) throws IOException {
    Path folder = Files.createDirectories(FOLDER.resolve("dev/postil/" + artifact + "/" + VERSION));
    Files.copy(file, folder.resolve(artifact + "-" + VERSION + "." + type), REPLACE_EXISTING);
  }
}
