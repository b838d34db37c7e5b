package dev.postil.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Elements and their annotations, as a search needs them. Reflection and the index each implement
 * this.
 *
 * <p>Member values are opaque, but {@link ValueEquality} compares them, and an array is a {@link
 * List}.
 *
 * @param <E> an element; annotation types and their members are elements too
 * @param <A> an annotation
 */
public interface AnnotationModel<E, A> extends TypeModel<E> {
  /** The annotations written on an element, in class file order, with containers left whole. */
  List<A> declared(E element);

  /** Where {@link AnnotationPresence} keeps what this class and those above it pass down. */
  default Map<E, List<A>> inheritableCache(E type) {
    return new HashMap<>();
  }

  E typeOf(A annotation);

  /** The same object for the same type, where that can be cached. */
  AnnotationLookupRules<E> lookupRules(E annotationType);

  /** The values of all members by name, with defaults filled in. */
  Map<String, Object> values(A annotation);

  /** Whether a value takes the place of one that throws when it is read. */
  boolean isUnreadable(Object value);

  /** The class that a member holds, or null if it holds something else. */
  @Nullable E classValue(A annotation, String member);

  /** The annotations in a container's {@code value}. */
  List<A> contents(A container);

  /** As {@link #contents}, for the container that a type's {@code @Repeatable} names. */
  default List<A> repeats(A container, E repeated) {
    return contents(container);
  }

  @Nullable A asAnnotation(Object value);

  /** A copy with some values replaced. One value serves for an array. */
  A with(A annotation, Map<String, Object> values);

  /** The value of a member whose aliases cannot be resolved. A model may throw instead. */
  Object aliasFailure(String message);

  /** False for an annotation type that is known only by its name. */
  boolean isKnown(E annotationType);

  List<E> members(E annotationType);

  @Nullable Object defaultValue(E member);

  /** {@code T} if the member's type is {@code T[]} and {@code T} is an annotation. */
  @Nullable E annotationArrayOf(E member);
}
