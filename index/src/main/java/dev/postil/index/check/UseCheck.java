package dev.postil.index.check;

import static java.util.Objects.requireNonNull;

import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.Broken;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.Node;
import dev.postil.index.model.Sort;
import dev.postil.index.model.Universe;
import dev.postil.index.store.Descriptors;
import dev.postil.index.store.RawAnnotation;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Holds each run-time annotation to its type as it is now. */
final class UseCheck {
  private final Collection<Flaw> flaws;
  private final AnnotationTypeCheck types;
  private final Map<ClassNode, Node> firstDropped = new LinkedHashMap<>();
  private final Map<ClassNode, Integer> droppedCounts = new HashMap<>();

  UseCheck(Collection<Flaw> flaws) {
    this.flaws = flaws;
    this.types = new AnnotationTypeCheck(flaws);
  }

  void check(ClassNode type) {
    for (Node part : type.annotatedParts()) {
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

  private void noteDropped(Node element) {
    for (RawAnnotation raw : element.raw()) {
      ClassNode type = raw.isVisible() ? element.type().universe().type(raw.type()) : null;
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
          flaws.add(
              Flaw.on(
                  element,
                  Flaw.Kind.MISSING_ANNOTATION_TYPE,
                  cause,
                  "@" + type.name() + (count == 1 ? "" : ", used " + count + " times")));
        });
  }

  private void reportDuplicate(Node element, ClassNode type) {
    String effect =
        element.sort() == Sort.PARAMETER
            ? "getAnnotation hides all but one"
            : "reading any annotation there throws AnnotationFormatError";
    Node held = type.asAnnotationType().facts().held();
    String remedy =
        held != null
            ? "Do not write a container beside repeats of @" + held.id() + "."
            : "Recompile the class, or mend the tool that rewrote it.";
    flaws.add(
        Flaw.on(
            element,
            Flaw.Kind.DUPLICATE_ANNOTATION,
            "@%s stands twice on one element, so %s. %s".formatted(type.name(), effect, remedy),
            ""));
  }

  private void checkValues(Node element, AnnotationNode annotation) {
    types.check(annotation.type());
    for (MemberNode member : annotation.type().asAnnotationType().members().values()) {
      Object value = requireNonNull(annotation.values().get(member.name()));
      if (!(value instanceof Broken broken && isTheTypesFault(annotation, member, broken))) {
        checkValue(element, member, value);
      }
      unloadable(member.type().universe(), value)
          .ifPresent(broken -> checkValue(element, member, broken));
    }
  }

  /** Such a fault is reported once, on the type, and not on each use. */
  private static boolean isTheTypesFault(AnnotationNode use, MemberNode member, Broken broken) {
    return switch (broken.cause()) {
      case NO_VALUE -> false;
      case NO_CLASS ->
          !use.setMembers().contains(member.name())
              || !member.type().universe().has(member.typeName());
      default -> !use.setMembers().contains(member.name());
    };
  }

  private void checkValue(Node element, MemberNode member, Object value) {
    if (value instanceof Broken broken) {
      flaws.add(Flaw.on(element, Flaw.Kind.of(broken), cause(member, broken), detail(broken)));
    } else if (value instanceof AnnotationNode nested) {
      checkValues(element, nested);
    } else if (value instanceof List<?> items) {
      items.forEach(item -> checkValue(element, member, item));
    }
  }

  /** A class whose supertype is missing cannot be loaded either. The first breaks its member. */
  private static Optional<Broken> unloadable(Universe universe, Object value) {
    if (value instanceof List<?> items) {
      return items.stream().flatMap(item -> unloadable(universe, item).stream()).findFirst();
    }
    if (!(value instanceof RawAnnotation.ClassRef named)) {
      return Optional.empty();
    }
    ClassNode type = universe.type(Descriptors.elementType(named.typeName()));
    return type.ancestry().stream()
        .skip(1)
        .filter(each -> !each.exists())
        .findFirst()
        .map(
            missing ->
                new Broken(
                    Broken.Cause.NO_CLASS, missing.name() + ", a supertype of " + type.name()));
  }

  private static String detail(Broken broken) {
    return broken.cause() == Broken.Cause.NO_CLASS ? broken.detail() : "";
  }

  private static String cause(MemberNode member, Broken broken) {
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
