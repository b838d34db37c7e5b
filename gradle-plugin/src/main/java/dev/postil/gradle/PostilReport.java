package dev.postil.gradle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/** Prints the findings of a {@link PostilCheck} that was up to date or came from the cache. */
@UntrackedTask(because = "It only prints")
abstract class PostilReport extends DefaultTask {
  @Inject
  public PostilReport() {}

  @Internal
  public abstract RegularFileProperty getReport();

  /** The file by which the check tells that it has run, and so has printed them itself. */
  @Internal
  public abstract RegularFileProperty getPrintedMark();

  @TaskAction
  void print() throws IOException {
    Path report = getReport().get().getAsFile().toPath();
    if (!Files.deleteIfExists(getPrintedMark().get().getAsFile().toPath())
        && Files.exists(report)) {
      for (String line : Files.readAllLines(report)) {
        getLogger().log(line.startsWith("::") ? LogLevel.QUIET : LogLevel.WARN, line);
      }
    }
  }
}
