package dev.postil.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Maven coordinates, resolved with their dependencies to a class path. Each set is resolved on its
 * own, so tests can use several versions of one framework.
 *
 * <p>The build's own Maven does the work, once: the answer is kept in the local repository.
 */
public final class Dependencies {
  public static final String BOOT_2 = "2.7.18";
  public static final String BOOT_3 = "3.5.16";
  public static final String BOOT_4 = System.getProperty("spring-boot.version");

  private static final String PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1";
  private static final Path REPOSITORY = Path.of(System.getProperty("maven.repository"));

  private final String bom;
  private final List<String> coordinates;

  private Dependencies(String bom, List<String> coordinates) {
    this.bom = bom;
    this.coordinates = coordinates;
  }

  /** Each is {@code group:artifact:version}, optionally with {@code :type:classifier}. */
  public static Dependencies of(String... coordinates) {
    return new Dependencies("", List.of(coordinates));
  }

  /** With the versions of a bill of materials, which {@code group:artifact} then takes. */
  public static Dependencies managedBy(String bom, String... coordinates) {
    return new Dependencies(bom, List.of(coordinates));
  }

  /** With the versions of Spring Boot. A bare name is one of Boot's own artifacts. */
  public static Dependencies boot(String version, String... coordinates) {
    return managedBy("org.springframework.boot:spring-boot-dependencies:" + version, coordinates);
  }

  public Dependencies and(String... more) {
    return new Dependencies(bom, Stream.concat(coordinates.stream(), Stream.of(more)).toList());
  }

  /** The jars in Maven's order. */
  public List<Path> resolve() {
    String pom = pom();
    Path cached =
        REPOSITORY.resolve(".cache/postil/" + UUID.nameUUIDFromBytes(pom.getBytes(UTF_8)) + ".txt");
    try {
      if (!Files.exists(cached) || !read(cached).stream().allMatch(Files::exists)) {
        runMaven(pom, cached);
      }
      return read(cached);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Path> read(Path file) throws IOException {
    return Stream.of(Files.readString(file).split(File.pathSeparator)).map(Path::of).toList();
  }

  private static void runMaven(String pom, Path result) throws IOException {
    Path folder = Files.createTempDirectory(Files.createDirectories(result.getParent()), "resolve");
    Path pomFile = Files.writeString(folder.resolve("pom.xml"), pom);
    Path output = folder.resolve("path.txt");
    try {
      Processes.maven(pomFile, PLUGIN + ":build-classpath", "-Dmdep.outputFile=" + output)
          .requireSuccess();
      Files.move(output, result, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(output);
      Files.delete(pomFile);
      Files.delete(folder);
    }
  }

  private String pom() {
    return """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>dev.postil</groupId><artifactId>fixture</artifactId><version>1</version>
          <dependencyManagement><dependencies>%s</dependencies></dependencyManagement>
          <dependencies>%s</dependencies>
        </project>
        """
        .formatted(
            bom.isEmpty() ? "" : dependency(bom + ":pom", "<scope>import</scope>"),
            coordinates.stream().map(each -> dependency(each, "")).collect(joining()));
  }

  private static String dependency(String coordinate, String scope) {
    List<String> tags = List.of("groupId", "artifactId", "version", "type", "classifier");
    String full = coordinate.contains(":") ? coordinate : "org.springframework.boot:" + coordinate;
    String[] parts = full.split(":", -1);
    StringBuilder xml = new StringBuilder("<dependency>");
    for (int i = 0; i < parts.length; i++) {
      xml.append("<%1$s>%2$s</%1$s>".formatted(tags.get(i), parts[i]));
    }
    return xml.append(scope).append("</dependency>").toString();
  }
}
