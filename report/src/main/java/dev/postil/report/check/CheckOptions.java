package dev.postil.report.check;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.postil.report.OutputFiles;
import dev.postil.report.ReportException;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options of a check.
 *
 * @param all whether to list the libraries' warnings and the harmless ones too
 * @param baseline the findings to accept; it is not read if a new one is written
 */
public record CheckOptions(
    OptionNameStyle syntax,
    Set<String> ignored,
    boolean failsOnWarnings,
    boolean all,
    @Nullable Path baseline,
    @Nullable Path writeBaseline,
    @Nullable Path sarif) {

  /**
   * Takes the options as people type them.
   *
   * @throws ReportException if one is wrong
   */
  public static CheckOptions parse(
      OptionNameStyle syntax,
      List<String> ignore,
      String failOn,
      boolean all,
      @Nullable File baselineFile,
      @Nullable File writeBaselineFile,
      @Nullable File sarifFile) {
    Path baseline = path(syntax.option("baseline"), baselineFile);
    Path writeBaseline = path(syntax.option("writeBaseline"), writeBaselineFile);
    Path sarif = path(syntax.option("sarif"), sarifFile);
    refuseArchive(syntax.option("writeBaseline"), writeBaseline);
    refuseArchive(syntax.option("sarif"), sarif);
    if (isSameFile(sarif, baseline) || isSameFile(sarif, writeBaseline)) {
      throw new ReportException(
          syntax.option("sarif") + ": " + sarif + " is the baseline too; name another file");
    }
    return new CheckOptions(
        syntax,
        rules(syntax, ignore),
        failsOnWarnings(syntax, failOn),
        all,
        baseline,
        writeBaseline,
        sarif);
  }

  private static @Nullable Path path(String option, @Nullable File file) {
    if (file != null && file.getPath().isBlank()) {
      throw new ReportException(option + " needs the name of a file");
    }
    try {
      return file == null ? null : file.toPath();
    } catch (InvalidPathException e) {
      throw new ReportException(option + ": " + e.getMessage());
    }
  }

  private static Set<String> rules(OptionNameStyle syntax, List<String> typed) {
    try {
      return typed.stream()
          .filter(Objects::nonNull) // An empty element of a POM.
          .flatMap(labels -> Stream.of(labels.split(",", -1)))
          .filter(label -> !label.isBlank())
          .map(
              label ->
                  RuleIds.find(label)
                      .orElseThrow(
                          () ->
                              new IllegalArgumentException(
                                  "There is no rule called '"
                                      + label
                                      + "'. The rules are "
                                      + String.join(", ", RuleIds.all()))))
          .collect(toUnmodifiableSet());
    } catch (IllegalArgumentException e) {
      throw new ReportException(syntax.option("ignore") + ": " + e.getMessage());
    }
  }

  private static boolean failsOnWarnings(OptionNameStyle syntax, String failOn) {
    return switch (failOn.strip().toLowerCase(Locale.ROOT)) {
      case "error" -> false;
      case "warning" -> true;
      default ->
          throw new ReportException(
              syntax.option("failOn") + " takes error or warning, not '" + failOn + "'");
    };
  }

  private static void refuseArchive(String option, @Nullable Path output) {
    if (output != null && OutputFiles.holdsClasses(output)) {
      throw new ReportException(
          "%s: %s is an archive or a class file, and would be overwritten; name the file to write"
              .formatted(option, output));
    }
  }

  private static boolean isSameFile(@Nullable Path one, @Nullable Path other) {
    return one != null
        && other != null
        && one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }
}
