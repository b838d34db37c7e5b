package dev.postil.index.search;

import static java.util.stream.Collectors.joining;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lists reflection's elements, and names them as the index does. */
final class LiveElements {
  private LiveElements() {}

  /** A class and all that it declares, but for the synthetic members that the JVM may add. */
  static List<AnnotatedElement> of(Class<?> type) {
    List<AnnotatedElement> elements = new ArrayList<>(List.of(type));
    Stream.of(type.getDeclaredFields())
        .filter(field -> !field.isSynthetic())
        .forEach(elements::add);
    if (type.isRecord()) {
      elements.addAll(List.of(type.getRecordComponents()));
    }
    List<Executable> executables = new ArrayList<>(List.of(type.getDeclaredMethods()));
    executables.addAll(List.of(type.getDeclaredConstructors()));
    executables.removeIf(executable -> executable.isSynthetic() && !isOfBridge(executable));
    for (Executable executable : executables) {
      elements.add(executable);
      elements.addAll(List.of(executable.getParameters()));
    }
    return elements;
  }

  static IndexedElement in(AnnotationIndex index, AnnotatedElement element) {
    return (element instanceof RecordComponent
            ? index.element(IndexedElement.Kind.RECORD_COMPONENT, id(element))
            : index.element(id(element)))
        .orElseThrow(() -> new AssertionError("Not in the index: " + element));
  }

  static String id(AnnotatedElement element) {
    if (element instanceof Class<?> type) {
      return type.getName();
    }
    if (element instanceof Package given) {
      return given.getName();
    }
    if (element instanceof Field field) {
      return field.getDeclaringClass().getName() + "#" + field.getName();
    }
    if (element instanceof RecordComponent component) {
      return component.getDeclaringRecord().getName() + "#" + component.getName();
    }
    if (element instanceof Parameter parameter) {
      Executable owner = parameter.getDeclaringExecutable();
      return id(owner) + "/" + List.of(owner.getParameters()).indexOf(parameter);
    }
    if (element instanceof Executable executable) {
      String owner = executable.getDeclaringClass().getName() + "#";
      String parameters =
          Stream.of(executable.getParameterTypes())
              .map(Class::getTypeName)
              .collect(joining(",", "(", ")"));
      return executable instanceof Method method
          ? owner + method.getName() + parameters + ":" + method.getReturnType().getTypeName()
          : owner + "<init>" + parameters;
    }
    return element.toString();
  }

  /** Whether this is a bridge method or one of its parameters. */
  static boolean isOfBridge(AnnotatedElement element) {
    return element instanceof Parameter parameter
        ? isOfBridge(parameter.getDeclaringExecutable())
        : element instanceof Method method && method.isBridge();
  }
}
