package dev.postil.cli.command;

import dev.postil.check.names.JdkAnnotationTypes;
import dev.postil.check.names.NameMatcher;
import dev.postil.check.names.Suggestions;
import dev.postil.index.AnnotationIndex;
import dev.postil.report.ReportException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the annotation types that a typed name or wildcard stands for. */
final class AnnotationPatternResolver {
  private final CommandContext context;
  private final AnnotationIndex index;
  private final boolean rescan;
  private final Set<String> named;
  private @Nullable Set<String> declared;

  /**
   * With {@code rescan}, a name that matches nothing is also looked for in a scan of the whole
   * path.
   */
  AnnotationPatternResolver(CommandContext context, AnnotationIndex index, boolean rescan) {
    this.rescan = rescan;
    this.context = context;
    this.index = index;
    this.named = index.annotationTypes();
  }

  /** Splits arguments such as {@code @Inject,javax.*} into their distinct names and wildcards. */
  static Set<String> parse(String label, List<String> arguments) {
    Set<String> names = new LinkedHashSet<>();
    for (String item : CommandContext.splitAtCommas(arguments)) {
      String name = item.startsWith("@") ? item.substring(1) : item;
      if (name.isEmpty()) {
        throw new ReportException(
            label + " has an empty name: '" + String.join(",", arguments) + "'");
      }
      names.add(name);
    }
    return names;
  }

  /** The matching annotation types that some class file uses. That is enough for a plain search. */
  List<String> usedMatches(String typed) {
    if (typed.indexOf('.') > 0 && index.knows(typed)) {
      return named.contains(typed) ? List.of(typed) : List.of();
    }
    return NameMatcher.matchingWithWildcards(typed, named);
  }

  /**
   * The matches among the used types and the JDK's; failing that, among those that are on the path
   * and unused. If it is empty, the name is a mistake or its jar is missing.
   */
  Set<String> allMatches(String typed) {
    Set<String> matches = new TreeSet<>(usedMatches(typed));
    matches.addAll(JdkAnnotationTypes.matching(typed));
    if (matches.isEmpty()) {
      matches.addAll(NameMatcher.matchingWithWildcards(typed, declared()));
    }
    return matches;
  }

  /** Says why {@link #allMatches} is empty, and what would help. */
  String noMatchMessage(String typed) {
    if (index.knows(typed)) {
      return typed + " is not an annotation type";
    }
    Set<String> all = new TreeSet<>(named);
    all.addAll(declared());
    boolean wildcard = NameMatcher.hasWildcard(typed);
    String suggestion = Suggestions.didYouMean(typed, all);
    return "no annotation type on the path "
        + (wildcard ? "matches " : "is called ")
        + typed
        + (suggestion.isEmpty()
            ? "; check the spelling, or add its jar with --classpath"
            : suggestion);
  }

  static ReportException ambiguous(String prefix, String typed, Collection<String> types) {
    return new ReportException(
        prefix + typed + " is ambiguous; give one of these names, or '*." + typed + "' for all",
        List.copyOf(types));
  }

  private Set<String> declared() {
    if (declared == null) {
      declared = (rescan ? context.scanWholePath() : index).knownAnnotationTypes();
    }
    return declared;
  }
}
