package dev.postil.report.format;

import dev.postil.check.Upgrade;
import dev.postil.report.OutputFiles;
import dev.postil.report.check.CheckResult;
import dev.postil.report.check.ReportFormat;
import dev.postil.report.html.HtmlPage;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Writes the files of a check. */
public final class Reports {
  private Reports() {}

  /**
   * Writes a result.
   *
   * @param module the folder of the module that it stands for; empty for a whole build
   */
  public static void write(ReportFormat format, CheckResult result, String module, Path file) {
    write(format, result, null, module, file);
  }

  /** As the other {@code write}, where the result may be that of an upgrade. */
  public static void write(
      ReportFormat format,
      CheckResult result,
      @Nullable Upgrade upgrade,
      String module,
      Path file) {
    OutputFiles.write(
        file,
        switch (format) {
          case SARIF -> Sarif.of(result, module);
          case GITLAB -> CodeQuality.of(result);
          case MARKDOWN -> MarkdownSummary.of(result);
          case HTML -> HtmlPage.of(result, upgrade);
        });
  }
}
