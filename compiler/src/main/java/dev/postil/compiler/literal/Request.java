package dev.postil.compiler.literal;

import com.palantir.javapoet.ClassName;
import dev.postil.Instantiable;
import dev.postil.compiler.diagnostic.Problem;
import dev.postil.compiler.names.Mirrors;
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

/** The wish for one class: {@code name} in {@code home}, which implements {@code annotation}. */
record Request(TypeElement annotation, PackageElement home, ClassName name) {
  /** Identifiers that cannot name a class (JLS 3.8). */
  private static final Set<String> RESTRICTED =
      Set.of("permits", "record", "sealed", "var", "yield");

  /** The uses of {@code Instantiable} and {@code Instantiable.For} on {@code origin}. */
  static List<AnnotationMirror> annotationsOn(Element origin) {
    List<AnnotationMirror> found = new ArrayList<>();
    for (AnnotationMirror annotation : origin.getAnnotationMirrors()) {
      TypeMirror type = annotation.getAnnotationType();
      if (Mirrors.is(type, Instantiable.For.Container.class)) {
        for (Object repeat : Mirrors.elements(Mirrors.value(annotation, "value"))) {
          if (repeat instanceof AnnotationMirror mirror) {
            found.add(mirror);
          }
        }
      } else if (Mirrors.is(type, Instantiable.For.class)
          || (Mirrors.is(type, Instantiable.class)
              && origin.getKind() == ElementKind.ANNOTATION_TYPE)) {
        found.add(annotation);
      }
    }
    return found;
  }

  /** What one of the {@link #annotationsOn} {@code origin} asks for. */
  static List<Request> of(AnnotationMirror annotation, Element origin, PackageElement home) {
    List<TypeElement> types =
        Mirrors.is(annotation.getAnnotationType(), Instantiable.class)
            ? List.of((TypeElement) origin)
            : Mirrors.elements(Mirrors.value(annotation, "value")).stream()
                .map(Request::annotationType)
                .toList();
    String name = Mirrors.text(annotation, "name");
    if (!name.isEmpty()) {
      checkName(name, types.size());
    }
    List<Request> requests = new ArrayList<>();
    for (TypeElement type : types) {
      String simpleName = name.isEmpty() ? type.getSimpleName() + "Literal" : name;
      requests.add(
          new Request(type, home, ClassName.get(home.getQualifiedName().toString(), simpleName)));
    }
    return requests;
  }

  private static void checkName(String name, int annotationCount) {
    if (name.equals("<error>")) {
      throw new Unresolved(); // This is what javac gives for a constant that it cannot find.
    }
    if (!SourceVersion.isIdentifier(name)
        || SourceVersion.isKeyword(name)
        || RESTRICTED.contains(name)) {
      throw Problem.BAD_CLASS_NAME.refusal(name);
    }
    if (annotationCount > 1) {
      throw Problem.ONE_NAME_FOR_SEVERAL.refusal(name, annotationCount);
    }
  }

  private static TypeElement annotationType(Object literal) {
    if (!(literal instanceof TypeMirror type) || type.getKind() == TypeKind.ERROR) {
      throw new Unresolved();
    }
    if (type.getKind() != TypeKind.DECLARED
        || Mirrors.element(type).getKind() != ElementKind.ANNOTATION_TYPE) {
      throw Problem.NOT_AN_ANNOTATION.refusal(type);
    }
    return Mirrors.element(type);
  }
}
