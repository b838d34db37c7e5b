package dev.postil.report.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the uses of one annotation type around the name of a declaration. */
final class SourceAnnotations {
  private final Tokens source;
  private final Set<String> names = new HashSet<>();

  /** Takes the type's simple name. In Kotlin, the file's aliases of it count too. */
  SourceAnnotations(Tokens source, String name) {
    this.source = source;
    names.add(name);
    for (int at : source.kotlin ? source.with(name) : List.<Integer>of()) {
      int start = startOfName(at);
      if (source.is(start - 1, "import") && source.is(at + 1, "as")) {
        names.add(source.text(at + 2));
      } else if (source.is(start - 3, "typealias")) {
        names.add(source.text(start - 2));
      }
    }
  }

  /**
   * The use on a declaration, or -1.
   *
   * @param useSite the one to prefer, where a Kotlin property has the annotation for several
   */
  int on(int name, String useSite) {
    List<Integer> before = before(name);
    return before.stream()
        .filter(at -> source.is(startOfName(at) - 2, useSite))
        .findFirst()
        .orElseGet(() -> before.isEmpty() ? after(name) : before.get(0));
  }

  /**
   * Goes back over the modifiers and the type, to the end of the declaration before. The nearest
   * comes first, and last those that are inside another annotation.
   */
  private List<Integer> before(int name) {
    List<Integer> found = new ArrayList<>();
    List<Integer> nested = new ArrayList<>();
    int level = source.around(name);
    int keywords = source.declares(name) ? 1 : 0;
    int angles = 0;
    for (int at = name - 1; at > level; at--) {
      if (source.around(at) == level) {
        keywords += source.declares(at) ? 1 : 0;
        angles += source.is(at, ">") ? 1 : source.is(at, "<") ? -1 : 0;
        if (source.is(at, ";", "}")
            || keywords > 1
            || (source.is(level, "(") && angles <= 0 && source.is(at, ","))) {
          break;
        }
      }
      if (isUse(at)) {
        (source.around(at) == level ? found : nested).add(at);
      }
    }
    found.addAll(nested);
    return found;
  }

  /** On a Kotlin type or constructor, an accessor, a supertype or a type of the signature. */
  private int after(int name) {
    int level = source.around(name);
    for (int at = name + 1; at < source.size(); at++) {
      if (isUse(at)) {
        return at;
      }
      if ((level >= 0 && at == source.partner(level))
          || (source.around(at) == level
              && (source.is(at, ";", "{", "=") || source.declares(at)))) {
        break;
      }
    }
    return -1;
  }

  /**
   * Whether a word ends {@code @Name} or {@code @a.b.Name}, or in Kotlin {@code @field:Name} or a
   * name in {@code @[Name Other]}.
   */
  private boolean isUse(int word) {
    if (!names.contains(source.text(word)) || source.is(word + 1, ".")) {
      return false;
    }
    int at = startOfName(word) - 1;
    int list = at;
    while (source.kotlin && (source.isWord(list) || source.is(list, ".", ")"))) {
      list = source.partner(list) - 1;
    }
    at = source.kotlin && source.is(list, "[") ? list - 1 : at;
    return source.is(source.is(at, ":") ? at - 2 : at, "@");
  }

  /** The first word of a qualified name, from its last. */
  private int startOfName(int word) {
    int at = word;
    while (source.is(at - 1, ".") && source.isWord(at - 2)) {
      at -= 2;
    }
    return at;
  }
}
