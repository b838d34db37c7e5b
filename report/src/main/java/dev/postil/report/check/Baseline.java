package dev.postil.report.check;

import dev.postil.check.Issue;
import dev.postil.report.ControlCharacters;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Accepted findings. An entry is a rule, an element and a subject, and so holds no line, jar,
 * version or wording. Each entry accepts one finding, so two equal findings need two.
 */
public final class Baseline {
  /** The element of these rules' findings is only the first of many, and changes with upgrades. */
  private static final Set<String> NAME_AN_EXAMPLE =
      Set.of("missing-annotation-type", "split-package", "duplicate-class");

  /** Compilers number anonymous classes and lambdas in source order. */
  private static final Pattern NUMBER = Pattern.compile("\\$[0-9]+");

  private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");

  private final Map<String, Integer> unused = new TreeMap<>();

  Baseline(Collection<String> entries) {
    entries.forEach(entry -> unused.merge(entry, 1, Integer::sum));
  }

  /** One entry for each of the finding's subjects. */
  public static List<String> entriesOf(Issue finding) {
    String start =
        finding.rule()
            + (NAME_AN_EXAMPLE.contains(finding.rule())
                ? ""
                : " " + NUMBER.matcher(finding.element()).replaceAll("\\$*"));
    return (finding.subjects().isEmpty() ? List.of("") : finding.subjects())
        .stream().map(each -> entry(start + " " + each)).toList();
  }

  /** A name from Kotlin may hold what would start a comment. */
  private static String entry(String text) {
    return normalize(ControlCharacters.escape(text)).replace(" #", " \\#");
  }

  /** Normalizes white space and Unicode, which an editor may have changed. */
  static String normalize(String entry) {
    return Normalizer.normalize(SPACE.matcher(entry).replaceAll(" ").strip(), Normalizer.Form.NFC);
  }

  /** Tells whether all of a finding's entries are here, and uses up those that are. */
  public boolean accept(Issue finding) {
    boolean all = true;
    for (String entry : entriesOf(finding)) {
      all &= take(entry);
    }
    return all;
  }

  /** Uses up an entry, and tells whether it was here. */
  boolean take(String entry) {
    boolean isHere = unused.containsKey(entry);
    unused.computeIfPresent(entry, (same, count) -> count == 1 ? null : count - 1);
    return isHere;
  }

  /** The entries that are not used up, in order. */
  List<String> unmatched() {
    List<String> entries = new ArrayList<>();
    unused.forEach((entry, count) -> entries.addAll(Collections.nCopies(count, entry)));
    return entries;
  }

  static String ruleOf(String entry) {
    return entry.split(" ", 2)[0];
  }

  /** Empty if the entry stands for many elements. */
  static Optional<String> elementOf(String entry) {
    String[] words = entry.split(" ", 3);
    return words.length == 1 || NAME_AN_EXAMPLE.contains(words[0])
        ? Optional.empty()
        : Optional.of(words[1]);
  }
}
