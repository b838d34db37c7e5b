package dev.postil.compiler.literal;

import dev.postil.compiler.diagnostic.Problem;
import dev.postil.compiler.names.Mirrors;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** All that the members of a requested annotation lead to, checked to be there and accessible. */
final class Reach {
  private final Request request;
  private final Access access;
  private final Set<TypeElement> nested = new LinkedHashSet<>();
  private final Set<TypeElement> classes = new LinkedHashSet<>();

  Reach(Request request, Access access) {
    this.request = request;
    this.access = access;
    addClass(request.annotation());
    addMembersOf(request.annotation());
  }

  /** The annotations that are values of members, at any depth. */
  Set<TypeElement> nested() {
    return nested;
  }

  /** The requested annotation, and each class that the type or the default of a member names. */
  Set<TypeElement> classes() {
    return classes;
  }

  private void addMembersOf(TypeElement annotation) {
    for (Member member : Member.allOf(annotation)) {
      addClassesIn(member.type());
      if (member.kind() == Kind.ANNOTATION && nested.add(member.elementClass())) {
        addMembersOf(member.elementClass());
      }
      // Last: once ecj has read a use of a compiled annotation, it lists the members by name.
      addClassValuesIn(member.defaultValue());
    }
  }

  private void addClassesIn(@Nullable TypeMirror type) {
    if (type == null) {
      return;
    }
    switch (type.getKind()) {
      case ERROR -> throw new Unresolved();
      case ARRAY -> addClassesIn(((ArrayType) type).getComponentType());
      case WILDCARD -> {
        addClassesIn(((WildcardType) type).getExtendsBound());
        addClassesIn(((WildcardType) type).getSuperBound());
      }
      case DECLARED -> {
        addClass(Mirrors.element(type));
        addClassesIn(((DeclaredType) type).getEnclosingType());
        ((DeclaredType) type).getTypeArguments().forEach(this::addClassesIn);
      }
      default -> {}
    }
  }

  /** These need not be accessible, since a class can be loaded by its name. */
  private void addClassValuesIn(@Nullable Object value) {
    if (value instanceof TypeMirror type) {
      if (type.getKind() == TypeKind.ARRAY) {
        addClassValuesIn(((ArrayType) type).getComponentType());
      } else if (type.getKind() == TypeKind.DECLARED) {
        classes.add(Mirrors.element(type));
      }
    } else if (value instanceof AnnotationMirror annotation) {
      annotation.getElementValues().values().forEach(this::addClassValuesIn);
    } else if (value instanceof List<?> elements) {
      elements.forEach(this::addClassValuesIn);
    } else if (value instanceof AnnotationValue wrapped) {
      addClassValuesIn(wrapped.getValue());
    }
  }

  private void addClass(TypeElement type) {
    classes.add(type);
    if (access.isInCompactFile(type)) {
      throw Problem.IN_COMPACT_FILE.refusal(type.getSimpleName());
    }
    if (!access.allows(type)) {
      String home =
          access.home().isUnnamed() ? "the unnamed package" : request.name().packageName();
      throw Problem.INACCESSIBLE.refusal(request.annotation(), type, home);
    }
  }
}
