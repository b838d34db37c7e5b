package dev.postil.index.check;

import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.Broken;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.IndexView;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.Descriptors;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the annotation types that reflection cannot read at all. The JDK links all of a type's
 * members and reads all its defaults before any use of it, needed or not.
 */
final class AnnotationTypeCheck {
  private static final String EFFECT =
      "so reading the annotations of any element that has it throws";

  private final Collection<Flaw> flaws;
  private final Set<ClassNode> checked = new HashSet<>();

  AnnotationTypeCheck(Collection<Flaw> flaws) {
    this.flaws = flaws;
  }

  void check(ClassNode type) {
    if (checked.add(type)) {
      type.asAnnotationType().members().values().forEach(this::checkMember);
    }
  }

  private void checkMember(MemberNode member) {
    if (!member.type().universe().has(member.typeName())) {
      reportMissing(member, "NoClassDefFoundError", Descriptors.elementType(member.typeName()));
      return;
    }
    Object value = IndexView.INSTANCE.defaultValue(member);
    if (!(value instanceof Broken broken)) {
      checkNested(value);
    } else if (broken.cause() == Broken.Cause.NO_CLASS) {
      reportMissing(member, broken.cause().exception(), broken.detail());
    } else {
      String cause =
          "A default of @%s is broken, %s AnnotationFormatError. Restore what the default names, or change it and recompile."
              .formatted(member.type().name(), EFFECT);
      flaws.add(Flaw.on(member, Flaw.Kind.of(broken), cause, broken.reason()));
    }
  }

  /** Reading a default that is an annotation reads that annotation's type too. */
  private void checkNested(@Nullable Object value) {
    if (value instanceof AnnotationNode nested) {
      check(nested.type());
    } else if (value instanceof List<?> items) {
      items.forEach(this::checkNested);
    }
  }

  private void reportMissing(MemberNode member, String exception, String missing) {
    String cause =
        "An annotation type needs a class that is not on the path, %s %s. Add that class's library if the annotation is used."
            .formatted(EFFECT, exception);
    flaws.add(Flaw.on(member, Flaw.Kind.MISSING_CLASS, cause, missing));
  }
}
