package dev.postil.reflect;

import dev.postil.cache.ClassCache;
import dev.postil.generics.Primitives;
import dev.postil.instance.AnnotationInstances;
import dev.postil.instance.BrokenMember;
import dev.postil.search.AnnotationLookupRules;
import dev.postil.search.AnnotationModel;
import java.lang.annotation.Annotation;
import java.lang.annotation.AnnotationFormatError;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reflection's annotations, as the search engine sees them. */
public final class ReflectionAnnotationModel extends ReflectionTypeModel
    implements AnnotationModel<AnnotatedElement, Annotation> {
  public static final ReflectionAnnotationModel INSTANCE = new ReflectionAnnotationModel();

  private final ClassCache<AnnotationLookupRules<AnnotatedElement>> lookupRules =
      new ClassCache<>() {
        @Override
        protected AnnotationLookupRules<AnnotatedElement> compute(Class<?> type) {
          return new AnnotationLookupRules<>(ReflectionAnnotationModel.this, type);
        }
      };

  private ReflectionAnnotationModel() {}

  @Override
  public List<Annotation> declared(AnnotatedElement element) {
    return List.of(
        element instanceof Parameter parameter
            ? ReflectionParameters.annotationsOf(parameter)
            : element.getDeclaredAnnotations());
  }

  @Override
  public AnnotatedElement typeOf(Annotation annotation) {
    return annotation.annotationType();
  }

  @Override
  public AnnotationLookupRules<AnnotatedElement> lookupRules(AnnotatedElement annotationType) {
    return lookupRules.get((Class<?>) annotationType);
  }

  @Override
  public Map<String, Object> values(Annotation annotation) {
    Map<String, Object> values = new HashMap<>();
    for (Map.Entry<String, Object> member :
        AnnotationInstances.lenientValues(annotation).entrySet()) {
      values.put(member.getKey(), arrayAsList(member.getValue()));
    }
    return values;
  }

  @Override
  public boolean isUnreadable(Object value) {
    return value instanceof BrokenMember;
  }

  @Override
  public @Nullable AnnotatedElement classValue(Annotation annotation, String member) {
    return values(annotation).get(member) instanceof Class<?> type ? type : null;
  }

  @Override
  public List<Annotation> contents(Annotation container) {
    Object value = AnnotationInstances.lenientValues(container).get("value");
    if (value instanceof Annotation[] repeats) {
      return List.of(repeats);
    }
    throw new AnnotationFormatError(
        "@"
            + container.annotationType().getName()
            + " is named as a container, but its value is not an array of annotations; recompile it and its users",
        value instanceof BrokenMember broken ? broken.exception() : null);
  }

  @Override
  public List<Annotation> repeats(Annotation container, AnnotatedElement repeated) {
    List<Annotation> repeats = contents(container);
    if (!repeats.isEmpty() && !repeats.get(0).annotationType().equals(repeated)) {
      throw new AnnotationFormatError(
          "@%s is named as the container of @%s, but it holds @%s; recompile them and their users"
              .formatted(name(typeOf(container)), name(repeated), name(typeOf(repeats.get(0)))));
    }
    return repeats;
  }

  @Override
  public @Nullable Annotation asAnnotation(Object value) {
    return value instanceof Annotation annotation ? annotation : null;
  }

  @Override
  public Annotation with(Annotation annotation, Map<String, Object> values) {
    Map<String, Object> merged = new HashMap<>(AnnotationInstances.lenientValues(annotation));
    merged.putAll(values);
    return AnnotationInstances.lenient(annotation.annotationType(), merged);
  }

  @Override
  public Object aliasFailure(String message) {
    throw new IllegalStateException(message);
  }

  @Override
  public boolean isKnown(AnnotatedElement annotationType) {
    return true;
  }

  @Override
  public List<AnnotatedElement> members(AnnotatedElement annotationType) {
    List<AnnotatedElement> members = new ArrayList<>();
    for (Method method : ((Class<?>) annotationType).getDeclaredMethods()) {
      if (Modifier.isAbstract(method.getModifiers())
          && !method.isSynthetic()
          && method.getParameterCount() == 0) {
        members.add(method);
      }
    }
    return members;
  }

  @Override
  public @Nullable Object defaultValue(AnnotatedElement member) {
    Object value = AnnotationInstances.lenientDefault((Method) member);
    return value == null ? null : arrayAsList(value);
  }

  @Override
  public @Nullable AnnotatedElement annotationArrayOf(AnnotatedElement member) {
    Class<?> component = ((Method) member).getReturnType().getComponentType();
    return component != null && component.isAnnotation() ? component : null;
  }

  private static Object arrayAsList(Object value) {
    return value.getClass().isArray() ? Arrays.asList(Primitives.boxedElements(value)) : value;
  }
}
