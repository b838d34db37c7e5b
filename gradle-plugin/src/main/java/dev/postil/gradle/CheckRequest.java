package dev.postil.gradle;

import dev.postil.report.ControlCharacters;
import dev.postil.report.OutputFiles;
import dev.postil.report.ReportException;
import dev.postil.report.check.CheckOptions;
import dev.postil.report.check.OptionNameStyle;
import dev.postil.report.plugin.BuildCheck;
import dev.postil.report.plugin.BuildLog;
import dev.postil.report.plugin.BuildModule;
import java.io.File;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.gradle.api.logging.Logger;
import org.gradle.api.logging.Logging;
import org.gradle.api.tasks.VerificationException;
import org.jspecify.annotations.Nullable;

/** One run of {@link PostilCheck}, in a form that can be sent to another JVM. */
record CheckRequest(
    BuildModule module,
    List<String> ignore,
    String failOn,
    boolean all,
    @Nullable File baseline,
    @Nullable File writeBaseline,
    @Nullable File sarif,
    File report)
    implements Serializable {

  void run() {
    Logger logger = Logging.getLogger(PostilCheck.class);
    StringBuilder text = new StringBuilder();
    BuildLog log =
        new BuildLog(
            copying(logger::lifecycle, text),
            copying(logger::warn, text),
            copying(logger::error, text));
    try {
      CheckOptions options =
          CheckOptions.parse(
              OptionNameStyle.GRADLE, ignore, failOn, all, baseline, writeBaseline, sarif);
      BuildCheck.run(module, options, log);
    } catch (ReportException e) {
      String message = ControlCharacters.escape(String.valueOf(e.getMessage()));
      text.append(message).append('\n');
      throw new VerificationException(message);
    } finally {
      OutputFiles.write(report.toPath(), text.toString());
    }
  }

  private static Consumer<String> copying(Consumer<String> level, StringBuilder text) {
    return level.andThen(line -> text.append(line).append('\n'));
  }
}
