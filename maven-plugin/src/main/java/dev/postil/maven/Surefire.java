package dev.postil.maven;

import java.util.List;
import java.util.Objects;
import org.apache.maven.model.Plugin;

/** What Surefire and Failsafe add to the test class path. */
final class Surefire {
  private Surefire() {}

  /**
   * Whether they run JUnit 4 tests beside Jupiter's with no Vintage engine among the project's
   * dependencies. Before 2.22 they know only JUnit 4, and from 3.6 they add that engine themselves.
   */
  static boolean runsJUnit4(List<Plugin> plugins) {
    return plugins.stream()
        .filter(plugin -> plugin.getArtifactId().matches("maven-(surefire|failsafe)-plugin"))
        .anyMatch(plugin -> !needsVintage(plugin.getVersion()) || bringsRunner(plugin));
  }

  private static boolean needsVintage(String version) {
    return Objects.toString(version).matches("(2\\.22|3\\.[0-5])\\..*");
  }

  private static boolean bringsRunner(Plugin plugin) {
    return plugin.getDependencies().stream()
        .anyMatch(each -> each.getArtifactId().matches("junit-vintage-engine|surefire-junit47?"));
  }
}
