package dev.postil.report.format;

import dev.postil.report.OutputFiles;
import dev.postil.report.check.CheckResult;
import java.nio.file.Path;
import java.util.Locale;

/** The files that a check can write. Each is an option of the command and of the plugins. */
public enum ReportFormat {
  SARIF("Write SARIF 2.1.0 to this file too, for code scanning."),
  GITLAB("Write GitLab's code quality report to this file too."),
  MARKDOWN("Write a summary for a pull request to this file too.");

  private final String help;

  ReportFormat(String help) {
    this.help = help;
  }

  /** The option's name in the build plugins. */
  public String option() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String help() {
    return help;
  }

  /**
   * Writes a result.
   *
   * @param module the folder of the module that it stands for; empty for a whole build
   */
  public void write(CheckResult result, String module, Path file) {
    OutputFiles.write(
        file,
        switch (this) {
          case SARIF -> Sarif.of(result, module);
          case GITLAB -> CodeQuality.of(result);
          case MARKDOWN -> MarkdownSummary.of(result);
        });
  }
}
