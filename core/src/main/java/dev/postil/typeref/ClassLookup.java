package dev.postil.typeref;

import org.jspecify.annotations.Nullable;

/**
 * What reading and writing a {@code TypeRef} needs to know of classes. Reflection, the index and
 * the compiler each implement it.
 *
 * @param <C> how a class, an array class, a primitive or {@code void} is represented
 */
public interface ClassLookup<C> {
  /** The binary name of a class, or the keyword of a primitive. Never asked of an array. */
  String name(C type);

  /** The name for messages, as source would spell it. Never asked of an array. */
  default String sourceName(C type) {
    return name(type).replace('$', '.');
  }

  /** How many type parameters the class itself declares. Never asked of an array. */
  int typeParameterCount(C type);

  /** The component of an array class; null for anything else. */
  @Nullable C component(C type);

  /** The class that declares a member class that is not static; null for anything else. */
  @Nullable C outer(C type);

  /** The top-level class or primitive of this fully qualified name, if there is one. */
  @Nullable C find(String name);

  /** The member class, declared or inherited, of this simple name, if there is one. */
  @Nullable C member(C owner, String name);

  C arrayOf(C component);

  C marker(WildcardOrRawMarker marker);
}
