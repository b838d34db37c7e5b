package dev.postil.check;

import dev.postil.check.policy.Policy;
import dev.postil.check.settings.Exclusion;
import dev.postil.check.settings.YamlValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A team's {@code postil.yaml}: which classes to leave out, how severe each rule is, and its
 * policies.
 */
public final class Settings {
  /** Every rule as it comes, on every class. */
  public static final Settings DEFAULT = new Settings(null, Map.of());

  private static final List<String> KEYS = List.of("exclude", "rules", "policies");
  private static final String OFF = "off";
  private static final List<String> LEVELS = List.of(OFF, "note", "warning", "error");

  private final @Nullable Path file;
  private final List<Policy> policies;
  private final List<Exclusion> exclusions;
  private final Map<String, String> levels = new HashMap<>();

  private Settings(@Nullable Path file, Map<String, YamlValue> sections) {
    this.file = file;
    policies =
        section(sections, "policies")
            .flatMap(
                list ->
                    Policy.allOf(list, Checker.rules().stream().map(RuleDescription::id).toList())
                        .stream())
            .toList();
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
    return new Settings(file, YamlValue.read(file).entries("key", KEYS, true));
  }

  /** Returns the rules that findings can name under these settings, in the order of findings. */
  public List<RuleDescription> rules() {
    return Stream.concat(
            Checker.rules().stream(),
            policies.stream()
                .map(
                    each ->
                        new RuleDescription(
                            each.id(),
                            severity(each.id(), each.severity()),
                            false,
                            Optional.of(each.page()))))
        .toList();
  }

  List<String> ruleIds() {
    return rules().stream().map(RuleDescription::id).toList();
  }

  /** Returns the file that these were read from. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Those that are not switched off. */
  List<Policy> policies() {
    return policies.stream().filter(each -> !isOff(each.id())).toList();
  }

  boolean isPolicy(String rule) {
    return policies.stream().anyMatch(each -> each.id().equals(rule));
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
