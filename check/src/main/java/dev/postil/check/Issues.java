package dev.postil.check;

import dev.postil.check.code.Instruction;
import dev.postil.check.model.Application;
import dev.postil.check.names.Suggestions;
import dev.postil.check.path.ClassPath;
import dev.postil.check.policy.Policy;
import dev.postil.check.policy.PolicyCheck;
import dev.postil.index.Finding;
import dev.postil.index.check.engine.Judgement;
import dev.postil.index.check.engine.MergedVerdicts;
import dev.postil.index.check.engine.Severity;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.StoredAnnotation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes {@link Issue}s of what the rules found, under the settings and the suppressions. */
final class Issues {
  static final String UNUSED_SUPPRESSION = "unused-suppression";

  private final Application app;
  private final ClassPath path;
  private final Settings settings;
  private final Scope scope;
  private final Suppressions suppressions;
  private final List<Issue> issues = new ArrayList<>();
  private int suppressed;

  Issues(Application app, Settings settings, Scope scope) {
    this.app = app;
    this.path = app.classPath();
    this.settings = settings;
    this.scope = scope;
    this.suppressions = new Suppressions(path);
  }

  /** In the order of the rules. */
  List<Issue> all() {
    List<String> order = settings.ruleIds();
    return issues.stream()
        .sorted(Comparator.comparingInt(issue -> order.indexOf(issue.rule())))
        .toList();
  }

  List<Issue> asAdded() {
    return List.copyOf(issues);
  }

  int suppressed() {
    return suppressed;
  }

  void add(Finding found) {
    String rule = found.rule().label();
    if (settings.isOff(rule) || isSharedByOwnModules(found)) {
      return;
    }
    Optional<ElementNode> element = found.own().orElse(true) ? elementOf(found) : Optional.empty();
    Optional<Instruction> call = element.flatMap(each -> lookUpIn(each.type(), found));
    boolean included = scope.includes(found.element(), found.source());
    if (included
        && call.map(Instruction::element).or(() -> element).stream()
            .noneMatch(place -> suppressions.accept(rule, place))) {
      OptionalInt line = call.isEmpty() ? found.line() : OptionalInt.of(call.get().line());
      add(found, new Place(found.element(), found.source(), found.file(), line, call.isPresent()));
    } else if (!(found.rule() == Finding.Rule.MISSING_ANNOTATION_TYPE && addAtAnotherUse(found))) {
      suppressed += included ? 1 : 0;
    }
  }

  private boolean isSharedByOwnModules(Finding found) {
    return found.rule() == Finding.Rule.SPLIT_PACKAGE
        && found.harmless()
        && scope.isOneApplication();
  }

  private record Place(
      String element, String source, Optional<String> file, OptionalInt line, boolean isCall) {}

  private void add(Finding found, Place place) {
    issues.add(
        new Issue(
            found.rule().label(),
            settings.severity(found.rule().label(), found.severity()),
            place.element(),
            place.source(),
            found.cause(),
            found.detail(),
            found.subjects(),
            place.isCall() ? Optional.empty() : annotationOf(found),
            place.file(),
            place.line(),
            place.isCall(),
            found.own(),
            found.harmless()));
  }

  /**
   * Moves a folded finding to a use that is not suppressed. The finding names one use of many, and
   * must not go with that one.
   */
  private boolean addAtAnotherUse(Finding found) {
    Set<String> type = Set.of(annotationOf(found).orElse(""));
    Optional<ElementNode> other =
        scope.classes().stream()
            .flatMap(user -> user.elementsUsing(type).stream())
            .filter(use -> !suppressions.accept(found.rule().label(), use))
            .findFirst();
    other.ifPresent(
        use ->
            add(
                found,
                new Place(use.id(), use.type().source(), use.sourceFile(), use.line(), false)));
    return other.isPresent();
  }

  /**
   * The annotation type that a finding's subject names. A subject starts with {@code @com.acme.Job}
   * or {@code @com.acme.Job.retries()}.
   */
  private static Optional<String> annotationOf(Finding found) {
    return found.subjects().stream()
        .filter(subject -> subject.startsWith("@"))
        .findFirst()
        .map(subject -> subject.substring(1).split(" ", 2)[0].replaceFirst("\\.[^.]+\\(\\)$", ""));
  }

  private Optional<ElementNode> elementOf(Finding found) {
    String name = found.element().split("#", 2)[0];
    ClassNode type = path.has(name) ? path.type(name) : path.type(name + ".package-info");
    if (type.tableId() < 0) {
      return Optional.empty();
    }
    return type.members().stream()
        .flatMap(
            member -> Stream.<ElementNode>concat(Stream.of(member), member.parameters().stream()))
        .filter(each -> each.id().equals(found.element()))
        .findFirst()
        .or(() -> Optional.of(type));
  }

  /** The call of reflection that a finding is about. The scan keeps no line for it. */
  private Optional<Instruction> lookUpIn(ClassNode caller, Finding found) {
    boolean isLookUp =
        found.rule() == Finding.Rule.LOOKUP_OF_INVISIBLE
            || found.rule() == Finding.Rule.SINGLE_LOOKUP_OF_REPEATED;
    if (!isLookUp || found.line().isEmpty() || !path.files().areAllAtHand()) {
      return Optional.empty();
    }
    String annotation = annotationOf(found).orElse("");
    return app.code()
        .instructions(caller)
        .filter(
            call -> call.kind() == Instruction.Kind.CALL && call.line() >= found.line().getAsInt())
        .filter(call -> call.name().contains("Annotation") && call.arguments().size() == 1)
        .filter(call -> call.arguments().get(0).classLiterals().contains(annotation))
        .min(Comparator.comparingInt(Instruction::line));
  }

  void add(Judgement judgement) {
    String rule = judgement.rule().id();
    add(rule, judgement.rule().severity(), judgement.verdicts());
    if (judgement.failure() != null && !settings.isOff(rule)) {
      issues.add(ofFailure(rule, judgement.failure()));
    }
  }

  void add(Policy policy, PolicyCheck.Result result) {
    result.breaches().forEach(verdicts -> add(policy.id(), policy.severity(), verdicts));
    Path file = settings.file().orElseThrow();
    for (PolicyCheck.Mistake mistake : result.mistakes()) {
      Issue.Severity severity = settings.severity(policy.id(), policy.severity());
      issues.add(
          new Issue(
              policy.id(),
              severity == Issue.Severity.NOTE ? Issue.Severity.WARNING : severity,
              policy.id(),
              file.toString(),
              "The policy cannot do its job as it is written, so it would pass what it should not. Correct it, or remove it.",
              Optional.of(mistake.detail()),
              List.of(mistake.subject()),
              Optional.empty(),
              Optional.of(String.valueOf(file.getFileName())),
              OptionalInt.of(policy.line()),
              true,
              Optional.of(true),
              false));
    }
  }

  void add(String rule, Severity severity, List<Verdict> verdicts) {
    if (settings.isOff(rule)) {
      return;
    }
    List<Verdict> open = new ArrayList<>();
    List<Verdict> accepted = new ArrayList<>();
    for (Verdict verdict : verdicts) {
      if (scope.includes(verdict.place().type())) {
        boolean atPlace = suppressions.accept(rule, verdict.place());
        boolean atAnnotation = suppressions.accept(rule, verdict.element());
        (atPlace || atAnnotation ? accepted : open).add(verdict);
      }
    }
    suppressed += MergedVerdicts.of(accepted).size();
    MergedVerdicts.of(open).forEach(each -> issues.add(of(rule, severity, each)));
  }

  private Issue of(String rule, Severity severity, MergedVerdicts merged) {
    Verdict first = merged.first();
    ElementNode place = first.place();
    boolean atCall = first.line() > 0;
    boolean doubt = first.kind() == Verdict.Kind.DOUBT;
    return new Issue(
        rule,
        // What is unknown stays a note, however severe the policy is.
        doubt && settings.isPolicy(rule)
            ? Issue.Severity.NOTE
            : settings.severity(rule, doubt ? Severity.NOTE : severity),
        place.id(),
        place.type().source(),
        first.cause(),
        Optional.of(merged.detail()).filter(text -> !text.isEmpty()),
        merged.subjects(),
        atCall ? Optional.empty() : writtenOn(place, first.annotation()),
        place.sourceFile(),
        atCall ? OptionalInt.of(first.line()) : place.line(),
        atCall,
        place.type().ownership().isOwn(),
        false);
  }

  /** What stands in the source for an annotation: itself, or one that is composed of it. */
  private Optional<String> writtenOn(ElementNode place, String annotation) {
    return place.stored().stream()
        .map(StoredAnnotation::type)
        .filter(path.carriers(annotation)::contains)
        .map(
            type ->
                path.type(type).asAnnotationType().lookupRules().repeated()
                        instanceof ClassNode each
                    ? each.name()
                    : type)
        .findFirst();
  }

  private static Issue ofFailure(String rule, Throwable failure) {
    String where = Stream.of(failure.getStackTrace()).findFirst().map(at -> " at " + at).orElse("");
    return new Issue(
        rule,
        Issue.Severity.ERROR,
        "",
        "",
        "The rule failed, so it may have missed something. Please report this.",
        Optional.of(failure + where),
        List.of("failure"),
        Optional.empty(),
        Optional.empty(),
        OptionalInt.empty(),
        false,
        Optional.of(true),
        false);
  }

  /** Call it last. A suppression of a rule that did not run may well be needed. */
  void addUnusedSuppressions(Supplier<Set<String>> undecided) {
    List<String> rules = settings.ruleIds();
    List<Suppressions.Suppression> unused = suppressions.unused();
    Set<String> silentRules = unused.isEmpty() ? Set.of() : undecided.get();
    for (Suppressions.Suppression each : unused) {
      ClassNode type = each.element().type();
      if (settings.isOff(UNUSED_SUPPRESSION)
          || silentRules.contains(each.rule())
          || !scope.includes(type)
          || !type.resolver().table().isReported(type.tableId())) {
        continue;
      }
      issues.add(
          new Issue(
              UNUSED_SUPPRESSION,
              settings.severity(UNUSED_SUPPRESSION, Issue.Severity.NOTE),
              each.id(),
              type.source(),
              "@SuppressPostil no longer matches a finding, and would hide a new one. Remove it.",
              Optional.of(
                  rules.stream().anyMatch(each.rule()::equalsIgnoreCase)
                      ? each.rule()
                      : "there is no rule called '%s'%s"
                          .formatted(each.rule(), Suggestions.didYouMean(each.rule(), rules))),
              List.of(each.rule()),
              Optional.of(each.annotation()),
              type.sourceFile(),
              each.element().line(),
              false,
              Optional.of(true),
              false));
    }
  }
}
