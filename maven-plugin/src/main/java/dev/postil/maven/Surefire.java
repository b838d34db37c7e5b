package dev.postil.maven;

import dev.postil.check.build.TestRunner;
import dev.postil.check.build.TestRunner.Launcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** How Surefire and Failsafe run tests: by their version, and by the provider that they choose. */
final class Surefire {
  private static final String UNIT_TESTS = "(.*\\.)?(Test[^.]*|[^.]*(Test|Tests|TestCase))";
  private static final String INTEGRATION_TESTS = "(.*\\.)?(IT[^.]*|[^.]*(IT|ITCase))";

  private Surefire() {}

  /**
   * Those of a module's plugins that run tests.
   *
   * @param onPath the artifact ids of the test class path
   */
  static List<TestRunner> runners(List<Plugin> plugins, Set<String> onPath) {
    List<TestRunner> runners = new ArrayList<>();
    for (Plugin plugin : plugins) {
      if (plugin.getArtifactId().equals("maven-surefire-plugin")) {
        runnerOf(plugin, "Surefire", UNIT_TESTS, onPath).ifPresent(runners::add);
      } else if (plugin.getArtifactId().equals("maven-failsafe-plugin")
          && !plugin.getExecutions().isEmpty()) {
        runnerOf(plugin, "Failsafe", INTEGRATION_TESTS, onPath).ifPresent(runners::add);
      }
    }
    return runners;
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
                    && Stream.of("includes", "includesFile", "test")
                        .anyMatch(key -> configuration.getChild(key) != null));
  }
}
