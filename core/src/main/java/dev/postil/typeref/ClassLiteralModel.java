package dev.postil.typeref;

import org.jspecify.annotations.Nullable;

/**
 * What reading the list form needs to know of a class.
 *
 * @param <C> how a class, an array class, a primitive or {@code void} is represented
 */
public interface ClassLiteralModel<C> {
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
}
