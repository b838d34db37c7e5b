package dev.postil.report.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import dev.postil.check.Issue;
import dev.postil.index.Problem;
import dev.postil.report.ControlCharacters;
import dev.postil.report.OutputFiles;
import dev.postil.report.ShortNames;
import dev.postil.report.Version;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Writes a check's result as SARIF 2.1.0, with all that GitHub's code scanning requires. */
public final class Sarif {
  private final JsonGenerator json;
  private final CheckResult result;
  private final WorkingTree workingTree;
  private final Map<List<String>, Integer> occurrences = new HashMap<>();

  private Sarif(JsonGenerator json, CheckResult result, WorkingTree workingTree) {
    this.json = json;
    this.result = result;
    this.workingTree = workingTree;
  }

  /**
   * Writes the findings that the text lists or that fail the check, accepted or not.
   *
   * @param category what tells this log from those of other modules; empty if there are none
   */
  public static void write(
      CheckResult result,
      List<Problem> problems,
      WorkingTree workingTree,
      String category,
      Path file) {
    StringWriter text = new StringWriter();
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(indenter).withArrayIndenter(indenter));
      new Sarif(json, result, workingTree).writeLog(problems, category);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    OutputFiles.write(file, text + "\n");
  }

  private void writeLog(List<Problem> problems, String category) throws IOException {
    json.writeStartObject();
    json.writeStringField("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
    json.writeStringField("version", "2.1.0");
    startOnlyItem("runs");
    writeTool();
    if (!category.isEmpty()) {
      writeSingle("automationDetails", "id", "postil/" + category + "/");
    }
    writeInvocation(problems);
    json.writeArrayFieldStart("results");
    for (Issue finding : result.accepted()) {
      writeResult(finding, true);
    }
    for (Issue finding : result.findings()) {
      writeResult(finding, false);
    }
    json.writeEndArray();
    endOnlyItem();
    json.writeEndObject();
  }

  private void writeTool() throws IOException {
    json.writeObjectFieldStart("tool");
    json.writeObjectFieldStart("driver");
    json.writeStringField("name", "Postil");
    json.writeStringField("version", Version.current());
    json.writeArrayFieldStart("rules");
    for (dev.postil.index.Finding.Rule rule : dev.postil.index.Finding.Rule.values()) {
      RuleHelp help = RuleHelp.of(rule);
      json.writeStartObject();
      json.writeStringField("id", rule.label());
      writeText("shortDescription", help.title());
      writeText("fullDescription", help.title() + ". " + help.effect());
      writeText("help", help.effect() + " " + help.remedy());
      writeSingle("defaultConfiguration", "level", rule.severity().label());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndObject();
  }

  /** Lists the scan's problems, which tell why results may be missing. */
  private void writeInvocation(List<Problem> problems) throws IOException {
    startOnlyItem("invocations");
    json.writeBooleanField("executionSuccessful", problems.stream().noneMatch(Problem::isError));
    json.writeArrayFieldStart("toolExecutionNotifications");
    for (Problem problem : problems) {
      writeNotification(problem.isError() ? "error" : "note", problem.toString());
    }
    for (TextReport.Note note : new TextReport(result).notes()) {
      writeNotification("note", (note.text() + " " + String.join("; ", note.items())).strip());
    }
    json.writeEndArray();
    endOnlyItem();
  }

  private void writeNotification(String level, String text) throws IOException {
    json.writeStartObject();
    json.writeStringField("level", level);
    writeText("message", text);
    json.writeEndObject();
  }

  private void writeResult(Issue finding, boolean accepted) throws IOException {
    String fingerprint = fingerprint(finding);
    if (!result.isShown(finding) && (accepted || !result.fails(finding))) {
      return;
    }
    json.writeStartObject();
    json.writeStringField("ruleId", finding.rule());
    json.writeStringField("level", finding.severity().label());
    writeText(
        "message",
        ShortNames.ofId(finding.element())
            + (finding.file().isEmpty() || CheckResult.isInLibrary(finding)
                ? " in " + finding.source()
                : "")
            + ": "
            + finding.message());
    writeLocation(finding);
    // Code scanning reads no other key. It would hash the line, which a class or a field lacks.
    writeSingle("partialFingerprints", "primaryLocationLineHash", fingerprint);
    if (result.options().baseline() != null || result.wroteBaseline()) {
      json.writeStringField("baselineState", accepted ? "unchanged" : "new");
      json.writeArrayFieldStart("suppressions");
      if (accepted) {
        json.writeStartObject();
        json.writeStringField("kind", "external");
        json.writeStringField("justification", "Accepted in the baseline.");
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  /** Hashes the finding's baseline entries, so that new lines or versions do not change it. */
  private String fingerprint(Issue finding) {
    List<String> entries = Baseline.entriesOf(finding);
    UUID hash = UUID.nameUUIDFromBytes(String.join("\n", entries).getBytes(UTF_8));
    return hash.toString().replace("-", "") + ":" + occurrences.merge(entries, 1, Integer::sum);
  }

  private void writeLocation(Issue finding) throws IOException {
    WorkingTree.Location location = workingTree.locate(finding);
    startOnlyItem("locations");
    json.writeObjectFieldStart("physicalLocation");
    writeSingle("artifactLocation", "uri", location.uri());
    json.writeObjectFieldStart("region");
    json.writeNumberField("startLine", location.line());
    json.writeEndObject();
    json.writeEndObject();
    startOnlyItem("logicalLocations");
    json.writeStringField("fullyQualifiedName", ControlCharacters.escape(finding.element()));
    endOnlyItem();
    endOnlyItem();
  }

  private void writeText(String key, String text) throws IOException {
    writeSingle(key, "text", ControlCharacters.escape(workingTree.shortenPaths(text)));
  }

  /** An object with one key. */
  private void writeSingle(String name, String key, String value) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField(key, value);
    json.writeEndObject();
  }

  /** An array with one object. */
  private void startOnlyItem(String name) throws IOException {
    json.writeArrayFieldStart(name);
    json.writeStartObject();
  }

  private void endOnlyItem() throws IOException {
    json.writeEndObject();
    json.writeEndArray();
  }
}
