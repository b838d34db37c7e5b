package dev.postil.report.check;

import java.util.function.Predicate;

/**
 * The code that a check saw. Only there can it tell that a baseline's entry is no longer needed.
 *
 * @param isChecked tells by a top-level class's name whether it was judged in full
 * @param hasSource tells whether the source of such a class is at hand, and so it is not gone
 * @param partial whether the baseline is known to stand for more code than was judged
 * @param isLeftOut tells whether an entry has a finding that this check does not report
 */
public record Coverage(
    Predicate<String> isChecked,
    Predicate<String> hasSource,
    boolean partial,
    Predicate<String> isLeftOut) {
  public static final Coverage NOTHING =
      new Coverage(name -> false, name -> false, true, entry -> false);

  /** The top-level class of an element's id. */
  public static String topLevelClass(String element) {
    return element.split("[#$]", 2)[0];
  }

  boolean covers(String entry) {
    return Baseline.elementOf(entry)
            .map(Coverage::topLevelClass)
            .map(name -> isChecked.test(name) || !(partial || hasSource.test(name)))
            .orElse(!partial)
        && !isLeftOut.test(entry);
  }
}
