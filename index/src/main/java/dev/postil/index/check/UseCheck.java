package dev.postil.index.check;

import static java.util.Objects.requireNonNull;

import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.Broken;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.IndexView;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.Node;
import dev.postil.index.model.Sort;
import dev.postil.index.store.Flags;
import dev.postil.index.store.RawAnnotation;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Holds each run-time annotation to its type as it is now. */
final class UseCheck {
  private final Collection<Flaw> flaws;
  private final Map<ClassNode, Node> firstDropped = new LinkedHashMap<>();
  private final Map<ClassNode, Integer> droppedCounts = new HashMap<>();

  UseCheck(Collection<Flaw> flaws) {
    this.flaws = flaws;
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
    if (type.is(Flags.ANNOTATION) && type.asAnnotationType().isRuntime()) {
      type.asAnnotationType().members().values().forEach(this::checkDefault);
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
                  : "Reflection silently drops an annotation whose type no longer has RUNTIME retention. Use the version of the type that its users were compiled with.";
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
    annotation
        .values()
        .forEach(
            (name, value) ->
                checkValue(
                    element,
                    requireNonNull(annotation.type().asAnnotationType().members().get(name)),
                    value));
  }

  private void checkValue(Node element, MemberNode member, Object value) {
    if (value instanceof Broken broken) {
      report(element, member, broken);
    } else if (value instanceof AnnotationNode nested) {
      checkValues(element, nested);
    } else if (value instanceof List<?> items) {
      items.forEach(item -> checkValue(element, member, item));
    }
  }

  private void report(Node element, MemberNode member, Broken broken) {
    String name = "@" + member.type().name() + "." + member.name() + "()";
    String throwing = "reading it throws " + broken.cause().exception();
    String recompile = "Recompile these classes against " + member.type().source();
    flaws.add(
        switch (broken.cause()) {
          case NO_VALUE ->
              Flaw.on(
                  element,
                  Flaw.Kind.MISSING_MEMBER,
                  "%s is not set and has no default, so %s. %s, or give the member a default."
                      .formatted(name, throwing, recompile),
                  "");
          case WRONG_TYPE, BAD_ALIAS ->
              Flaw.on(
                  element,
                  Flaw.Kind.MEMBER_TYPE_CHANGED,
                  "%s now has the type %s and the value is %s, so %s. %s."
                      .formatted(name, member.typeName(), broken.detail(), throwing, recompile),
                  "");
          case NO_CONSTANT ->
              Flaw.on(
                  element,
                  Flaw.Kind.MISSING_ENUM_CONSTANT,
                  "%s is %s, which no longer exists, so %s. Choose another constant and recompile, or restore this one."
                      .formatted(name, broken.detail(), throwing),
                  "");
          case NO_CLASS ->
              Flaw.on(
                  element,
                  Flaw.Kind.MISSING_CLASS,
                  "%s names a class that is not on the path, so %s. Add its library, unless it is optional."
                      .formatted(
                          name,
                          member.type().universe().has(member.typeName())
                              ? throwing
                              : "reading the element's annotations throws NoClassDefFoundError"),
                  broken.detail());
        });
  }

  /** The JDK reads all of a type's defaults before any use of it, needed or not. */
  private void checkDefault(MemberNode member) {
    if (IndexView.INSTANCE.defaultValue(member) instanceof Broken broken) {
      Flaw.Kind kind =
          switch (broken.cause()) {
            case NO_CLASS -> Flaw.Kind.MISSING_CLASS;
            case NO_CONSTANT -> Flaw.Kind.MISSING_ENUM_CONSTANT;
            default -> Flaw.Kind.MEMBER_TYPE_CHANGED;
          };
      flaws.add(
          Flaw.on(
              member,
              kind,
              "A default of @%s cannot be read, so reading the annotations of any element that has it throws. Put back what the default names, or recompile the annotation."
                  .formatted(member.type().name()),
              broken.reason()));
    }
  }
}
