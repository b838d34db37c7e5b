package dev.postil.report.check;

import java.util.Locale;

/** The files that a check can write. Each is an option of the command and of the plugins. */
public enum ReportFormat {
  SARIF("Write SARIF 2.1.0 to this file too, for code scanning."),
  GITLAB("Write GitLab's code quality report to this file too."),
  MARKDOWN("Write a summary for a pull request to this file too."),
  HTML("Write one page with the findings and a map of all annotations to this file too.");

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
}
