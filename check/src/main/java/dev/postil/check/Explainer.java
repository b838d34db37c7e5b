package dev.postil.check;

import static dev.postil.check.Explanation.Verdict.DEAD;
import static dev.postil.check.Explanation.Verdict.INFORMATIONAL;
import static dev.postil.check.Explanation.Verdict.IN_EFFECT;
import static dev.postil.check.Explanation.Verdict.UNKNOWN;

import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.policy.Policy;
import dev.postil.check.policy.PolicyCheck;
import dev.postil.check.readers.Informational;
import dev.postil.check.readers.Readers;
import dev.postil.check.validation.Constraints;
import dev.postil.index.Finding;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Judgement;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.CompilerCopiedAnnotations;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.Packaging;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each own annotation its verdict: dead wins over unknown, and unknown over in effect. */
final class Explainer implements PolicyCheck.Verdicts {
  private record Objection(String rule, Verdict verdict) {}

  private final Application app;
  private final ClassPath path;
  private final Map<ElementNode, List<Objection>> objections = new HashMap<>();

  /** The findings of the rules that know no framework, by the id of their element. */
  private final Map<String, List<Finding>> faults;

  private final @Nullable String failedRule;
  private final Map<ClassNode, List<WrittenAnnotation>> annotations = new HashMap<>();

  /** The ids of the policies that read markers. */
  private final Map<WrittenAnnotation, String> markers = new HashMap<>();

  Explainer(Application app, List<Judgement> judgements, List<Finding> faults) {
    this.app = app;
    this.path = app.classPath();
    this.faults = faults.stream().collect(Collectors.groupingBy(Finding::element));
    String failed = null;
    for (Judgement judgement : judgements) {
      failed = judgement.failure() == null ? failed : judgement.rule().id();
      for (Verdict verdict : judgement.verdicts()) {
        String rule = verdict.reportedBy().isEmpty() ? judgement.rule().id() : verdict.reportedBy();
        objections
            .computeIfAbsent(verdict.element(), absent -> new ArrayList<>())
            .add(new Objection(rule, verdict));
      }
    }
    this.failedRule = failed;
  }

  List<Ruling> all() {
    return Stream.concat(path.own().stream(), path.ownPackages().stream())
        .filter(type -> type.resolver().table().isReported(type.tableId()))
        .flatMap(
            type ->
                Stream.concat(
                    annotationsIn(type).stream().map(written -> explain(written, any -> true)),
                    onlyInKotlinMetadata(type)))
        .toList();
  }

  /** The annotations on Kotlin's types that are dead because the class file lacks them. */
  private Stream<Ruling> onlyInKotlinMetadata(ClassNode type) {
    return Constraints.of(app).inKotlinTypes(type).stream()
        .filter(each -> each.declaration().typeUses().isEmpty())
        .flatMap(each -> objectionsTo(each.declaration(), each.annotation()).limit(1))
        .filter(each -> each.verdict().kind() == Verdict.Kind.DEAD)
        .map(
            each ->
                new Ruling(
                    each.verdict().element().id(),
                    each.verdict().element(),
                    each.verdict().annotation(),
                    DEAD,
                    each.verdict().cause(),
                    each.verdict().detail(),
                    each.rule(),
                    false));
  }

  private List<WrittenAnnotation> annotationsIn(ClassNode type) {
    return annotations.computeIfAbsent(type, WrittenAnnotation::in);
  }

  private Stream<WrittenAnnotation> annotationsOn(ElementNode element, String type) {
    return annotationsIn(element.type()).stream()
        .filter(each -> each.stored().type().equals(type))
        .filter(
            each ->
                each.places().stream()
                    .map(CompilerCopiedAnnotations::declarationOf)
                    .anyMatch(element::equals));
  }

  @Override
  public Answer on(ElementNode element, String annotation, Predicate<Verdict> counts) {
    Optional<Ruling> ruling =
        annotationsOn(element, annotation).findFirst().map(written -> explain(written, counts));
    return ruling
        .filter(each -> path.isOwn(element) || each.verdict() == INFORMATIONAL)
        .map(Ruling::answer)
        .orElse(
            Answer.unknown("Postil judges only the annotations in the application's own source"));
  }

  @Override
  public void readBy(Policy policy, ElementNode element, String annotation) {
    annotationsOn(element, annotation)
        .forEach(written -> markers.putIfAbsent(written, policy.id()));
  }

  private Ruling explain(WrittenAnnotation written, Predicate<Verdict> counts) {
    Objection objection = strongestObjection(written, counts);
    if (objection != null && objection.verdict().kind() != Verdict.Kind.UNKNOWN) {
      boolean dead = objection.verdict().kind() == Verdict.Kind.DEAD;
      return of(written, dead ? DEAD : UNKNOWN, objection);
    }
    Optional<String> purpose =
        Informational.purposeOf(written.type(), written.stored().isVisible(), path);
    if (purpose.isPresent()) {
      return of(written, INFORMATIONAL, purpose.get(), null);
    }
    if (written.stored().isVisible() && !written.type().asAnnotationType().isRuntime()) {
      // Nothing is added to the path of a Spring Boot jar.
      boolean certain =
          written.element().type().packaging() == Packaging.BOOT_JAR
              && path.queries().resolver().holdsWholePath();
      return of(
          written,
          certain ? DEAD : UNKNOWN,
          written.type().exists()
              ? "reflection drops it, since its type on the path lacks RUNTIME retention"
              : "its type is not on the path, and without that reflection drops it",
          Finding.Rule.MISSING_ANNOTATION_TYPE.label());
    }
    for (Finding fault : faults.getOrDefault(written.id(), List.of())) {
      String member = "@" + written.stored().type() + ".";
      if (!fault.harmless()
          && fault.subjects().stream().anyMatch(subject -> (subject + ".").startsWith(member))) {
        return Ruling.of(
            written,
            UNKNOWN,
            fault.cause(),
            fault.detail().orElse(""),
            fault.rule().label(),
            false);
      }
    }
    if (objection != null) {
      return of(written, UNKNOWN, objection);
    }
    Answer reach = reach(written);
    if (!reach.isYes() && markers.containsKey(written)) {
      return of(written, IN_EFFECT, "the policy " + markers.get(written) + " reads it", null);
    }
    return Ruling.of(
        written, reach.isYes() ? IN_EFFECT : UNKNOWN, reach.reason(), "", null, reach.isNo());
  }

  private Answer reach(WrittenAnnotation written) {
    if (!path.files().areAllAtHand()) {
      return Answer.unknown("a saved index holds no code or configuration");
    }
    if (failedRule != null) {
      return Answer.unknown("the rule " + failedRule + " failed");
    }
    AnnotationNode annotation = path.queries().resolver().resolve(written.stored());
    if (annotation == null) {
      return Answer.unknown("reflection never sees it, and Postil knows no tool that reads it");
    }
    ClassNode owner = written.element().type();
    if (owner.kind() == IndexedElement.Kind.PACKAGE) {
      return Answer.unknown("Postil does not know which readers look at a package");
    }
    Optional<ClassNode> missing = Types.missingSupertype(owner);
    if (missing.isPresent()) {
      return Answer.unknown(
          "its class needs " + missing.get().name() + ", which is not on the path");
    }
    try {
      return written.element().equals(owner) && owner.is(AccessFlags.ANNOTATION)
          ? asPartOf(owner, written)
          : Answer.best(
              written.places().stream().map(at -> Readers.of(app).reach(new Use(at, annotation))),
              Answer.YES);
    } catch (RuntimeException | StackOverflowError e) {
      app.notice("the reader of " + Verdict.written(annotation.type().name()) + " failed: " + e);
      return Answer.unknown("Postil failed to follow its reader");
    }
  }

  /** An annotation on an annotation type is in effect if it is so on a use of that type. */
  private Answer asPartOf(ClassNode composed, WrittenAnnotation part) {
    String name = Verdict.written(composed.name());
    Stream<Answer> onUses =
        path.uses(composed.name()).stream()
            .filter(use -> objectionsTo(use.element(), composed.name()).findAny().isEmpty())
            .map(
                use ->
                    Readers.of(app)
                        .reach(
                            path.on(use.element(), part.stored().type()).stream()
                                .findFirst()
                                .orElse(use)));
    return Answer.best(
            onUses, Answer.unknown("it composes " + name + ", of which no use is in effect"))
        .ifYes(reason -> "it composes " + name + ", and " + reason);
  }

  private @Nullable Objection strongestObjection(
      WrittenAnnotation written, Predicate<Verdict> counts) {
    return written.places().stream()
        .flatMap(place -> objectionsTo(place, written.stored().type()))
        .filter(objection -> counts.test(objection.verdict()))
        .max(Comparator.comparing(objection -> objection.verdict().kind()))
        .orElse(null);
  }

  private Stream<Objection> objectionsTo(ElementNode element, String written) {
    return objections.getOrDefault(element, List.of()).stream()
        .filter(
            each ->
                path.carriers(each.verdict().annotation()).contains(written)
                    || isRepeatOf(each, written));
  }

  /**
   * Whether an objection is to the container of a written annotation. A rule may name the container
   * in which the class file has the repeats.
   */
  private boolean isRepeatOf(Objection objection, String written) {
    return path.type(objection.verdict().annotation()).asAnnotationType().lookupRules().repeated()
            instanceof ClassNode repeated
        && repeated.name().equals(written);
  }

  private static Ruling of(
      WrittenAnnotation written, Explanation.Verdict verdict, Objection objection) {
    return Ruling.of(
        written,
        verdict,
        objection.verdict().cause(),
        objection.verdict().detail(),
        objection.rule(),
        false);
  }

  private static Ruling of(
      WrittenAnnotation written,
      Explanation.Verdict verdict,
      String because,
      @Nullable String rule) {
    return Ruling.of(written, verdict, because, "", rule, false);
  }
}
