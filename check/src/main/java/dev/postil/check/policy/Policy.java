package dev.postil.check.policy;

import dev.postil.check.names.NameMatcher;
import dev.postil.check.settings.YamlValue;
import dev.postil.index.check.engine.Judgement;
import dev.postil.index.check.engine.Severity;
import dev.postil.index.check.engine.Verdict;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a team requires of some elements, or forbids.
 *
 * @param because the team's reason, which each finding starts with
 * @param require the annotations of which an element needs one; empty if it is forbidden
 * @param line where the settings file has it
 */
public record Policy(
    String id, String because, Severity severity, Selector select, List<String> require, int line) {
  private static final List<String> KEYS =
      List.of("id", "because", "severity", "select", "require", "forbid");

  /** Reads the list {@code policies}. No policy may have the id of one of these rules. */
  public static List<Policy> allOf(YamlValue list, Collection<String> rules) {
    List<Policy> policies = new ArrayList<>();
    for (YamlValue item : list.items()) {
      Policy policy = of(item);
      if (rules.stream().anyMatch(policy.id()::equalsIgnoreCase)) {
        throw item.error(policy.id() + " is a rule of Postil's; give the policy another id");
      }
      if (policies.stream().map(Policy::id).anyMatch(policy.id()::equalsIgnoreCase)) {
        throw item.error("two policies have the id " + policy.id());
      }
      policies.add(policy);
    }
    return policies;
  }

  private static Policy of(YamlValue item) {
    Map<String, YamlValue> keys = item.entries("key", KEYS, false);
    YamlValue name = keys.get("id");
    if (name == null) {
      throw item.error("a policy needs an id");
    }
    String id = name.text();
    if (!id.matches("[A-Za-z0-9][\\w.-]*")) {
      throw name.error("an id is made of letters, digits and hyphens, not '" + id + "'");
    }
    YamlValue select = keys.get("select");
    if (select == null) {
      throw item.error("the policy " + id + " needs select");
    }
    List<String> require = Selector.names(keys.get("require"));
    if (require.isEmpty() != Selector.flag(keys.get("forbid"), false)) {
      throw item.error("the policy " + id + " needs either require or 'forbid: true'");
    }
    YamlValue because = keys.get("because");
    YamlValue severity = keys.get("severity");
    String level =
        severity == null
            ? "warning"
            : severity.oneOf("severity", List.of("note", "warning", "error"));
    return new Policy(
        id,
        because == null ? "" : because.text().replaceAll("\\s+", " "),
        Severity.valueOf(level.toUpperCase(Locale.ROOT)),
        Selector.of(select),
        require,
        item.line());
  }

  public boolean forbids() {
    return require.isEmpty();
  }

  /**
   * Takes from the rule {@code never-read} the markers that some policies read, and leaves other
   * rules as they are.
   */
  public static Judgement correct(Judgement judgement, List<Policy> policies) {
    if (!judgement.rule().id().equals("never-read")) {
      return judgement;
    }
    List<Verdict> unread =
        judgement.verdicts().stream()
            .filter(
                verdict -> policies.stream().noneMatch(each -> each.reads(verdict.annotation())))
            .toList();
    return new Judgement(judgement.rule(), unread, judgement.failure());
  }

  private boolean reads(String type) {
    return names().stream()
        .anyMatch(name -> !NameMatcher.matchingWithWildcards(name, List.of(type)).isEmpty());
  }

  /** All the annotations that it names, as they are typed. */
  List<String> names() {
    return Stream.of(select.annotations(), select.within(), select.without(), require)
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** The text of a finding: the team's reason, and then this. */
  String cause(String sentence) {
    return because.isEmpty()
        ? sentence
        : because + (because.matches(".*\\p{Punct}") ? " " : ". ") + sentence;
  }

  /** Its page for the reports, in Markdown. The team's words are escaped, so they stay text. */
  public String page() {
    String demand =
        forbids()
            ? "forbids %s".formatted(either(select.annotations()))
            : "requires a working %s on elements with %s"
                .formatted(either(require), either(select.annotations()));
    return "# %s\n\n%s\n"
        .formatted(
            escape(because.isEmpty() ? id : because.replaceFirst("\\.$", "")),
            escape(
                "This policy of the project's settings %s, where its filters apply."
                    .formatted(demand)));
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\`*_\\[\\]<>&#|~]", "\\\\$0");
  }

  /** {@code @A, @B or @C}. */
  static String either(List<String> names) {
    List<String> written =
        names.stream()
            .map(name -> NameMatcher.hasWildcard(name) ? "@" + name : Verdict.written(name))
            .distinct()
            .toList();
    int last = written.size() - 1;
    return last == 0
        ? written.get(0)
        : String.join(", ", written.subList(0, last)) + " or " + written.get(last);
  }
}
