package dev.postil.index.live;

import static java.util.Objects.requireNonNull;

import dev.postil.generics.Primitives;
import dev.postil.index.ClassName;
import dev.postil.index.EnumConstant;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.DeferredValueError;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.StoredAnnotation;
import dev.postil.instance.AnnotationInstances;
import dev.postil.instance.BrokenMember;
import java.lang.annotation.Annotation;
import java.lang.annotation.AnnotationFormatError;
import java.lang.annotation.AnnotationTypeMismatchException;
import java.lang.annotation.IncompleteAnnotationException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes instances from what a class file says, against the types that a loader has. */
public final class AnnotationInstantiator {
  private final ClassLoader loader;

  /** Defaults can share a nested annotation exponentially often. */
  private final IdentityHashMap<AnnotationNode, Annotation> nestedInstances =
      new IdentityHashMap<>(2);

  private boolean awaitsInitialization;

  public AnnotationInstantiator(ClassLoader loader) {
    this.loader = loader;
  }

  /**
   * Makes the instance. Its broken members throw only when they are read.
   *
   * @throws TypeNotPresentException if the loader has no annotation interface of that name
   */
  public Annotation instantiate(AnnotationNode annotation) {
    return instantiate(
        annotationType(annotation.type().name()), annotation.stored(), annotation.overrides());
  }

  /** Whether an instance lacks the constant of an enum that is still being initialized. */
  boolean awaitsInitialization() {
    return awaitsInitialization;
  }

  /** The instances that reflection would give for an element. Like it, this refuses duplicates. */
  List<Annotation> visibleOn(ElementNode element) {
    List<Annotation> annotations = new ArrayList<>();
    Set<Class<?>> types = new HashSet<>();
    for (StoredAnnotation stored : element.stored()) {
      Class<? extends Annotation> type = stored.isVisible() ? runtimeType(stored.type()) : null;
      if (type != null) {
        if (!types.add(type)) {
          throw new AnnotationFormatError(
              "@" + stored.type() + " stands twice on " + element + ", outside any container");
        }
        annotations.add(instantiate(type, stored, Map.of()));
      }
    }
    return annotations;
  }

  private @Nullable Class<? extends Annotation> runtimeType(String name) {
    try {
      Class<? extends Annotation> type = annotationType(name);
      Retention retention = type.getAnnotation(Retention.class);
      return retention != null && retention.value() == RetentionPolicy.RUNTIME ? type : null;
    } catch (TypeNotPresentException droppedAsByTheJdk) {
      return null;
    }
  }

  private Class<? extends Annotation> annotationType(String name) {
    Class<?> type = load(name);
    if (!type.isAnnotation() || hasMemberWithParameters(type)) {
      throw new TypeNotPresentException(
          name, new ClassCastException(name + " is not an annotation interface"));
    }
    return type.asSubclass(Annotation.class);
  }

  /** No compiler writes this, and reflection drops such a type. */
  private static boolean hasMemberWithParameters(Class<?> type) {
    for (Method member : type.getDeclaredMethods()) {
      if (Modifier.isAbstract(member.getModifiers()) && member.getParameterCount() > 0) {
        return true;
      }
    }
    return false;
  }

  private Annotation instantiate(
      Class<? extends Annotation> type, StoredAnnotation stored, Map<String, Object> overrides) {
    Map<String, Object> given = stored.values();
    Map<String, Object> values = new HashMap<>();
    for (Method member : type.getDeclaredMethods()) {
      Object override = overrides.get(member.getName());
      Object value = override != null ? wrapIfArray(override, member) : given.get(member.getName());
      if (value != null && Modifier.isAbstract(member.getModifiers())) {
        values.put(member.getName(), convert(value, member.getReturnType(), member));
      }
    }
    Annotation instance = AnnotationInstances.lenient(type, values);
    awaitsInitialization |= AnnotationInstances.awaitsInitialization(instance);
    return instance;
  }

  /** An alias may give one value for an array, which the index cannot know without the type. */
  private static Object wrapIfArray(Object override, Method member) {
    return member.getReturnType().isArray() && !(override instanceof List)
        ? List.of(override)
        : override;
  }

  /** Unlike source, a class file gets no widening and no array for a single value. */
  private Object convert(Object value, Class<?> expected, Method member) {
    if (value instanceof DeferredValueError broken) {
      return BrokenMember.of(() -> exceptionFor(broken, member));
    }
    if (value instanceof List<?> items && expected.isArray()) {
      return convertAll(items, expected.getComponentType(), member);
    }
    if (value instanceof ClassName type
        && (expected == Class.class || expected == member.getReturnType())) {
      return loadThen(
          type.typeName(), loaded -> expected == Class.class ? loaded : mismatch(member, loaded));
    }
    if (value instanceof EnumConstant constant && expected.isEnum()) {
      return expected.getName().equals(constant.type())
          ? constant(expected, constant.name())
          : loadThen(constant.type(), other -> mismatch(member, constant));
    }
    StoredAnnotation nested =
        value instanceof AnnotationNode node
            ? node.stored()
            : value instanceof StoredAnnotation stored ? stored : null;
    if (nested == null) {
      return MethodType.methodType(expected).wrap().returnType() == value.getClass()
          ? value
          : mismatch(member, value instanceof List ? "an array" : value);
    }
    if (!expected.isAnnotation() || !expected.getName().equals(nested.type())) {
      return expected.isAnnotation() || expected == member.getReturnType()
          ? loadThen(nested.type(), other -> mismatch(member, "@" + nested.type()))
          : mismatch(member, "@" + nested.type());
    }
    Class<? extends Annotation> type = expected.asSubclass(Annotation.class);
    if (!(value instanceof AnnotationNode node)) {
      return instantiate(type, nested, Map.of());
    }
    if (!nestedInstances.containsKey(node)) {
      nestedInstances.put(node, instantiate(type, nested, node.overrides()));
    }
    return requireNonNull(nestedInstances.get(node));
  }

  /** As in the JDK, a missing class is noticed before a mismatch. */
  private Object loadThen(String typeName, Function<Class<?>, Object> value) {
    try {
      return value.apply(load(typeName));
    } catch (TypeNotPresentException missing) {
      return BrokenMember.of(
          () -> new TypeNotPresentException(missing.typeName(), missing.getCause()));
    }
  }

  private Object convertAll(List<?> items, Class<?> component, Method member) {
    Object array = Array.newInstance(component, items.size());
    for (int i = 0; i < items.size(); i++) {
      Object item = convert(items.get(i), component, member);
      if (item instanceof BrokenMember) {
        return item;
      }
      Array.set(array, i, item);
    }
    return array;
  }

  private static Object constant(Class<?> type, String name) {
    Object[] constants = type.getEnumConstants();
    if (constants == null) {
      return BrokenMember.ofUninitialized(type);
    }
    for (Object constant : constants) {
      if (((Enum<?>) constant).name().equals(name)) {
        return constant;
      }
    }
    return BrokenMember.of(
        () -> new EnumConstantNotPresentException(type.asSubclass(Enum.class), name));
  }

  private static BrokenMember mismatch(Method member, Object found) {
    return BrokenMember.of(() -> new AnnotationTypeMismatchException(member, found.toString()));
  }

  /** Only an alias passes on a value that the index has already found broken. */
  private RuntimeException exceptionFor(DeferredValueError broken, Method member) {
    String detail = broken.detail();
    return switch (broken.cause()) {
      case NO_VALUE ->
          new IncompleteAnnotationException(
              member.getDeclaringClass().asSubclass(Annotation.class), member.getName());
      case WRONG_TYPE -> new AnnotationTypeMismatchException(member, detail);
      case NO_CONSTANT ->
          new EnumConstantNotPresentException(
              load(Descriptors.packageOf(detail)).asSubclass(Enum.class),
              detail.substring(detail.lastIndexOf('.') + 1));
      case NO_CLASS -> new TypeNotPresentException(detail, null);
      case BAD_ALIAS -> new IllegalStateException(detail);
    };
  }

  private Class<?> load(String typeName) {
    if (typeName.endsWith("[]")) {
      return load(typeName.substring(0, typeName.length() - 2)).arrayType();
    }
    Class<?> primitive = Primitives.classOf(typeName);
    if (primitive != null) {
      return primitive;
    }
    try {
      return Class.forName(typeName, false, loader);
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      throw new TypeNotPresentException(typeName, e);
    }
  }
}
