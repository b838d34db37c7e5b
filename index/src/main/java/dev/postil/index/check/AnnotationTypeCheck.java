package dev.postil.index.check;

import dev.postil.index.Finding;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.DeferredValueError;
import dev.postil.index.model.IndexAnnotationModel;
import dev.postil.index.model.MemberNode;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the annotation types that reflection cannot read at all. The JDK links all of a type's
 * members and reads all its defaults before any use of it, needed or not.
 */
final class AnnotationTypeCheck {
  private static final String EFFECT =
      "so reading the annotations of any element that has it throws";

  private final Collection<Finding> findings;
  private final Set<ClassNode> checked = new HashSet<>();
  private final Deque<ClassNode> pending = new ArrayDeque<>();

  AnnotationTypeCheck(Collection<Finding> findings) {
    this.findings = findings;
  }

  void check(ClassNode type) {
    for (ClassNode next = type; next != null; next = pending.poll()) {
      if (checked.add(next)) {
        next.asAnnotationType().members().values().forEach(this::checkMember);
      }
    }
  }

  private void checkMember(MemberNode member) {
    if (!member.type().resolver().has(member.typeName())) {
      reportMissing(member, "NoClassDefFoundError", Descriptors.elementType(member.typeName()));
      return;
    }
    Object value = IndexAnnotationModel.INSTANCE.defaultValue(member);
    if (!(value instanceof DeferredValueError broken)) {
      // Reading a default that is an annotation reads that annotation's type too.
      annotationsIn(value).forEach(nested -> pending.add(nested.type()));
    } else if (broken.cause() == DeferredValueError.Cause.NO_CLASS) {
      reportMissing(member, broken.cause().exception(), broken.detail());
    } else {
      String cause =
          "A default of @%s is broken, %s AnnotationFormatError. Restore what the default names, or change it and recompile."
              .formatted(member.type().name(), EFFECT);
      findings.add(
          Findings.on(
              member,
              Findings.ruleOf(broken),
              Findings.subjectOf(member, broken),
              cause,
              broken.reason()));
    }
  }

  /** The annotations that a value is, or that it holds as an array. */
  static List<AnnotationNode> annotationsIn(@Nullable Object value) {
    Stream<?> items = value instanceof List<?> array ? array.stream() : Stream.ofNullable(value);
    return items.filter(AnnotationNode.class::isInstance).map(AnnotationNode.class::cast).toList();
  }

  private void reportMissing(MemberNode member, String exception, String missing) {
    String cause =
        "An annotation type needs a class that is not on the path, %s %s. Add that class's library if the annotation is used."
            .formatted(EFFECT, exception);
    findings.add(Findings.on(member, Finding.Rule.MISSING_CLASS, missing, cause, missing));
  }
}
