package dev.postil.compiler.literal;

import com.palantir.javapoet.ClassName;
import dev.postil.Instantiable;
import dev.postil.compiler.diagnostic.CompilerMessage;
import dev.postil.compiler.lookup.AnnotationMirrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** A class that {@code Instantiable} asks for: {@code name} implements {@code annotation}. */
record InstantiableRequest(TypeElement annotation, ClassName name) {
  /** Identifiers that cannot name a class (JLS 3.8). */
  private static final Set<String> RESTRICTED =
      Set.of("permits", "record", "sealed", "var", "yield");

  /** The uses of {@code Instantiable} and {@code Instantiable.For} on {@code origin}. */
  static List<AnnotationMirror> annotationsOn(Element origin) {
    List<AnnotationMirror> found = new ArrayList<>();
    for (AnnotationMirror annotation : origin.getAnnotationMirrors()) {
      TypeMirror type = annotation.getAnnotationType();
      if (AnnotationMirrors.is(type, Instantiable.For.Container.class)) {
        for (Object repeat :
            AnnotationMirrors.elements(AnnotationMirrors.value(annotation, "value"))) {
          if (repeat instanceof AnnotationMirror mirror) {
            found.add(mirror);
          }
        }
      } else if (AnnotationMirrors.is(type, Instantiable.For.class)
          || (AnnotationMirrors.is(type, Instantiable.class)
              && origin.getKind() == ElementKind.ANNOTATION_TYPE)) {
        found.add(annotation);
      }
    }
    return found;
  }

  /** What one of the {@link #annotationsOn} {@code origin} asks for. */
  static List<InstantiableRequest> of(
      AnnotationMirror annotation, Element origin, PackageElement targetPackage) {
    List<TypeElement> types =
        AnnotationMirrors.is(annotation.getAnnotationType(), Instantiable.class)
            ? List.of((TypeElement) origin)
            : AnnotationMirrors.elements(AnnotationMirrors.value(annotation, "value")).stream()
                .map(InstantiableRequest::annotationType)
                .toList();
    String name = AnnotationMirrors.text(annotation, "name");
    if (!name.isEmpty()) {
      checkName(name, types.size());
    }
    List<InstantiableRequest> requests = new ArrayList<>();
    for (TypeElement type : types) {
      String simpleName = name.isEmpty() ? type.getSimpleName() + "Literal" : name;
      requests.add(
          new InstantiableRequest(
              type, ClassName.get(targetPackage.getQualifiedName().toString(), simpleName)));
    }
    return requests;
  }

  private static void checkName(String name, int annotationCount) {
    if (name.equals("<error>")) {
      // This is what javac gives for a constant that it cannot find.
      throw new UnresolvedTypeException();
    }
    if (!SourceVersion.isIdentifier(name)
        || SourceVersion.isKeyword(name)
        || RESTRICTED.contains(name)) {
      throw CompilerMessage.BAD_CLASS_NAME.exception(name);
    }
    if (annotationCount > 1) {
      throw CompilerMessage.ONE_NAME_FOR_SEVERAL.exception(name, annotationCount);
    }
  }

  private static TypeElement annotationType(Object literal) {
    if (!(literal instanceof TypeMirror type) || type.getKind() == TypeKind.ERROR) {
      throw new UnresolvedTypeException();
    }
    if (type.getKind() != TypeKind.DECLARED
        || AnnotationMirrors.typeElement(type).getKind() != ElementKind.ANNOTATION_TYPE) {
      throw CompilerMessage.NOT_AN_ANNOTATION.exception(type);
    }
    return AnnotationMirrors.typeElement(type);
  }
}
