package dev.postil.maven;

import dev.postil.check.build.TestRunner;
import dev.postil.check.build.TestRunner.Launcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** How Surefire and Failsafe run tests: by their version, and by the provider that they choose. */
final class Surefire {
  private static final String SUREFIRE = "maven-surefire-plugin";
  private static final String FAILSAFE = "maven-failsafe-plugin";
  private static final String UNIT_TESTS = "(.*\\.)?(Test[^.]*|[^.]*(Test|Tests|TestCase))";

  private Surefire() {}

  /**
   * Those of a module's plugins that run tests.
   *
   * @param onPath the artifact ids of the test class path
   */
  static List<TestRunner> runners(MavenProject module, Set<String> onPath) {
    List<TestRunner> runners = new ArrayList<>();
    for (Plugin plugin : module.getBuildPlugins()) {
      if (plugin.getArtifactId().equals(SUREFIRE)) {
        runnerOf(plugin, "Surefire", UNIT_TESTS, onPath).ifPresent(runners::add);
      } else if (plugin.getArtifactId().equals(FAILSAFE) && !plugin.getExecutions().isEmpty()) {
        runnerOf(plugin, "Failsafe", TestRunner.INTEGRATION_TESTS, onPath).ifPresent(runners::add);
      }
    }
    if (!runners.isEmpty() && mayRunOtherClasses(module)) {
      String taken = runners.stream().map(TestRunner::classes).collect(Collectors.joining("|"));
      runners.add(new TestRunner("another build", Launcher.PLATFORM, "(?!(" + taken + ")$).*", ""));
    }
    return runners;
  }

  /** Whether a profile, a property or a user of the test jar may run what this build leaves out. */
  private static boolean mayRunOtherClasses(MavenProject module) {
    List<Profile> profiles =
        Stream.iterate(module, Objects::nonNull, MavenProject::getParent)
            .flatMap(each -> each.getModel().getProfiles().stream())
            .toList();
    boolean byProfile =
        profiles.stream()
            .flatMap(profile -> Stream.ofNullable(profile.getBuild()))
            .flatMap(
                build ->
                    Stream.concat(Stream.of(build), Stream.ofNullable(build.getPluginManagement())))
            .flatMap(build -> build.getPlugins().stream())
            .anyMatch(
                plugin ->
                    plugin.getArtifactId().equals(FAILSAFE)
                        || (plugin.getArtifactId().equals(SUREFIRE) && choosesClasses(plugin)));
    boolean byProperty =
        Stream.concat(
                Stream.of(module.getProperties()), profiles.stream().map(Profile::getProperties))
            .flatMap(properties -> properties.stringPropertyNames().stream())
            .anyMatch(
                key -> key.matches("(it\\.)?test|(surefire|failsafe)\\.(includes|suiteXml).*"));
    return byProfile
        || byProperty
        || module.getBuildPlugins().stream()
            .flatMap(plugin -> plugin.getExecutions().stream())
            .anyMatch(execution -> execution.getGoals().contains("test-jar"));
  }

  private static Optional<TestRunner> runnerOf(
      Plugin plugin, String name, String byDefault, Set<String> onPath) {
    if (plugin.getVersion() == null) {
      return Optional.empty();
    }
    Set<String> own =
        plugin.getDependencies().stream()
            .map(Dependency::getArtifactId)
            .collect(Collectors.toSet());
    boolean namesProvider =
        own.stream()
            .anyMatch(
                id -> id.matches("surefire-(junit.*|testng)|junit-platform-surefire-provider"));
    boolean junit4 =
        own.contains("surefire-junit4")
            || own.contains("surefire-junit47")
            || own.contains("junit-vintage-engine");
    String remedy = "";
    if (namesProvider) {
      if (!own.contains("surefire-junit-platform")
          && !own.contains("junit-platform-surefire-provider")) {
        remedy =
            "Remove the provider from the plugin's dependencies, or add surefire-junit-platform.";
      }
    } else if (!isAtLeast(plugin, "2.22")) {
      remedy = "Use version 3 of the plugin.";
    } else if (isAtLeast(plugin, "3.6-alpha")) {
      junit4 = true;
    } else if (onPath.contains("junit-platform-runner") && isAtLeast(plugin, "3.0.0-M5")) {
      remedy = "Remove junit-platform-runner, which makes it choose JUnit 4.";
    } else if (!isAtLeast(plugin, "3.0.0-M4")
        && !onPath.contains("junit-platform-engine")
        && !own.contains("junit-jupiter-engine")) {
      remedy = "Add junit-jupiter-engine, or use version 3 of the plugin.";
    }
    Launcher provider =
        !remedy.isEmpty()
            ? Launcher.JUNIT_4
            : junit4 ? Launcher.PLATFORM_AND_JUNIT_4 : Launcher.PLATFORM;
    return Optional.of(
        new TestRunner(
            name + " " + plugin.getVersion(),
            provider,
            choosesClasses(plugin) ? ".*" : byDefault,
            remedy));
  }

  private static boolean isAtLeast(Plugin plugin, String version) {
    return new ComparableVersion(plugin.getVersion()).compareTo(new ComparableVersion(version))
        >= 0;
  }

  private static boolean choosesClasses(Plugin plugin) {
    return Stream.concat(
            Stream.ofNullable(plugin.getConfiguration()),
            plugin.getExecutions().stream().map(PluginExecution::getConfiguration))
        .anyMatch(
            each ->
                each instanceof Xpp3Dom configuration
                    && Stream.of("includes", "includesFile", "test", "suiteXmlFiles")
                        .anyMatch(key -> configuration.getChild(key) != null));
  }
}
