package dev.postil.index.check;

import static java.util.Objects.requireNonNull;

import dev.postil.index.ClassName;
import dev.postil.index.Finding;
import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.UnreadableValue;
import dev.postil.index.store.StoredAnnotation;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Checks each use of a run-time annotation against the annotation type that is on the path. */
final class AnnotationUseCheck {
  private final Collection<Finding> findings;
  private final AnnotationTypeCheck types;
  private final Map<ClassNode, ElementNode> firstDropped = new LinkedHashMap<>();
  private final Map<ClassNode, Integer> droppedCounts = new HashMap<>();

  AnnotationUseCheck(Collection<Finding> findings) {
    this.findings = findings;
    this.types = new AnnotationTypeCheck(findings);
  }

  void check(ClassNode type) {
    for (ElementNode part : type.annotatedElements()) {
      noteDropped(part);
      Set<ClassNode> seen = new HashSet<>();
      for (AnnotationNode annotation : part.annotations()) {
        if (!seen.add(annotation.type())) {
          reportDuplicate(part, annotation.type());
        }
        checkValues(part, annotation);
      }
    }
    if (type.asAnnotationType().isRuntime()) {
      types.check(type);
    }
  }

  private void noteDropped(ElementNode element) {
    for (StoredAnnotation stored : element.stored()) {
      ClassNode type = stored.isVisible() ? element.type().resolver().type(stored.type()) : null;
      if (type != null && !type.asAnnotationType().isRuntime()) {
        firstDropped.putIfAbsent(type, element);
        droppedCounts.merge(type, 1, Integer::sum);
      }
    }
  }

  /** Reports what is counted over the whole path. */
  void finish() {
    firstDropped.forEach(
        (type, element) -> {
          String cause =
              !type.exists()
                  ? "Reflection silently drops an annotation whose type is not on the path. Add its library if anything reads it."
                  : "Reflection silently drops an annotation whose type lacks RUNTIME retention. If anything reads it, use a version of the type that has it.";
          int count = requireNonNull(droppedCounts.get(type));
          findings.add(
              Findings.on(
                  element,
                  Finding.Rule.MISSING_ANNOTATION_TYPE,
                  cause,
                  "@" + type.name() + (count == 1 ? "" : ", used " + count + " times")));
        });
  }

  private void reportDuplicate(ElementNode element, ClassNode type) {
    String effect =
        element.kind() == Kind.PARAMETER
            ? "getAnnotation hides all but one"
            : "reading any annotation there throws AnnotationFormatError";
    ElementNode held = type.asAnnotationType().info().repeated();
    String remedy =
        held != null
            ? "Do not write a container beside repeats of @" + held.id() + "."
            : "Recompile the class, or mend the tool that rewrote it.";
    findings.add(
        Findings.on(
            element,
            Finding.Rule.DUPLICATE_ANNOTATION,
            "@%s stands twice on one element, so %s. %s".formatted(type.name(), effect, remedy),
            ""));
  }

  private void checkValues(ElementNode element, AnnotationNode annotation) {
    types.check(annotation.type());
    for (MemberNode member : annotation.type().asAnnotationType().members().values()) {
      Object value = requireNonNull(annotation.values().get(member.name()));
      if (!(value instanceof UnreadableValue broken
          && isTheTypesFault(annotation, member, broken))) {
        checkValue(element, member, value);
      }
      unloadable(member.type().resolver(), value)
          .ifPresent(broken -> checkValue(element, member, broken));
    }
  }

  /** Such a fault is reported once, on the type, and not on each use. */
  private static boolean isTheTypesFault(
      AnnotationNode use, MemberNode member, UnreadableValue broken) {
    return switch (broken.cause()) {
      case NO_VALUE -> false;
      case NO_CLASS ->
          !use.setMembers().contains(member.name())
              || !member.type().resolver().has(member.typeName());
      default -> !use.setMembers().contains(member.name());
    };
  }

  private void checkValue(ElementNode element, MemberNode member, Object value) {
    if (value instanceof UnreadableValue broken) {
      findings.add(
          Findings.on(element, Findings.ruleOf(broken), cause(member, broken), detail(broken)));
    } else if (value instanceof AnnotationNode nested) {
      checkValues(element, nested);
    } else if (value instanceof List<?> items) {
      items.forEach(item -> checkValue(element, member, item));
    }
  }

  /** A class whose supertype is missing cannot be loaded either. The first breaks its member. */
  private static Optional<UnreadableValue> unloadable(ClassResolver resolver, Object value) {
    if (value instanceof List<?> items) {
      return items.stream().flatMap(item -> unloadable(resolver, item).stream()).findFirst();
    }
    if (!(value instanceof ClassName named)) {
      return Optional.empty();
    }
    ClassNode type = resolver.type(Descriptors.elementType(named.typeName()));
    return type.selfAndSupertypes().stream()
        .skip(1)
        .filter(each -> !each.exists())
        .findFirst()
        .map(
            missing ->
                new UnreadableValue(
                    UnreadableValue.Cause.NO_CLASS,
                    missing.name() + ", a supertype of " + type.name()));
  }

  private static String detail(UnreadableValue broken) {
    return broken.cause() == UnreadableValue.Cause.NO_CLASS ? broken.detail() : "";
  }

  private static String cause(MemberNode member, UnreadableValue broken) {
    String name = "@" + member.type().name() + "." + member.name() + "()";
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
