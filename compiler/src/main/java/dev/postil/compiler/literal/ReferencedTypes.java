package dev.postil.compiler.literal;

import dev.postil.compiler.diagnostic.CompilerMessage;
import dev.postil.compiler.lookup.AnnotationMirrors;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The classes that a literal must refer to, each checked to be resolved and accessible. */
final class ReferencedTypes {
  private final InstantiableRequest request;
  private final Accessibility access;
  private final Set<TypeElement> nested = new LinkedHashSet<>();
  private final Set<TypeElement> classes = new LinkedHashSet<>();

  ReferencedTypes(InstantiableRequest request, Accessibility access) {
    this.request = request;
    this.access = access;
    addClass(request.annotation());
    addMembersOf(request.annotation());
  }

  /** The annotations that are values of members, at any depth. */
  Set<TypeElement> nestedAnnotations() {
    return nested;
  }

  /** The requested annotation, and each class that the type or the default of a member names. */
  Set<TypeElement> classes() {
    return classes;
  }

  private void addMembersOf(TypeElement annotation) {
    for (MemberDeclaration member : MemberDeclaration.allOf(annotation)) {
      addClassesInTypeOf(member);
      if (member.kind() == MemberKind.ANNOTATION && nested.add(member.elementClass())) {
        addMembersOf(member.elementClass());
      }
      // This comes last: once ecj has read a use of an annotation, it sorts the members by name.
      addClassValuesIn(member.defaultValue());
    }
  }

  private void addClassesInTypeOf(MemberDeclaration member) {
    for (TypeMirror part : AnnotationMirrors.partsOf(member.type())) {
      if (part.getKind() == TypeKind.ERROR) {
        throw new UnresolvedTypeException(member, part);
      } else if (part.getKind() == TypeKind.DECLARED) {
        addClass(AnnotationMirrors.typeElement(part));
      }
    }
  }

  /** Classes in defaults need not be accessible, since reflection can read the default. */
  private void addClassValuesIn(@Nullable Object value) {
    if (value instanceof TypeMirror type) {
      if (type.getKind() == TypeKind.ARRAY) {
        addClassValuesIn(((ArrayType) type).getComponentType());
      } else if (type.getKind() == TypeKind.DECLARED) {
        classes.add(AnnotationMirrors.typeElement(type));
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
      throw CompilerMessage.IN_COMPACT_FILE.exception(type.getSimpleName());
    }
    if (!access.isVisibleInModule(type)) {
      throw CompilerMessage.NOT_VISIBLE_IN_MODULE.exception(
          request.annotation(), type, moduleOf(access.targetPackage()), moduleOf(type));
    }
    if (!access.allows(type)) {
      String targetPackage =
          access.targetPackage().isUnnamed() ? "the unnamed package" : request.name().packageName();
      throw CompilerMessage.INACCESSIBLE.exception(request.annotation(), type, targetPackage);
    }
  }

  private String moduleOf(Element element) {
    ModuleElement module = access.elements().getModuleOf(element);
    return module.isUnnamed() ? "the unnamed module" : "module " + module.getQualifiedName();
  }
}
