package dev.postil.index.check;

import dev.postil.SubtypeOf;
import dev.postil.generics.Primitives;
import dev.postil.generics.TypeTree;
import dev.postil.index.ClassName;
import dev.postil.index.Finding;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.IndexAnnotationModel;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.TypeRefReader;
import dev.postil.index.store.StoredAnnotation;
import dev.postil.typeref.BadTypeRefException;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks each {@code TypeRef} against the classes on the path, and against its member's
 * {@code @SubtypeOf}.
 */
final class TypeRefCheck {
  private final ClassResolver resolver;
  private final Collection<Finding> findings;
  private final MissingSupertypes missingSupertypes = new MissingSupertypes();
  private final Map<String, BitSet> subtypes = new HashMap<>();

  private TypeRefCheck(ClassResolver resolver, Collection<Finding> findings) {
    this.resolver = resolver;
    this.findings = findings;
  }

  static void run(ClassResolver resolver, Collection<Finding> findings) {
    TypeRefCheck check = new TypeRefCheck(resolver, findings);
    for (ClassNode type :
        resolver.reported(resolver.table().users(Set.of(TypeRefReader.TYPE_REF)))) {
      for (ElementNode element : type.annotatedElements()) {
        check.walk(element, null, element.annotations());
      }
      for (MemberNode member : type.asAnnotationType().members().values()) {
        check.walk(member, member, IndexAnnotationModel.INSTANCE.defaultValue(member));
      }
    }
  }

  private void walk(ElementNode element, @Nullable MemberNode member, @Nullable Object value) {
    if (value instanceof List<?> items) {
      items.forEach(item -> walk(element, member, item));
    } else if (value instanceof AnnotationNode reference
        && reference.type().name().equals(TypeRefReader.TYPE_REF)) {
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

  private void check(ElementNode element, @Nullable MemberNode member, AnnotationNode reference) {
    TypeRefReader reader = new TypeRefReader(resolver);
    try {
      TypeTree<String> type = reader.read(reference);
      String bound = member == null ? null : boundOf(member);
      if (type != null && member != null && bound != null && !mayBeSubtype(erasure(type), bound)) {
        String cause =
            "%s takes subtypes of %s, so code that trusts its @SubtypeOf fails with ClassCastException. Name a subtype, and recompile with Postil's plugin."
                .formatted(Findings.nameOf(member), bound);
        findings.add(
            Findings.on(
                element,
                Finding.Rule.BAD_TYPE_REF,
                Findings.nameOf(member) + " " + erasure(type),
                cause,
                type.toSource(reader::sourceName)));
      }
    } catch (BadTypeRefException e) {
      findings.add(
          Findings.on(
              element,
              Finding.Rule.BAD_TYPE_REF,
              member == null ? "@TypeRef" : Findings.nameOf(member),
              "A TypeRef spells no type, so TypeRefs.resolve throws IllegalArgumentException. Correct it, and recompile with Postil's plugin.",
              String.valueOf(e.getMessage())));
    }
  }

  private static @Nullable String boundOf(MemberNode member) {
    for (StoredAnnotation annotation : member.stored()) {
      if (annotation.type().equals(SubtypeOf.class.getName())
          && annotation.values().get("value") instanceof ClassName bound) {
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
    if (type.equals(bound) || Primitives.isKeyword(type)) {
      return type.equals(bound);
    }
    if (type.endsWith("[]")) {
      return bound.endsWith("[]")
          ? mayBeSubtype(
              type.substring(0, type.length() - 2), bound.substring(0, bound.length() - 2))
          : Set.of("java.lang.Object", "java.lang.Cloneable", "java.io.Serializable")
              .contains(bound);
    }
    ClassNode named = resolver.type(type);
    if (bound.equals("java.lang.Object")
        || !named.exists()
        || missingSupertypes.of(named).isPresent()) {
      return true;
    }
    return named.tableId() < 0
        ? named.selfAndSupertypes().contains(resolver.type(bound))
        : subtypes
            .computeIfAbsent(bound, each -> resolver.subtypes().of(resolver.type(each)))
            .get(named.tableId());
  }
}
