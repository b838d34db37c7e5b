package dev.postil.check.readers;

import dev.postil.check.model.Application;
import dev.postil.check.model.Library;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import java.util.List;

/**
 * A row of a table of readers.
 *
 * @param annotations binary names, or what such names start with followed by {@code *}
 * @param composes whether the reader also finds these on the type of an annotation that is written
 */
public record Reader(Library library, List<String> annotations, boolean composes, Reach reach) {
  /** Tells whether a reader is switched on and reaches a use. */
  public interface Reach {
    /**
     * Says yes only for what is certain, since a wrong "in effect" is the worst answer. The reason
     * of a yes follows the library's name, as in "proxies Checkout, a bean by ...".
     */
    Answer of(Use use, Application app);
  }

  /** A reader that also looks through composed annotations, as Spring and JUnit do. */
  public static Reader composing(Library library, List<String> annotations, Reach reach) {
    return new Reader(library, annotations, true, reach);
  }

  /** A reader that sees only what is written on an element. */
  public static Reader direct(Library library, List<String> annotations, Reach reach) {
    return new Reader(library, annotations, false, reach);
  }

  /** The length of the longest of these patterns that names a type; 0 if none does. */
  static int match(List<String> patterns, String type) {
    int longest = 0;
    for (String pattern : patterns) {
      boolean matches =
          pattern.endsWith("*")
              ? type.regionMatches(0, pattern, 0, pattern.length() - 1)
              : pattern.equals(type);
      longest =
          matches ? Math.max(longest, pattern.length() + (pattern.endsWith("*") ? 0 : 2)) : longest;
    }
    return longest;
  }

  Answer read(Use use, Application app) {
    Answer present = library.presentFor(use.owner(), app.classPath());
    return present.isYes()
        ? reach.of(use, app).ifYes(reason -> library.describe(app.classPath()) + " " + reason)
        : present;
  }

  /** A silent yes if the condition holds, and otherwise unknown for this reason. */
  static Answer needs(boolean condition, String otherwise) {
    return condition ? Answer.YES : Answer.unknown(otherwise);
  }
}
