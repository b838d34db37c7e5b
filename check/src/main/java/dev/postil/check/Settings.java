package dev.postil.check;

import dev.postil.check.settings.Exclusion;
import dev.postil.check.settings.YamlValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A team's {@code postil.yaml}: which classes to leave out, and how severe each rule is. */
public final class Settings {
  /** Every rule as it comes, on every class. */
  public static final Settings DEFAULT = new Settings(Map.of());

  private static final List<String> KEYS = List.of("exclude", "rules");
  private static final String OFF = "off";
  private static final List<String> LEVELS = List.of(OFF, "note", "warning", "error");

  private final List<Exclusion> exclusions;
  private final Map<String, String> levels = new HashMap<>();

  private Settings(Map<String, YamlValue> sections) {
    exclusions =
        section(sections, "exclude")
            .flatMap(list -> list.items().stream())
            .map(Exclusion::of)
            .toList();
    section(sections, "rules")
        .flatMap(rules -> rules.entries("rule", ruleIds(), false).entrySet().stream())
        .forEach(rule -> levels.put(rule.getKey(), rule.getValue().oneOf("severity", LEVELS)));
  }

  private static Stream<YamlValue> section(Map<String, YamlValue> sections, String key) {
    return Stream.ofNullable(sections.get(key));
  }

  /**
   * Reads a file.
   *
   * @throws IllegalArgumentException if it is wrong; the message starts with the file and line
   */
  public static Settings read(Path file) throws IOException {
    return new Settings(YamlValue.read(file).entries("key", KEYS, true));
  }

  /** Returns the rules that findings can name under these settings, in the order of findings. */
  public List<RuleDescription> rules() {
    return Checker.rules();
  }

  List<String> ruleIds() {
    return rules().stream().map(RuleDescription::id).toList();
  }

  List<Exclusion> exclusions() {
    return exclusions;
  }

  boolean isOff(String rule) {
    return OFF.equals(levels.get(rule));
  }

  /** The severity of a finding of a rule that is not off. */
  Issue.Severity severity(String rule, Enum<?> given) {
    return Issue.Severity.valueOf(levels.getOrDefault(rule, given.name()).toUpperCase(Locale.ROOT));
  }
}
