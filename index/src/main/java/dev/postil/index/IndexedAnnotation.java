package dev.postil.index;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.postil.Annotations;
import dev.postil.TypeRef;
import dev.postil.index.live.AnnotationInstantiator;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.AnnotationNodeFormatter;
import dev.postil.index.model.DeferredValueError;
import java.lang.annotation.Annotation;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An annotation in a class file, readable with no class loaded.
 *
 * <pre>{@code
 * IndexedAnnotation route = index.uses(Route.class).get(0).annotation();
 * String path = route.value("path", String.class);
 * }</pre>
 *
 * <p>A value is a boxed primitive, a {@code String}, a {@link ClassName}, an {@link EnumConstant},
 * another {@code IndexedAnnotation}, an unmodifiable {@code List} of those, or a {@link
 * BrokenValue}.
 */
public final class IndexedAnnotation {
  private final AnnotationNode node;

  IndexedAnnotation(AnnotationNode node) {
    this.node = node;
  }

  static List<IndexedAnnotation> of(List<AnnotationNode> nodes) {
    List<IndexedAnnotation> annotations = new ArrayList<>(nodes.size());
    for (AnnotationNode node : nodes) {
      annotations.add(new IndexedAnnotation(node));
    }
    return Collections.unmodifiableList(annotations);
  }

  /** Returns the binary name of the annotation's type. */
  public String type() {
    return node.type().name();
  }

  /**
   * Returns the retention that the annotation was compiled with: {@code RUNTIME} or {@code CLASS}.
   * In a class file older than Java 5, whose annotations the JVM ignores, it is {@code CLASS}.
   */
  public RetentionPolicy retention() {
    return node.stored().isVisible() ? RetentionPolicy.RUNTIME : RetentionPolicy.CLASS;
  }

  /**
   * Returns the values in name order. Defaults are filled in if the annotation's type is on the
   * path.
   */
  public Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Map.Entry<String, Object> each : node.values().entrySet()) {
      values.put(each.getKey(), exported(each.getValue()));
    }
    return Collections.unmodifiableMap(values);
  }

  /**
   * Returns one value.
   *
   * @throws IllegalArgumentException if {@link #values} has no such member
   */
  public Object value(String member) {
    Object value = node.values().get(member);
    if (value == null) {
      String why =
          node.type().exists() ? "" : "; its type is not on the path, so defaults are unknown";
      throw new IllegalArgumentException(
          "@"
              + type()
              + " has no value for "
              + member
              + ", only for "
              + node.values().keySet()
              + why);
    }
    return exported(value);
  }

  /**
   * Returns one value as a {@code type}, which for a primitive is its box.
   *
   * @throws IllegalArgumentException if there is no such member, or it holds something else
   * @throws IllegalStateException if the member is broken
   */
  public <T> T value(String member, Class<T> type) {
    return cast(member, value(member), type);
  }

  /**
   * As {@link #value(String, Class)} for the items of an array. A single value gives a list of one.
   */
  public <T> List<T> values(String member, Class<T> type) {
    Object value = value(member);
    List<T> values = new ArrayList<>();
    for (Object item : value instanceof List<?> items ? items : List.of(value)) {
      values.add(cast(member, item, type));
    }
    return Collections.unmodifiableList(values);
  }

  private <T> T cast(String member, Object value, Class<T> type) {
    if (type.isInstance(value)) {
      return type.cast(value);
    }
    String name = "@" + type() + "." + member + "()";
    if (value instanceof BrokenValue broken) {
      throw new IllegalStateException("Cannot read " + name + ": " + broken.reason());
    }
    throw new IllegalArgumentException(
        name
            + " holds a "
            + (value instanceof List ? "List" : value.getClass().getSimpleName())
            + ", not a "
            + type.getSimpleName());
  }

  /**
   * For a {@link TypeRef}, returns the type that it spells, as source with qualified names. It is
   * empty if that cannot be told.
   */
  public Optional<String> spelledType() {
    return Optional.ofNullable(AnnotationNodeFormatter.typeDenotedBy(node));
  }

  /**
   * Returns a real instance, equal to the one that reflection gives. Its type and defaults come
   * from {@code loader}. A broken member throws the JDK's exception when it is read.
   *
   * @throws TypeNotPresentException if the loader does not have the annotation's type
   */
  public Annotation toAnnotation(ClassLoader loader) {
    return new AnnotationInstantiator(requireNonNull(loader, "loader")).instantiate(node);
  }

  /**
   * As {@link #toAnnotation(ClassLoader)}, with the loader of {@code type}.
   *
   * @throws IllegalArgumentException if this annotation is of another type
   */
  public <A extends Annotation> A toAnnotation(Class<A> type) {
    if (!type.getName().equals(type())) {
      throw new IllegalArgumentException("This is a @" + type() + ", not a @" + type.getName());
    }
    return type.cast(
        toAnnotation(
            requireNonNullElse(type.getClassLoader(), ClassLoader.getSystemClassLoader())));
  }

  /**
   * Returns the annotation as people write it: simple names, and only the members that were set.
   * The format may change.
   */
  public String toShortString() {
    return AnnotationNodeFormatter.toShortSource(node);
  }

  /** Returns the same text as the {@code toString} of an instance from {@link Annotations}. */
  @Override
  public String toString() {
    return node.toString();
  }

  /** Two annotations are equal if their types have the same name and their values are equal. */
  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof IndexedAnnotation annotation && node.equals(annotation.node);
  }

  @Override
  public int hashCode() {
    return node.hashCode();
  }

  private static Object exported(Object value) {
    if (value instanceof AnnotationNode nested) {
      return new IndexedAnnotation(nested);
    }

    if (value instanceof DeferredValueError broken) {
      return new BrokenValue(broken.cause().exception(), broken.reason());
    }
    if (value instanceof List<?> items) {
      List<Object> exported = new ArrayList<>(items.size());
      for (Object item : items) {
        exported.add(exported(item));
      }
      return Collections.unmodifiableList(exported);
    }
    return value;
  }
}
