package dev.postil.check.policy;

import dev.postil.Search;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.readers.Informational;
import dev.postil.check.readers.Readers;
import dev.postil.index.IndexedElement;
import dev.postil.index.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.SpringFeature;
import dev.postil.index.check.framework.SpringFeatureAnnotation;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Tells whether an element has one of the annotations that a policy requires, and whether that
 * works.
 */
final class Requirement {
  /** What is there, from the worst to the best. */
  enum State {
    ABSENT,
    DEAD,
    UNKNOWN,
    MET
  }

  record Outcome(State state, String annotation, String because) {
    /** The reason, after the annotation unless it starts with that. */
    String detail() {
      return because.startsWith(annotation) ? because : annotation + ": " + because;
    }
  }

  private static final Search SEARCH =
      Search.standard().withMetaAnnotations().withHierarchy().withEnclosingElements();

  private final Policy policy;
  private final Application app;
  private final ClassPath path;
  private final Elements elements;
  private final PolicyCheck.Verdicts verdicts;

  Requirement(Policy policy, Application app, Elements elements, PolicyCheck.Verdicts verdicts) {
    this.policy = policy;
    this.app = app;
    this.path = app.classPath();
    this.elements = elements;
    this.verdicts = verdicts;
  }

  Outcome on(IndexedElement element) {
    ElementNode node = elements.nodeOf(element);
    return elements.nearest(element, policy.require(), SEARCH).stream()
        .map(use -> judge(use, node))
        .max(Comparator.comparing(Outcome::state))
        .orElseGet(() -> absent(node));
  }

  private Outcome absent(ElementNode element) {
    List<ClassNode> heirs = Types.isConcrete(element.type()) ? List.of() : elements.heirs(element);
    if (!heirs.isEmpty()
        && heirs.stream()
            .noneMatch(heir -> elements.nearest(heir, policy.require(), SEARCH).isEmpty())) {
      return new Outcome(
          State.UNKNOWN,
          "",
          "only the classes that inherit it have one, such as "
              + Names.of(heirs.get(0))
              + ", and that may not cover what they inherit");
    }
    return Types.missingSupertype(element.type())
        .map(
            type ->
                new Outcome(
                    State.UNKNOWN,
                    "",
                    "it may inherit one from " + type.name() + ", which is not on the path"))
        .orElse(new Outcome(State.ABSENT, "", ""));
  }

  private Outcome judge(Use use, ElementNode element) {
    ElementNode origin = elements.nodeOf(use.origin());
    String type = use.annotation().type();
    String written = elements.writtenType(use);
    Answer works;
    if (isMarker(origin, type)) {
      verdicts.readBy(policy, origin, written);
      works = Answer.YES;
    } else {
      works = verdicts.on(origin, written, objection -> concerns(objection, type, element));
      if (!written.equals(type) && isUnread(origin, type)) {
        works = works.and(Answer.unknown("Postil knows no reader of " + Verdict.written(type)));
      }
      if (Informational.purposeOf(path.type(type), true, path).isEmpty()) {
        works = works.and(covers(origin, type, element));
      }
    }
    String name =
        Verdict.written(written) + (origin.equals(element) ? "" : " on " + Names.of(origin));
    return new Outcome(
        works.isYes() ? State.MET : works.isNo() ? State.DEAD : State.UNKNOWN,
        name,
        works.because());
  }

  /**
   * An annotation that does nothing by itself and that nothing reads, so that the policy is its
   * reader.
   */
  private boolean isMarker(ElementNode origin, String name) {
    ClassNode type = path.type(name);
    return type.exists()
        && (path.isOwn(type) || type.asAnnotationType().members().isEmpty())
        && path.files().areAllAtHand()
        && isUnread(origin, name)
        && !path.references().any(name, any -> true);
  }

  private boolean isUnread(ElementNode origin, String type) {
    return path.on(origin, type).stream().noneMatch(Readers.of(app)::hasReader);
  }

  /**
   * Whether a verdict bears on what is required of an element. A composed annotation may be dead in
   * another of its parts, and one on a class at another method.
   */
  private boolean concerns(Verdict objection, String required, ElementNode element) {
    boolean atAnotherMember =
        objection.element() instanceof ClassNode
            && objection.place() instanceof MemberNode place
            && !(element instanceof ClassNode)
            && !path.hierarchy(
                    element instanceof MemberNode
                        ? element
                        : Objects.requireNonNull(element.parent()))
                .contains(place);
    return !atAnotherMember
        && (path.carriers(required).contains(objection.annotation())
            || path.carriers(objection.annotation()).contains(required));
  }

  /**
   * Whether an enclosing annotation applies to an element. An annotation can be in effect where it
   * stands, and yet not reach all that is inside.
   */
  private Answer covers(ElementNode origin, String annotation, ElementNode element) {
    if (!element.type().selfAndSupertypes().contains(origin.type())) {
      return origin.kind() == IndexedElement.Kind.PACKAGE || path.isTest(element.type())
          ? Answer.unknown("its reader may not look that far out")
          : Answer.no("it stands on an outer class, and frameworks treat a nested class by itself");
    }
    return origin instanceof ClassNode
            && element instanceof MemberNode method
            && method.kind() == IndexedElement.Kind.METHOD
        ? reaches(annotation, method)
        : Answer.YES;
  }

  /**
   * Whether a class's advice reaches a method. The rules pass over the helpers of an annotated
   * class, but a policy has selected this method.
   */
  private Answer reaches(String annotation, MemberNode method) {
    String modifier =
        Modifier.toString(method.flags() & (Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL));
    if (modifier.isEmpty() || path.isTest(method.type())) {
      return Answer.YES;
    }
    Optional<SpringFeature> proxied =
        app.spring().annotations().stream()
            .filter(each -> each.name().equals(annotation))
            .map(SpringFeatureAnnotation::feature)
            .filter(feature -> feature.has(SpringFeature.Trait.PROXY))
            .findFirst();
    if (proxied.isEmpty()) {
      return Answer.YES;
    }
    // A proxy of its interface reaches a final method.
    return app.spring().mayBeWoven(proxied.get(), method.type())
            || path.hierarchy(method).size() > 1
        ? Answer.unknown("it may not reach a " + modifier + " method")
        : Answer.no("it works through a proxy, which cannot override a " + modifier + " method");
  }
}
