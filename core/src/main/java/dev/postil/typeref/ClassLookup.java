package dev.postil.typeref;

import org.jspecify.annotations.Nullable;

/**
 * A {@link ClassLiteralModel} that also finds classes, to resolve the text form and to write the
 * list form.
 */
public interface ClassLookup<C> extends ClassLiteralModel<C> {
  /** The top-level class or primitive of this fully qualified name, if there is one. */
  @Nullable C find(String name);

  /** The member class, declared or inherited, of this simple name, if there is one. */
  @Nullable C member(C owner, String name);

  C arrayOf(C component);

  C marker(WildcardOrRawMarker marker);
}
