package dev.postil.check.names;

import dev.postil.index.IndexedElement;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds and modifiers of elements, as people type them for {@code find} and in policies. */
public final class ElementWords {
  public static final List<String> KINDS =
      Stream.of(IndexedElement.Kind.values()).map(IndexedElement.Kind::label).toList();

  public static final List<String> MODIFIERS =
      List.of(
          "public",
          "protected",
          "private",
          "abstract",
          "default",
          "static",
          "final",
          "transient",
          "volatile",
          "synchronized",
          "native",
          "strictfp");

  private ElementWords() {}

  public static Optional<IndexedElement.Kind> kind(String typed) {
    String label = typed.replace('_', '-');
    return Stream.of(IndexedElement.Kind.values())
        .filter(kind -> kind.label().equalsIgnoreCase(label))
        .findFirst();
  }

  /** Whether an element has any of these. */
  public static boolean hasModifier(IndexedElement element, List<String> modifiers) {
    return !Collections.disjoint(element.modifierNames(), modifiers);
  }
}
