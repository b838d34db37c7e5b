package dev.postil.check.policy;

import dev.postil.check.model.Application;
import dev.postil.check.names.ValueCondition;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.settings.Exclusion;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.EnumConstant;
import dev.postil.index.IndexedElement;
import dev.postil.index.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.CompilerCopiedAnnotations;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.AnnotationDeclaration;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.AccessFlags;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Holds an application to policies. */
public final class PolicyCheck {
  /** The checker's verdicts, which a policy asks for and adds to. */
  public interface Verdicts {
    /** Whether an annotation on an element works, if only some objections count. No means dead. */
    Answer on(ElementNode element, String annotation, Predicate<Verdict> counts);

    /** Tells that a policy is the reader of a marker. */
    void readBy(Policy policy, ElementNode element, String annotation);
  }

  /** A reason why a policy cannot do its job. The subject tells it from the policy's others. */
  public record Mistake(String subject, String detail) {}

  /**
   * What one policy found.
   *
   * @param breaches lists of verdicts with one cause. A doubt is one that rests on an unknown
   *     verdict.
   */
  public record Result(Collection<List<Verdict>> breaches, List<Mistake> mistakes) {}

  /** The subject of the mistake that is looked for only if a policy has no other. */
  public static final String SELECTS_NOTHING = "selects nothing";

  private final Application app;
  private final Elements elements;
  private final Verdicts verdicts;

  public PolicyCheck(AnnotationIndex index, Application app, Verdicts verdicts) {
    this.app = app;
    this.elements = new Elements(index, app.classPath());
    this.verdicts = verdicts;
  }

  public Result check(Policy policy) {
    Selector selector = policy.select();
    List<Use> all = elements.uses(selector);
    List<Use> selected = all.stream().filter(use -> passes(use, policy)).toList();
    Requirement requirement = new Requirement(policy, app, elements, verdicts);
    Map<String, List<Verdict>> breaches = new TreeMap<>();
    for (Use use : selected) {
      (policy.forbids()
              ? Optional.of(forbidden(use, policy))
              : unmet(use, policy, requirement.on(use.element())))
          .ifPresent(
              breach ->
                  breaches
                      .computeIfAbsent(breach.cause(), absent -> new ArrayList<>())
                      .add(breach));
    }
    List<Mistake> mistakes = unknownNames(policy);
    for (ValueCondition condition : selector.where()) {
      condition
          .mistakeAmong(all)
          .or(() -> cannotHold(condition, selector))
          .ifPresent(text -> mistakes.add(new Mistake("where " + condition.member(), text)));
    }
    // To select nothing is the aim of a policy that forbids.
    if (mistakes.isEmpty() && selected.isEmpty() && !policy.forbids()) {
      mistakes.add(
          new Mistake(
              SELECTS_NOTHING,
              all.isEmpty()
                  ? "it selects nothing: no own element%s has %s"
                      .formatted(
                          selector.kinds().isEmpty() ? "" : " of that kind",
                          Policy.either(selector.annotations()))
                  : "it selects nothing: its filters drop every use of "
                      + Policy.either(selector.annotations())));
    }
    return new Result(breaches.values(), mistakes);
  }

  private List<Mistake> unknownNames(Policy policy) {
    Selector selector = policy.select();
    List<Mistake> mistakes = new ArrayList<>();
    for (String name : policy.names()) {
      if (elements.typesCalled(name).isEmpty()) {
        mistakes.add(
            new Mistake(
                "unknown " + name,
                "no annotation type on the path is called " + name + elements.didYouMean(name)));
      } else if (declarations(List.of(name))
          .allMatch(type -> type.isKnown() && type.retention() == RetentionPolicy.SOURCE)) {
        mistakes.add(
            new Mistake("source " + name, name + " has SOURCE retention, so no class file has it"));
      }
    }
    for (Exclusion each : selector.packages()) {
      if (app.classPath().own().stream().map(ClassNode::name).noneMatch(each::covers)) {
        mistakes.add(
            new Mistake(
                "in " + each.typed(), "no class of the application's own is in " + each.typed()));
      }
    }
    return mistakes;
  }

  private Stream<AnnotationDeclaration> declarations(List<String> names) {
    return elements.typesCalled(names).stream()
        .map(name -> app.classPath().type(name).asAnnotationType());
  }

  /** Says so if the selected annotations lack a condition's member, or its type lacks the value. */
  private Optional<String> cannotHold(ValueCondition condition, Selector selector) {
    List<AnnotationDeclaration> types = declarations(selector.annotations()).toList();
    if (types.isEmpty() || !types.stream().allMatch(AnnotationDeclaration::isKnown)) {
      return Optional.empty();
    }
    List<String> memberTypes =
        types.stream()
            .flatMap(type -> Stream.ofNullable(type.members().get(condition.member())))
            .map(member -> Descriptors.elementType(member.typeName()))
            .toList();
    if (memberTypes.isEmpty()) {
      return Optional.of(
          Policy.either(selector.annotations()) + " has no member called " + condition.member());
    }
    List<List<Object>> values = memberTypes.stream().map(this::valuesOf).toList();
    return values.stream().allMatch(each -> !each.isEmpty() && condition.excludesAll(each))
        ? Optional.of(
            condition.member()
                + " is a "
                + memberTypes.get(0)
                + ", which has no value "
                + condition.wanted())
        : Optional.empty();
  }

  /** The values of {@code boolean} or an enum. For any other type it is empty. */
  private List<Object> valuesOf(String type) {
    return type.equals("boolean")
        ? List.of(true, false)
        : app.classPath().type(type).members().stream()
            .filter(member -> member.is(AccessFlags.ENUM))
            .<Object>map(member -> new EnumConstant(type, member.name()))
            .toList();
  }

  private boolean passes(Use use, Policy policy) {
    Selector selector = policy.select();
    ElementNode element = elements.nodeOf(use.element());
    return selector.admits(use.element(), element.type().name())
        && selector.where().stream().allMatch(condition -> condition.isMetBy(use))
        && (selector.within().isEmpty() || isWithin(element, selector))
        && elements
            .nearest(use.element(), selector.without(), selector.search().withEnclosingElements())
            .isEmpty()
        && (policy.forbids() || !onlyPassesItOn(element, selector));
  }

  /**
   * Whether an element lies within what a policy names. A member is also within the classes that
   * inherit it, as an endpoint of a controller's base class is.
   */
  private boolean isWithin(ElementNode element, Selector selector) {
    Predicate<ClassNode> has =
        type -> !elements.nearest(type, selector.within(), selector.search()).isEmpty();
    return has.test(element.type()) || elements.heirs(element).stream().anyMatch(has);
  }

  /**
   * A composed annotation, or an abstract class's part that all its subclasses replace. What they
   * pass it to is judged instead.
   */
  private boolean onlyPassesItOn(ElementNode element, Selector selector) {
    if (element.type().is(AccessFlags.ANNOTATION)) {
      return element instanceof ClassNode && selector.search().followsMetaAnnotations();
    }
    return selector.search().followsHierarchy()
        && !Types.isConcrete(element.type())
        && element.kind() != IndexedElement.Kind.CONSTRUCTOR
        && !(element instanceof MemberNode member && member.is(Modifier.PRIVATE | Modifier.STATIC))
        && !elements.subclasses(element).isEmpty()
        && elements.heirs(element).isEmpty();
  }

  private Verdict forbidden(Use use, Policy policy) {
    String written = elements.writtenType(use);
    String detail =
        Verdict.written(written)
            + (use.origin().equals(use.element())
                ? ""
                : " on " + Names.of(elements.nodeOf(use.origin())));
    return at(
            use,
            Verdict.Kind.DEAD,
            policy.cause(
                "The policy forbids " + Policy.either(policy.select().annotations()) + " here."))
        .withDetail(detail);
  }

  private Optional<Verdict> unmet(Use use, Policy policy, Requirement.Outcome outcome) {
    String required = Policy.either(policy.require());
    Verdict breach =
        switch (outcome.state()) {
          case MET -> null;
          case ABSENT ->
              at(
                  use,
                  Verdict.Kind.DEAD,
                  policy.cause("The policy requires " + required + " here."));
          case DEAD ->
              at(
                      use,
                      Verdict.Kind.DEAD,
                      policy.cause(
                          "The annotation that the policy requires is dead here, so it does not count."))
                  .withDetail(outcome.detail());
          case UNKNOWN ->
              at(
                      use,
                      Verdict.Kind.DOUBT,
                      policy.cause(
                          "Postil cannot tell whether " + required + " is in effect here."))
                  .withDetail(outcome.detail());
        };
    // A baseline that accepts a note must not accept the element when its guard is dead or gone.
    return Optional.ofNullable(breach)
        .map(each -> each.withSubject(outcome.state().name().toLowerCase(Locale.ROOT)));
  }

  private Verdict at(Use use, Verdict.Kind kind, String cause) {
    String type = use.annotation().type();
    return Verdict.of(
        kind,
        CompilerCopiedAnnotations.original(elements.nodeOf(use.element()), type),
        type,
        cause);
  }
}
