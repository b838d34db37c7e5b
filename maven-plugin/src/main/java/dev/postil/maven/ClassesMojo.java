package dev.postil.maven;

import dev.postil.index.Problem;
import dev.postil.report.ControlCharacters;
import dev.postil.report.Plurals;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that reads the project's compiled classes, if it has any. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class ClassesMojo extends AbstractMojo {
  /** The folder of the project's compiled classes. */
  @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true, required = true)
  File classesDirectory;

  /** Whether to do nothing. */
  @Parameter(property = "postil.skip", defaultValue = "false")
  boolean skip;

  abstract void execute(Path classes) throws IOException, MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    Path classes = classesDirectory.toPath();
    try {
      if (skip) {
        getLog().info("Skipped");
      } else if (hasClasses(classes)) {
        execute(classes);
      } else {
        getLog().info("No classes in " + classes);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new MojoExecutionException("Cannot use " + classes + ": " + e, e);
    }
  }

  private static boolean hasClasses(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> files = Files.walk(folder.toRealPath())) {
      return files.anyMatch(file -> file.toString().endsWith(".class"));
    }
  }

  /** Logs the problems, and fails the build if any input was lost. */
  final void failOnUnreadInput(List<Problem> problems) throws MojoFailureException {
    int lost = 0;
    for (Problem problem : problems) {
      if (problem.isError()) {
        getLog().error(ControlCharacters.escape(problem.toString()));
        lost++;
      } else {
        getLog().info(ControlCharacters.escape(problem.toString()));
      }
    }
    if (lost > 0) {
      throw new MojoFailureException(
          "Postil could not read " + Plurals.count(lost, "file") + "; see the errors above");
    }
  }
}
