package dev.postil.maven;

import dev.postil.report.ControlCharacters;
import dev.postil.report.ReportException;
import dev.postil.report.plugin.BuildLog;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that reads the project's compiled classes. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class AbstractPostilMojo extends AbstractMojo {
  /** The folder of the project's compiled classes. */
  @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true, required = true)
  File classesDirectory;

  /** Whether to leave the goal out. */
  @Parameter(property = "postil.skip", defaultValue = "false")
  boolean skip;

  abstract void execute(Path classes, BuildLog log) throws IOException;

  abstract void whenSkipped(Path classes, BuildLog log) throws IOException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    Path classes = classesDirectory.toPath();
    BuildLog log =
        new BuildLog(getLog()::info, getLog()::warn, getLog()::error, System.out::println);
    try {
      if (skip) {
        getLog().info("Skipped");
        whenSkipped(classes, log);
      } else {
        execute(classes, log);
      }
    } catch (ReportException e) {
      throw new MojoFailureException(ControlCharacters.escape(String.valueOf(e.getMessage())));
    } catch (IOException | UncheckedIOException e) {
      throw new MojoExecutionException("Cannot use " + classes + ": " + e, e);
    }
  }
}
