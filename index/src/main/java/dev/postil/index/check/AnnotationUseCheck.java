package dev.postil.index.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.postil.index.ClassName;
import dev.postil.index.Finding;
import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.check.framework.OptionalClasses;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.DeferredValueError;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.IndexAnnotationModel;
import dev.postil.index.model.MemberNode;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Checks each use of a run-time annotation against the annotation type that is on the path. */
final class AnnotationUseCheck {
  private final Collection<Finding> findings;
  private final AnnotationTypeCheck types;
  private final MissingSupertypes missingSupertypes = new MissingSupertypes();

  /** The members whose default values, to any depth, have nothing to report. */
  private final Set<MemberNode> soundDefaults = new HashSet<>();

  AnnotationUseCheck(AnnotationTypeCheck types, Collection<Finding> findings) {
    this.findings = findings;
    this.types = types;
  }

  void check(ElementNode element) {
    Set<ClassNode> seen = new HashSet<>();
    for (AnnotationNode annotation : element.annotations()) {
      if (!seen.add(annotation.type())) {
        reportDuplicate(element, annotation.type());
      }
      checkValues(element, annotation);
    }
  }

  private void reportDuplicate(ElementNode element, ClassNode type) {
    String effect =
        element.kind() == Kind.PARAMETER
            ? "getAnnotation hides all but one"
            : "reading any annotation there throws AnnotationFormatError";
    ElementNode repeated = type.asAnnotationType().lookupRules().repeated();
    String remedy =
        repeated != null
            ? "Do not write a container beside repeats of @" + repeated.id() + "."
            : "Recompile the class, or mend the tool that rewrote it.";
    findings.add(
        Findings.on(
            element,
            Finding.Rule.DUPLICATE_ANNOTATION,
            "@" + type.name(),
            "@%s stands twice on one element, so %s. %s".formatted(type.name(), effect, remedy),
            ""));
  }

  /** Follows each member's default once, since nested defaults can reach it exponentially often. */
  private void checkValues(ElementNode element, AnnotationNode outermost) {
    Set<MemberNode> followedDefaults = new HashSet<>();
    boolean sound = true;
    Deque<AnnotationNode> pending = new ArrayDeque<>(List.of(outermost));
    for (AnnotationNode use = pending.poll(); use != null; use = pending.poll()) {
      types.check(use.type());
      Set<String> written = use.setMembers();
      for (MemberNode member : use.type().asAnnotationType().members().values()) {
        boolean isDefault = !written.contains(member.name());
        if (isDefault && soundDefaults.contains(member)) {
          continue;
        }
        Object value = requireNonNull(use.values().get(member.name()));
        if (!isDefault || followedDefaults.add(member)) {
          // Resolved afresh, since a long chain of defaults is cut off as if it were a cycle.
          value =
              isDefault
                  ? requireNonNullElse(IndexAnnotationModel.INSTANCE.defaultValue(member), value)
                  : value;
          pending.addAll(AnnotationTypeCheck.annotationsIn(value));
        }
        Optional<DeferredValueError> broken =
            value instanceof DeferredValueError error
                ? Optional.of(error).filter(each -> !isReportedOnType(isDefault, member, each))
                : unloadable(member.type().resolver(), value);
        broken.ifPresent(each -> report(element, member, each));
        sound &= broken.isEmpty();
      }
    }
    if (sound) {
      soundDefaults.addAll(followedDefaults);
    }
  }

  /** What is wrong with the annotation type itself is reported there, and not on each use. */
  private static boolean isReportedOnType(
      boolean isDefault, MemberNode member, DeferredValueError broken) {
    return switch (broken.cause()) {
      case NO_VALUE -> false;
      case NO_CLASS -> isDefault || !member.type().resolver().has(member.typeName());
      default -> isDefault;
    };
  }

  /** A class whose supertype is missing cannot be loaded either, which breaks the whole member. */
  private Optional<DeferredValueError> unloadable(ClassResolver resolver, Object value) {
    if (value instanceof List<?> items) {
      return items.stream().flatMap(item -> unloadable(resolver, item).stream()).findFirst();
    }
    if (!(value instanceof ClassName named)) {
      return Optional.empty();
    }
    ClassNode type = resolver.type(Descriptors.elementType(named.typeName()));
    return missingSupertypes
        .of(type)
        .map(
            missing ->
                new DeferredValueError(
                    DeferredValueError.Cause.NO_CLASS,
                    missing.name() + ", a supertype of " + type.name()));
  }

  private void report(ElementNode element, MemberNode member, DeferredValueError broken) {
    if (broken.cause() == DeferredValueError.Cause.NO_CLASS
        && OptionalClasses.mayBeMissing(element, member.type().name())) {
      return;
    }
    String subject = Findings.subjectOf(member, broken);
    String detail = broken.cause() == DeferredValueError.Cause.NO_CLASS ? broken.detail() : "";
    findings.add(
        Findings.on(element, Findings.ruleOf(broken), subject, cause(member, broken), detail));
  }

  private static String cause(MemberNode member, DeferredValueError broken) {
    String name = Findings.nameOf(member);
    String throwing = "reading it throws " + broken.cause().exception();
    String source = member.type().source();
    return switch (broken.cause()) {
      case NO_VALUE ->
          "%s is not set and has no default, so %s. Set it and recompile against %s, or give it a default."
              .formatted(name, throwing, source);
      case WRONG_TYPE, BAD_ALIAS ->
          "%s now has the type %s and the value is %s, so %s. Correct the value and recompile against %s."
              .formatted(
                  name,
                  member.typeName(),
                  broken.detail(),
                  // What is thrown for a surplus array depends on the JDK.
                  broken.detail().equals("an array") ? "reading it fails" : throwing,
                  source);
      case NO_CONSTANT ->
          "%s is %s, which no longer exists, so %s. Choose another constant and recompile, or restore this one."
              .formatted(name, broken.detail(), throwing);
      case NO_CLASS ->
          "%s needs a class that is not on the path, so %s. Add its library, unless it is optional."
              .formatted(name, throwing);
    };
  }
}
