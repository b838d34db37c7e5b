package dev.postil.index.reading;

import dev.postil.index.BrokenValue;
import dev.postil.index.ClassName;
import dev.postil.index.EnumConstant;
import dev.postil.index.IndexedAnnotation;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Annotations from reflection and from the index as plain data, so that they can be compared. */
final class Described {
  private Described() {}

  static List<Object> live(Annotation[] annotations) {
    return Stream.of(annotations).map(Described::liveValue).toList();
  }

  static List<Object> indexed(List<IndexedAnnotation> annotations) {
    return annotations.stream().map(Described::indexedValue).toList();
  }

  private static Object liveValue(Object value) {
    if (value instanceof Annotation annotation) {
      Map<String, Object> values = new TreeMap<>();
      for (Method member : annotation.annotationType().getDeclaredMethods()) {
        if (Modifier.isAbstract(member.getModifiers())) {
          values.put(member.getName(), read(annotation, member));
        }
      }
      return Map.entry(annotation.annotationType().getName(), values);
    }
    if (value instanceof Class<?> type) {
      return new ClassName(type.getTypeName());
    }
    if (value instanceof Enum<?> constant) {
      return new EnumConstant(constant.getDeclaringClass().getName(), constant.name());
    }
    return value.getClass().isArray()
        ? IntStream.range(0, Array.getLength(value))
            .mapToObj(i -> liveValue(Array.get(value, i)))
            .toList()
        : value;
  }

  /** Asks a proxy's handler, which answers also for the JDK's own unexported annotation types. */
  private static Object read(Annotation annotation, Method member) {
    Object value;
    try {
      if (annotation instanceof Proxy) {
        value = Proxy.getInvocationHandler(annotation).invoke(annotation, member, null);
      } else {
        member.setAccessible(true);
        value = member.invoke(annotation);
      }
    } catch (InvocationTargetException e) {
      return new BrokenValue(e.getCause().getClass().getSimpleName(), "");
    } catch (Throwable thrown) {
      return new BrokenValue(thrown.getClass().getSimpleName(), "");
    }
    return liveValue(value);
  }

  private static Object indexedValue(Object value) {
    if (value instanceof IndexedAnnotation annotation) {
      Map<String, Object> values = new TreeMap<>();
      annotation.values().forEach((name, each) -> values.put(name, indexedValue(each)));
      return Map.entry(annotation.type(), values);
    }
    if (value instanceof List<?> items) {
      return items.stream().map(Described::indexedValue).toList();
    }
    return value instanceof BrokenValue broken ? new BrokenValue(broken.exception(), "") : value;
  }
}
