package dev.postil.integration;

import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.context.Runtimes;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.util.artifact.ArtifactIdUtils;
import org.eclipse.aether.util.graph.visitor.PreorderNodeListGenerator;

/**
 * Maven coordinates, resolved with their dependencies to a class path. Each set is resolved on its
 * own, so tests can use several versions of one framework.
 *
 * <p>Maven's resolver runs in this JVM, with the build's settings and local repository.
 *
 * @param boms bills of materials, whose versions {@code group:artifact} takes; the first wins
 * @param coordinates each {@code group:artifact:version}, optionally with {@code :type:classifier}
 */
public record Dependencies(List<String> boms, List<String> coordinates) {
  public static final String BOOT_2 = "2.7.18";
  public static final String BOOT_3 = "3.5.16";
  public static final String BOOT_4 = System.getProperty("spring-boot.version");

  private static final Context MAVEN = startMaven();
  private static final Map<Dependencies, List<Path>> RESOLVED = new ConcurrentHashMap<>();
  private static final Map<String, List<Dependency>> MANAGED = new ConcurrentHashMap<>();

  public static Dependencies of(String... coordinates) {
    return new Dependencies(List.of(), List.of(coordinates));
  }

  public static Dependencies managedBy(String bom, String... coordinates) {
    return new Dependencies(List.of(bom), List.of(coordinates));
  }

  /** With the versions of Spring Boot. A bare name is one of Boot's own artifacts. */
  public static Dependencies boot(String version, String... coordinates) {
    return managedBy("org.springframework.boot:spring-boot-dependencies:" + version, coordinates);
  }

  public Dependencies and(String... more) {
    return new Dependencies(boms, Stream.concat(coordinates.stream(), Stream.of(more)).toList());
  }

  /** The jars in Maven's order. */
  public List<Path> resolve() {
    return coordinates.isEmpty() ? List.of() : RESOLVED.computeIfAbsent(this, Dependencies::jars);
  }

  private List<Path> jars() {
    Map<String, Dependency> managed = new LinkedHashMap<>();
    for (String bom : boms) {
      for (Dependency each : MANAGED.computeIfAbsent(bom, Dependencies::contentsOf)) {
        managed.putIfAbsent(ArtifactIdUtils.toVersionlessId(each.getArtifact()), each);
      }
    }
    CollectRequest request =
        new CollectRequest(
            coordinates.stream().map(each -> dependency(each, managed)).toList(),
            new ArrayList<>(managed.values()),
            MAVEN.remoteRepositories());
    PreorderNodeListGenerator nodes = new PreorderNodeListGenerator();
    try {
      MAVEN
          .repositorySystem()
          .resolveDependencies(
              MAVEN.repositorySystemSession(), new DependencyRequest(request, null))
          .getRoot()
          .accept(nodes);
    } catch (RepositoryException e) {
      throw new AssertionError("Cannot resolve " + this, e);
    }
    return nodes.getFiles().stream()
        .filter(file -> !file.getName().endsWith(".pom"))
        .map(File::toPath)
        .toList();
  }

  private static List<Dependency> contentsOf(String bom) {
    var request =
        new ArtifactDescriptorRequest(artifact(bom + ":pom"), MAVEN.remoteRepositories(), null);
    try {
      return MAVEN
          .repositorySystem()
          .readArtifactDescriptor(MAVEN.repositorySystemSession(), request)
          .getManagedDependencies();
    } catch (RepositoryException e) {
      throw new AssertionError("Cannot read " + bom, e);
    }
  }

  private static Dependency dependency(String coordinate, Map<String, Dependency> managed) {
    Artifact artifact = artifact(coordinate);
    if (!artifact.getVersion().isEmpty()) {
      return new Dependency(artifact, "compile");
    }
    Dependency listed = managed.get(ArtifactIdUtils.toVersionlessId(artifact));
    if (listed == null) {
      throw new AssertionError(coordinate + " has no version, and no bill of materials gives one");
    }
    return listed.setScope("compile");
  }

  private static Artifact artifact(String coordinate) {
    String full = coordinate.contains(":") ? coordinate : "org.springframework.boot:" + coordinate;
    String[] parts = (full + ":::").split(":", -1);
    String type = parts[3].isEmpty() ? "jar" : parts[3];
    return new DefaultArtifact(parts[0], parts[1], parts[4], type, parts[2]);
  }

  private static Context startMaven() {
    ContextOverrides.Builder maven =
        ContextOverrides.create()
            .withUserSettings(true)
            .withMavenSystemHomeOverride(Path.of(System.getProperty("maven.home")))
            .withLocalRepositoryOverride(Path.of(System.getProperty("maven.repository")));
    Path settings = Path.of(System.getProperty("maven.settings", ""));
    if (Files.isRegularFile(settings)) {
      maven.withUserSettingsXmlOverride(settings);
    }
    return Runtimes.INSTANCE.getRuntime().create(maven.build());
  }
}
