package dev.postil.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.postil.check.Explanation;
import dev.postil.check.Issue;
import dev.postil.check.Upgrade;
import dev.postil.report.ControlCharacters;
import dev.postil.report.ShortNames;
import dev.postil.report.check.Baseline;
import dev.postil.report.check.CheckResult;
import dev.postil.report.check.UpgradeText;
import dev.postil.report.source.Location;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The findings and the verdicts as the page's script reads them: two tables whose cells are numbers
 * of texts.
 */
final class PageData {
  /** A part of the findings. It is left out if it is empty and has nothing to say of that. */
  private record Part(
      String title, String lead, boolean open, String ifEmpty, List<Issue> findings) {}

  private final CheckResult result;
  private final @Nullable Upgrade upgrade;
  private final Modules modules;
  private final Frameworks frameworks;
  private final Map<String, Integer> texts = new LinkedHashMap<>();

  /** The ids of findings by their rule and element, for the links from the map. */
  private final Map<List<String>, String> links = new HashMap<>();

  private final Map<String, Integer> idCounts = new HashMap<>();
  private final Map<List<String>, Upgrade.Change> changes = new HashMap<>();

  PageData(CheckResult result, @Nullable Upgrade upgrade, Modules modules) {
    this.result = result;
    this.upgrade = upgrade;
    this.modules = modules;
    this.frameworks = new Frameworks(result.evidence().examined().explanations());
    if (upgrade != null) {
      upgrade
          .changes()
          .forEach(
              each ->
                  changes.putIfAbsent(
                      List.of(each.after().element(), each.after().annotation()), each));
    }
  }

  /** A warning that the team can do little about. */
  static boolean isAside(Issue finding) {
    return finding.severity() != Issue.Severity.ERROR
        && (CheckResult.isInLibrary(finding) || finding.harmless());
  }

  private List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    if (upgrade != null) {
      for (UpgradeText.Part part : new UpgradeText(result, upgrade).parts()) {
        boolean first = parts.isEmpty();
        parts.add(
            new Part(
                part.heading(),
                "",
                true,
                first ? "Postil finds no annotation that would stop working in silence." : "",
                part.findings()));
      }
    } else {
      parts.add(
          new Part(
              "",
              "",
              true,
              result.evidence().gaps().isEmpty()
                  ? "No errors or warnings in the application's own code."
                  : "No errors or warnings, but the check is incomplete.",
              findings(each -> !isAside(each) && each.severity() != Issue.Severity.NOTE)));
      parts.add(
          new Part(
              "Notes",
              "These rest on what the author meant, or on what Postil cannot tell. They fail nothing.",
              false,
              "",
              findings(each -> !isAside(each) && each.severity() == Issue.Severity.NOTE)));
      parts.add(
          new Part("In libraries, or harmless here", "", false, "", findings(PageData::isAside)));
    }
    parts.add(new Part("Accepted by the baseline", "", false, "", result.accepted()));
    return parts;
  }

  private List<Issue> findings(Predicate<Issue> which) {
    return result.findings().stream()
        .filter(which)
        .sorted(Comparator.comparing(Issue::severity))
        .toList();
  }

  /** It has no {@code <}, so no text can end the element that holds it. */
  String json() {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      List<Part> parts = parts();
      json.writeStartObject();
      json.writeBooleanField("upgrade", upgrade != null);
      json.writeArrayFieldStart("parts");
      for (Part part : parts) {
        json.writeStartObject();
        json.writeStringField("title", part.title());
        json.writeStringField("lead", part.lead());
        json.writeBooleanField("open", part.open());
        json.writeStringField("ifEmpty", part.ifEmpty());
        json.writeEndObject();
      }
      json.writeEndArray();
      writeTable(
          "findings",
          parts.stream()
              .flatMap(part -> part.findings().stream().map(each -> row(each, part)))
              .toList(),
          json);
      writeTable(
          "uses",
          upgrade == null
              ? result.evidence().examined().explanations().stream()
                  .map(each -> row(each, null))
                  .toList()
              : upgrade.changes().stream().map(each -> row(each.after(), each.before())).toList(),
          json);
      json.writeArrayFieldStart("texts");
      for (String each : texts.keySet()) {
        json.writeString(
            Stream.of(each.split("\n", -1))
                .map(ControlCharacters::escape)
                .collect(Collectors.joining("\n")));
      }
      json.writeEndArray();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private void writeTable(String name, List<Map<String, String>> rows, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart(name);
    json.writeArrayFieldStart("columns");
    for (String column : rows.isEmpty() ? Set.<String>of() : rows.get(0).keySet()) {
      json.writeString(column);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("cells");
    for (Map<String, String> row : rows) {
      for (String cell : row.values()) {
        json.writeNumber(texts.computeIfAbsent(cell, absent -> texts.size()));
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private Map<String, String> row(Issue finding, Part part) {
    Location location = Objects.requireNonNull(result.evidence().issues().get(finding));
    String element = ShortNames.ofId(finding.element());
    String inPackage = packageOf(element);
    Map<String, String> row = new LinkedHashMap<>();
    row.put("id", idOf(finding));
    row.put("part", part.title());
    row.put("count", String.valueOf(upgrade == null ? 1 : finding.subjects().size()));
    row.put("rule", finding.rule());
    row.put("severity", finding.severity().label());
    row.put("verdict", finding.severity() == Issue.Severity.NOTE ? "unknown" : "dead");
    row.put("cause", finding.cause());
    row.put("detail", finding.detail().orElse(""));
    row.put(
        "subjects",
        String.join(
            " ",
            finding
                .annotation()
                .map(type -> List.of("@" + ShortNames.simpleName(type), type))
                .orElse(List.of())));
    row.put("package", inPackage);
    row.put("element", element.substring(inPackage.isEmpty() ? 0 : inPackage.length() + 1));
    row.put(
        "module",
        finding.source().isEmpty() || isAside(finding) ? "" : modules.nameOf(finding.source()));
    row.put(
        "place",
        finding.file().isPresent()
            ? ShortNames.fileAndLine(finding.file(), finding.line())
            : modules.nameOf(finding.source()));
    row.put("line", String.valueOf(location.line()));
    row.put("firstLine", String.valueOf(location.firstLineOfExcerpt()));
    row.put("code", location.excerpt());
    Optional<Explanation> before =
        finding
            .annotation()
            .map(type -> changes.get(List.of(finding.element(), type)))
            .map(Upgrade.Change::before);
    putBefore(before.orElse(null), row);
    return row;
  }

  /** From what a baseline goes by, so that a link still works when lines have moved. */
  private String idOf(Issue finding) {
    String hash =
        UUID.nameUUIDFromBytes(String.join("\n", Baseline.entriesOf(finding)).getBytes(UTF_8))
            .toString()
            .substring(0, 8);
    int number = idCounts.merge(hash, 1, Integer::sum);
    String id = "f-" + hash + (number == 1 ? "" : "-" + number);
    links.putIfAbsent(List.of(finding.rule(), finding.element()), id);
    // A rule's only finding stands for all that it calls dead.
    links.merge(List.of(finding.rule()), id, (one, another) -> "");
    return id;
  }

  private Map<String, String> row(Explanation use, @Nullable Explanation before) {
    String[] halves = ShortNames.ofId(use.element()).split("#", 2);
    boolean isPackage = use.file().filter(file -> file.endsWith("package-info.java")).isPresent();
    String inPackage = isPackage ? halves[0] : packageOf(halves[0]);
    String rule = use.rule().orElse("");
    Map<String, String> row = new LinkedHashMap<>();
    row.put("framework", frameworks.of(use.annotation()));
    row.put("package", inPackage);
    row.put(
        "class",
        isPackage
            ? "package-info"
            : halves[0].substring(inPackage.isEmpty() ? 0 : inPackage.length() + 1));
    row.put("member", halves.length == 1 ? "" : halves[1]);
    row.put("annotation", "@" + ShortNames.simpleName(use.annotation()));
    row.put("type", use.annotation());
    row.put("verdict", use.verdict().label());
    row.put("because", use.because());
    row.put("rule", rule);
    row.put(
        "finding",
        Stream.of(List.of(rule, use.element()), List.of(rule, halves[0]), List.of(rule))
            .filter(key -> key.size() > 1 || use.verdict() == Explanation.Verdict.DEAD)
            .map(links::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(""));
    row.put("module", modules.nameOf(use.source()));
    putBefore(before, row);
    return row;
  }

  private void putBefore(@Nullable Explanation before, Map<String, String> row) {
    if (upgrade != null) {
      row.put("before", before == null ? "" : before.verdict().label());
      row.put("beforeBecause", before == null ? "" : before.because());
    }
  }

  private static String packageOf(String element) {
    String type = element.split("#", 2)[0];
    return type.substring(0, Math.max(0, type.lastIndexOf('.')));
  }
}
