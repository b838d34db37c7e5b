package dev.postil.reflect;

import java.lang.reflect.AnnotatedElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element of a class that is not loaded. Reflection cannot find its supertypes or enclosing
 * elements, so it supplies them itself.
 */
public interface UnloadedAnnotatedElement extends AnnotatedElement {
  /** Null for an interface, and for an element that is not a class. */
  @SuppressWarnings("exports") // The index has JSpecify too.
  @Nullable AnnotatedElement superclass();

  /** This element and those it extends or overrides, nearest first. */
  List<AnnotatedElement> hierarchy();

  /** All that encloses this element, nearest first. */
  List<AnnotatedElement> enclosingElements();
}
