package dev.postil.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;

/**
 * Resolves the test class path on demand. If the goal asked Maven for it, {@code mvn compile
 * postil:check} would fail wherever a module depends on another's test jar.
 */
final class TestDependencies {
  private TestDependencies() {}

  static List<Path> resolve(
      ProjectDependenciesResolver resolver, MavenSession session, MavenProject project)
      throws DependencyResolutionException {
    return resolver
        .resolve(new DefaultDependencyResolutionRequest(project, session.getRepositorySession()))
        .getDependencies()
        .stream()
        .filter(
            each ->
                Boolean.parseBoolean(each.getArtifact().getProperty("constitutesBuildPath", "")))
        .map(each -> each.getArtifact().getFile().toPath())
        .toList();
  }
}
