package dev.postil.report.check;

import dev.postil.check.RuleDescription;
import dev.postil.check.Settings;
import dev.postil.check.names.Suggestions;
import dev.postil.report.OutputFiles;
import dev.postil.report.ReportException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The options of a check.
 *
 * @param all whether to list the notes, the libraries' warnings and the harmless ones too
 * @param forGitHub whether to print workflow commands
 * @param baseline the findings to accept; it is not read if a new one is written
 */
public record CheckOptions(
    OptionNameStyle syntax,
    Settings settings,
    Set<String> ignored,
    FailOn failOn,
    boolean all,
    boolean forGitHub,
    @Nullable Path baseline,
    @Nullable Path writeBaseline,
    Map<ReportFormat, Path> reports) {

  /** The least severity that fails a check. */
  public enum FailOn {
    ERROR,
    WARNING,
    NEVER
  }

  /**
   * Takes the options as people type them.
   *
   * @param typed those that were given, by their names in the build plugins. A list has commas.
   * @param folder where to look for {@code postil.yaml}
   * @param inputs the files and folders that are read, and so must not be written
   * @throws ReportException if one is wrong
   */
  public static CheckOptions parse(
      OptionNameStyle syntax, Map<String, String> typed, Path folder, List<Path> inputs) {
    Path config = path(syntax, typed, "config");
    Optional<Path> settingsFile = config != null ? Optional.of(config) : SettingsFile.in(folder);
    Settings settings = settingsFile.map(SettingsFile::read).orElse(Settings.DEFAULT);
    Path baseline = path(syntax, typed, "baseline");
    Path writeBaseline = path(syntax, typed, "writeBaseline");
    List<Path> read = new ArrayList<>(inputs);
    settingsFile.ifPresent(read::add);
    Map<Path, String> taken = new LinkedHashMap<>();
    if (writeBaseline != null) {
      OutputFiles.refuseInput(syntax.option("writeBaseline"), writeBaseline, read);
      taken.put(writeBaseline, "the baseline");
    }
    if (baseline != null) {
      taken.put(baseline, "the baseline");
    }
    Map<ReportFormat, Path> reports = new EnumMap<>(ReportFormat.class);
    for (ReportFormat format : ReportFormat.values()) {
      Path file = path(syntax, typed, format.option());
      if (file != null) {
        claim(syntax.option(format.option()), file, taken);
        OutputFiles.refuseInput(syntax.option(format.option()), file, read);
        reports.put(format, file);
      }
    }
    return new CheckOptions(
        syntax,
        settings,
        rules(syntax, typed.getOrDefault("ignore", ""), settings),
        FailOn.valueOf(choice(syntax, typed, "failOn", "error", "warning", "never")),
        Boolean.parseBoolean(typed.get("all")),
        choice(syntax, typed, "format", "text", "github").equals("GITHUB"),
        baseline,
        writeBaseline,
        reports);
  }

  private static void claim(String option, Path file, Map<Path, String> taken) {
    taken.forEach(
        (other, what) -> {
          if (OutputFiles.isSame(file, other)) {
            throw new ReportException(
                "%s: %s is %s too; name another file".formatted(option, file, what));
          }
        });
    taken.put(file, "the file of " + option);
  }

  private static @Nullable Path path(
      OptionNameStyle syntax, Map<String, String> typed, String name) {
    String file = typed.get(name);
    if (file != null && file.isBlank()) {
      throw new ReportException(syntax.option(name) + " needs the name of a file");
    }
    try {
      return file == null ? null : Path.of(file);
    } catch (InvalidPathException e) {
      throw new ReportException(syntax.option(name) + ": " + e.getMessage());
    }
  }

  /** One of some words, in upper case. The first is the default. */
  private static String choice(
      OptionNameStyle syntax, Map<String, String> typed, String name, String... choices) {
    String value = typed.getOrDefault(name, choices[0]);
    List<String> words = List.of(choices);
    if (words.stream().noneMatch(value.strip()::equalsIgnoreCase)) {
      throw new ReportException(
          "%s takes %s or %s, not '%s'"
              .formatted(
                  syntax.option(name),
                  String.join(", ", words.subList(0, words.size() - 1)),
                  words.get(words.size() - 1),
                  value));
    }
    return value.strip().toUpperCase(Locale.ROOT);
  }

  private static Set<String> rules(OptionNameStyle syntax, String typed, Settings settings) {
    List<String> known = ruleIds(settings);
    Set<String> rules = new HashSet<>();
    for (String label : typed.split(",", -1)) {
      Optional<String> rule = known.stream().filter(label.strip()::equalsIgnoreCase).findFirst();
      if (rule.isEmpty() && !label.isBlank()) {
        String near = Suggestions.didYouMean(label.strip(), known);
        throw new ReportException(
            "%s: There is no rule called '%s'%s"
                .formatted(
                    syntax.option("ignore"),
                    label,
                    near.isEmpty() ? ". The rules are " + String.join(", ", known) : near));
      }
      rule.ifPresent(rules::add);
    }
    return rules;
  }

  private static List<String> ruleIds(Settings settings) {
    return settings.rules().stream().map(RuleDescription::id).toList();
  }

  /** In the order of findings. */
  public List<String> ruleIds() {
    return ruleIds(settings);
  }

  public CheckOptions failingOn(FailOn other) {
    return new CheckOptions(
        syntax, settings, ignored, other, all, forGitHub, baseline, writeBaseline, reports);
  }
}
