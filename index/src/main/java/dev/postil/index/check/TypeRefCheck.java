package dev.postil.index.check;

import dev.postil.SubtypeOf;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.IndexView;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.Node;
import dev.postil.index.model.TypeRefModel;
import dev.postil.index.model.Universe;
import dev.postil.index.store.RawAnnotation;
import dev.postil.typeref.BadTypeRefException;
import dev.postil.typeref.TypeTree;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Holds each {@code TypeRef} to the classes as they are now, and to its member's
 * {@code @SubtypeOf}.
 */
final class TypeRefCheck {
  private final Universe universe;
  private final Collection<Flaw> flaws;

  private TypeRefCheck(Universe universe, Collection<Flaw> flaws) {
    this.universe = universe;
    this.flaws = flaws;
  }

  static void run(Universe universe, Collection<Flaw> flaws) {
    TypeRefCheck check = new TypeRefCheck(universe, flaws);
    for (ClassNode type :
        universe.reported(universe.table().users(Set.of(TypeRefModel.TYPE_REF)))) {
      for (Node part : type.annotatedParts()) {
        check.walk(part, null, part.annotations());
      }
      for (MemberNode member : type.asAnnotationType().members().values()) {
        check.walk(member, member, IndexView.INSTANCE.defaultValue(member));
      }
    }
  }

  private void walk(Node element, @Nullable MemberNode member, @Nullable Object value) {
    if (value instanceof List<?> items) {
      items.forEach(item -> walk(element, member, item));
    } else if (value instanceof AnnotationNode reference
        && reference.type().name().equals(TypeRefModel.TYPE_REF)) {
      check(element, member, reference);
    } else if (value instanceof AnnotationNode annotation) {
      for (String name : annotation.setMembers()) {
        walk(
            element,
            annotation.type().asAnnotationType().members().get(name),
            annotation.values().get(name));
      }
    }
  }

  private void check(Node element, @Nullable MemberNode member, AnnotationNode reference) {
    TypeRefModel model = new TypeRefModel(universe);
    try {
      TypeTree<String> type = model.read(reference);
      String bound = member == null ? null : boundOf(member);
      if (type != null && member != null && bound != null && !mayBeSubtype(erasure(type), bound)) {
        String cause =
            "@%s.%s() takes subtypes of %s, so code that trusts its @SubtypeOf fails with ClassCastException. Name a subtype, and recompile with Postil's plugin."
                .formatted(member.type().name(), member.name(), bound);
        flaws.add(Flaw.on(element, Flaw.Kind.BAD_TYPE_REF, cause, type.spell(model::sourceName)));
      }
    } catch (BadTypeRefException e) {
      flaws.add(
          Flaw.on(
              element,
              Flaw.Kind.BAD_TYPE_REF,
              "A TypeRef spells no type, so TypeRefs.resolve throws IllegalArgumentException. Correct it, and recompile with Postil's plugin.",
              String.valueOf(e.getMessage())));
    }
  }

  private static @Nullable String boundOf(MemberNode member) {
    for (RawAnnotation annotation : member.raw()) {
      if (annotation.type().equals(SubtypeOf.class.getName())
          && annotation.values().get("value") instanceof RawAnnotation.ClassRef bound) {
        return bound.typeName();
      }
    }
    return null;
  }

  private static String erasure(TypeTree<String> type) {
    return type instanceof TypeTree.ArrayOf<String> array
        ? erasure(array.component()) + "[]"
        : ((TypeTree.Named<String>) type).type();
  }

  /** A missing supertype could be anything, so it is given the benefit of the doubt. */
  private boolean mayBeSubtype(String type, String bound) {
    if (type.equals(bound) || TypeTree.PRIMITIVES.contains(type)) {
      return type.equals(bound);
    }
    if (type.endsWith("[]")) {
      return bound.endsWith("[]")
          ? mayBeSubtype(
              type.substring(0, type.length() - 2), bound.substring(0, bound.length() - 2))
          : Set.of("java.lang.Object", "java.lang.Cloneable", "java.io.Serializable")
              .contains(bound);
    }
    return bound.equals("java.lang.Object")
        || universe.type(type).ancestry().stream()
            .anyMatch(each -> !each.exists() || each.name().equals(bound));
  }
}
