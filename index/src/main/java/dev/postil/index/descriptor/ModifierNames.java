package dev.postil.index.descriptor;

import dev.postil.index.IndexedElement.Kind;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** Spells access flags as the modifiers of Java source (JLS 8.1.1, 8.3.1, 8.4.3, 9.4). */
public final class ModifierNames {
  private ModifierNames() {}

  /**
   * The modifiers in their customary order. A flag means another thing on each kind of element:
   * that of a {@code volatile} field marks a bridge method.
   */
  public static List<String> of(Kind kind, int flags, boolean inInterface) {
    int mask =
        switch (kind) {
          case CLASS -> Modifier.classModifiers();
          case FIELD -> Modifier.fieldModifiers();
          case METHOD -> Modifier.methodModifiers();
          case CONSTRUCTOR -> Modifier.constructorModifiers();
          default -> 0;
        };
    String spelt = Modifier.toString(flags & mask);
    List<String> names =
        new ArrayList<>(spelt.isEmpty() ? List.of() : List.of(spelt.split(" ", -1)));
    int publicOnly = flags & (Modifier.PUBLIC | Modifier.ABSTRACT | Modifier.STATIC);
    if (kind == Kind.METHOD && inInterface && publicOnly == Modifier.PUBLIC) {
      names.add(1, "default");
    }
    return List.copyOf(names);
  }
}
