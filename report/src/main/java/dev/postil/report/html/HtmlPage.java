package dev.postil.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import dev.postil.check.Explanation;
import dev.postil.check.Issue;
import dev.postil.check.Upgrade;
import dev.postil.index.Problem;
import dev.postil.report.ControlCharacters;
import dev.postil.report.Plurals;
import dev.postil.report.Version;
import dev.postil.report.check.CheckResult;
import dev.postil.report.check.Evidence;
import dev.postil.report.check.TextReport;
import dev.postil.report.check.UpgradeText;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fills the page's template. Its script draws the findings and the map from {@link PageData}. */
public final class HtmlPage {
  private static final int NAMED_MODULES = 3;
  private static final int CAUSES_WITHOUT_SCRIPT = 100;

  private final CheckResult result;
  private final @Nullable Upgrade upgrade;
  private final Modules modules;

  private HtmlPage(CheckResult result, @Nullable Upgrade upgrade) {
    this.result = result;
    this.upgrade = upgrade;
    this.modules =
        new Modules(result.evidence().examined().explanations().stream().map(Explanation::source));
  }

  /** The page of a check, or of the findings of an upgrade. */
  public static String of(CheckResult result, @Nullable Upgrade upgrade) {
    StringWriter page = new StringWriter();
    new DefaultMustacheFactory()
        .compile(new StringReader(resource("page.mustache")), "page")
        .execute(page, new HtmlPage(result, upgrade).values());
    return page.toString();
  }

  private Map<String, Object> values() {
    String style = resource("page.css");
    String script = resource("page.js");
    TextReport text = new TextReport(result);
    return Map.ofEntries(
        Map.entry("title", ControlCharacters.escape(title())),
        Map.entry("version", Version.current()),
        Map.entry("upgrade", upgrade != null),
        Map.entry(
            "summary", upgrade == null ? summary() : new UpgradeText(result, upgrade).summary()),
        Map.entry("gaps", printable(result.evidence().gaps().stream())),
        Map.entry(
            "causes",
            printable(
                text.groups().stream()
                    .limit(CAUSES_WITHOUT_SCRIPT)
                    .map(
                        group ->
                            "%s (%s): %s"
                                .formatted(group.rule(), group.items().size(), group.cause())))),
        Map.entry("facts", facts()),
        Map.entry(
            "notes",
            printable(
                Stream.concat(
                    result.evidence().problems().stream()
                        .filter(Problem::isError)
                        .map(Problem::toString),
                    text.notes().stream()
                        .map(
                            note ->
                                (note.text() + " " + String.join("; ", note.items())).strip())))),
        Map.entry("rules", rules()),
        Map.entry("data", new PageData(result, upgrade, modules).json()),
        Map.entry("style", style),
        Map.entry("styleHash", hash(style)),
        Map.entry("script", script),
        Map.entry("scriptHash", hash(script)));
  }

  private String title() {
    List<String> names = modules.applications();
    return names.isEmpty()
        ? "Annotations"
        : String.join(", ", names.subList(0, Math.min(names.size(), NAMED_MODULES)))
            + (names.size() > NAMED_MODULES
                ? " and " + (names.size() - NAMED_MODULES) + " more"
                : "");
  }

  private String summary() {
    List<String> counts = new ArrayList<>();
    for (Issue.Severity severity : Issue.Severity.values()) {
      counts.add(
          Plurals.count(
              result.findings().stream()
                  .filter(each -> each.severity() == severity && !PageData.isAside(each))
                  .count(),
              severity.label()));
    }
    return String.join(", ", counts)
        + (result.accepted().isEmpty() ? "" : ", " + result.accepted().size() + " accepted");
  }

  private List<Map<String, String>> facts() {
    Evidence evidence = result.evidence();
    Set<String> leftOut = new TreeSet<>(evidence.silentRules());
    leftOut.addAll(result.options().ignored());
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "Own classes",
        evidence.examined().ownClasses()
            + (modules.names().isEmpty() ? "" : ", in " + String.join(", ", modules.names())));
    if (upgrade != null) {
      facts.put("Frameworks today", frameworks(upgrade.before().frameworks()));
    }
    facts.put(
        upgrade == null ? "Frameworks" : "New frameworks",
        frameworks(evidence.examined().frameworks()));
    facts.put(
        "Rules that ran",
        String.valueOf(
            result.options().ruleIds().stream().filter(rule -> !leftOut.contains(rule)).count()));
    facts.put("Rules left out", String.join(", ", leftOut));
    facts.put(
        "Suppressed",
        evidence.suppressed() == 0
            ? ""
            : Plurals.count(evidence.suppressed(), "finding") + ", by @SuppressPostil");
    return facts.entrySet().stream()
        .filter(fact -> !fact.getValue().isEmpty())
        .map(
            fact ->
                Map.of("name", fact.getKey(), "value", ControlCharacters.escape(fact.getValue())))
        .toList();
  }

  private static String frameworks(List<String> names) {
    return names.isEmpty() ? "none that Postil knows" : String.join(", ", names);
  }

  private List<Map<String, String>> rules() {
    Set<String> named =
        result.evidence().issues().keySet().stream().map(Issue::rule).collect(Collectors.toSet());
    return result.options().settings().rules().stream()
        .filter(rule -> named.contains(rule.id()))
        .map(
            rule -> {
              RulePage page = RulePage.of(rule.page());
              return Map.of("id", rule.id(), "title", page.title(), "html", page.html());
            })
        .toList();
  }

  private static List<String> printable(Stream<String> texts) {
    return texts.map(ControlCharacters::escape).toList();
  }

  /** With the line ends that a browser hashes. */
  private static String resource(String name) {
    try (InputStream in = HtmlPage.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8)
          .replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The page's security policy lets only these two texts run, and nothing load. */
  private static String hash(String text) {
    try {
      return "sha256-"
          + Base64.getEncoder()
              .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
