package dev.postil.cli.command;

import dev.postil.check.CheckReport;
import dev.postil.check.Explanation;
import dev.postil.check.Explanation.Verdict;
import dev.postil.check.names.NameMatcher;
import dev.postil.check.names.Suggestions;
import dev.postil.cli.terminal.JsonLines;
import dev.postil.cli.terminal.Terminal;
import dev.postil.report.ReportException;
import dev.postil.report.ShortNames;
import dev.postil.report.source.WorkingTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code postil explain}. */
final class ExplainCommand implements Command {
  private static final List<String> VERDICTS =
      Stream.of(Verdict.values()).map(Verdict::label).toList();

  @Override
  public void declare(CommandSpecBuilder spec) {
    spec.summary("Say of each annotation whether it is in effect, and why.")
        .operand("NAME", "The application's own elements: Shop, Shop#save, 'com.acme.*' or '*'.")
        .repeatableOption(
            "--verdict",
            "VERDICT",
            "Only these verdicts: " + String.join(", ", VERDICTS) + ".",
            VERDICTS.toArray(String[]::new))
        .repeatableOption(
            "--annotation", "NAME", "Only these annotations, such as Transactional or 'jakarta.*'.")
        .option(CheckCommand.configOption())
        .examples(
            "postil explain Checkout#pay app.jar",
            "postil explain '*' app.jar --annotation PreAuthorize",
            "# What could Postil not judge?",
            "postil explain '*' app.jar --verdict unknown");
  }

  @Override
  public ExitStatus run(CommandContext context) throws IOException {
    Set<Verdict> verdicts = verdicts(context.commaSeparated("--verdict"));
    Set<String> annotations =
        AnnotationPatternResolver.parse("--annotation", context.values("--annotation"));
    CheckReport report = context.check(CheckCommand.options(context).settings());
    Terminal terminal = context.terminal();
    Stream.concat(report.gaps().stream(), report.notices().stream())
        .forEach(notice -> terminal.printMessage("note: " + notice));
    List<Explanation> all = report.explanations();
    Set<String> ids = distinct(all, Explanation::element);
    ElementPattern pattern = ElementPattern.of(context.operand(), ids);
    Set<String> elements = pattern.matching(ids);
    if (elements.isEmpty()) {
      terminal.printMessage(
          "no annotated element of the application's own matches "
              + context.operand()
              + pattern.didYouMean(ids));
      return ExitStatus.NEGATIVE_RESULT;
    }
    Set<String> types = types(annotations, distinct(all, Explanation::annotation), terminal);
    WorkingTree tree = WorkingTree.around(Path.of(""), InputOptions.namedFiles(context));
    List<Explanation> kept =
        all.stream()
            .filter(each -> elements.contains(each.element()))
            .filter(each -> verdicts.contains(each.verdict()) && types.contains(each.annotation()))
            .map(each -> atItsLine(each, tree))
            .toList();
    if (kept.isEmpty()) {
      terminal.printMessage("no annotation of " + context.operand() + " passes the filters");
      return ExitStatus.NEGATIVE_RESULT;
    }
    if (context.has("--json")) {
      printJson(kept, terminal);
    } else {
      printText(kept, terminal);
    }
    return ExitStatus.SUCCESS;
  }

  private static Explanation atItsLine(Explanation use, WorkingTree tree) {
    OptionalInt line =
        tree.lineOf(
            use.element(), Optional.of(use.annotation()), use.source(), use.file(), use.line());
    return new Explanation(
        use.element(),
        use.annotation(),
        use.verdict(),
        use.because(),
        use.rule(),
        use.source(),
        use.file(),
        line);
  }

  private static Set<String> distinct(List<Explanation> all, Function<Explanation, String> part) {
    return all.stream().map(part).collect(Collectors.toCollection(TreeSet::new));
  }

  private static Set<Verdict> verdicts(List<String> typed) {
    Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
    for (String label : typed) {
      verdicts.add(
          Stream.of(Verdict.values())
              .filter(each -> each.label().equalsIgnoreCase(label.replaceAll("[ _]", "-")))
              .findFirst()
              .orElseThrow(
                  () ->
                      new ReportException(
                          "--verdict takes %s, not '%s'"
                              .formatted(String.join(", ", VERDICTS), label))));
    }
    return typed.isEmpty() ? EnumSet.allOf(Verdict.class) : verdicts;
  }

  /** A simple name stands for every type that has it, since one of two twins is often dead. */
  private static Set<String> types(Collection<String> typed, Set<String> used, Terminal terminal) {
    Set<String> types = new HashSet<>();
    for (String name : typed) {
      List<String> matches = NameMatcher.matchingWithWildcards(name, used);
      if (matches.isEmpty()) {
        terminal.printMessage(
            "note: the application uses no annotation called "
                + name
                + Suggestions.didYouMean(name, used));
      }
      types.addAll(matches);
    }
    return typed.isEmpty() ? used : types;
  }

  private static void printJson(List<Explanation> explanations, Terminal terminal)
      throws IOException {
    try (JsonLines json = terminal.json()) {
      for (Explanation each : explanations) {
        json.start()
            .put("element", each.element())
            .put("annotation", each.annotation())
            .put("verdict", each.verdict().label())
            .put("because", each.because())
            .put("rule", each.rule())
            .put("file", each.file())
            .put("line", each.line().isPresent() ? each.line().getAsInt() : null)
            .end();
      }
    }
  }

  private static void printText(List<Explanation> explanations, Terminal terminal)
      throws IOException {
    String element = null;
    for (Explanation each : explanations) {
      if (!each.element().equals(element)) {
        element = each.element();
        String place = ShortNames.fileAndLine(each.file(), each.line());
        terminal
            .print(Terminal.Style.BOLD, ShortNames.ofId(element))
            .print(Terminal.Style.FAINT, place.isEmpty() ? "" : "  " + place)
            .endLine();
      }
      terminal
          .print(Terminal.Style.ANNOTATION, "  @" + ShortNames.simpleName(each.annotation()))
          .endLine();
      terminal
          .print("    ")
          .print(styleOf(each.verdict()), each.verdict().label().replace('-', ' '))
          .print(": " + each.because())
          .print(Terminal.Style.FAINT, each.rule().map(rule -> " [" + rule + "]").orElse(""))
          .endLine();
    }
  }

  private static Terminal.Style styleOf(Verdict verdict) {
    return switch (verdict) {
      case IN_EFFECT -> Terminal.Style.GOOD;
      case DEAD -> Terminal.Style.ERROR;
      case UNKNOWN -> Terminal.Style.WARNING;
      case INFORMATIONAL -> Terminal.Style.FAINT;
    };
  }
}
