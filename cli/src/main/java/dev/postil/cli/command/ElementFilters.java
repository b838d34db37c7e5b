package dev.postil.cli.command;

import static dev.postil.check.names.ElementWords.MODIFIERS;
import static dev.postil.check.names.ElementWords.hasModifier;

import dev.postil.Search;
import dev.postil.check.names.NameMatcher;
import dev.postil.check.names.Suggestions;
import dev.postil.cli.terminal.Terminal;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import dev.postil.index.Use;
import dev.postil.report.Plurals;
import dev.postil.report.ReportException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The options of {@code find} that keep or drop a use by its element. */
final class ElementFilters {
  static final List<String> OPTIONS =
      List.of("--within", "--without", "--modifier", "--no-modifier");

  /** The annotation types that an option names, and the elements that have one of them. */
  private record Annotated(Set<String> types, Set<IndexedElement> elements) {}

  private final Terminal terminal;

  /** An element needs one modifier from each of these lists. */
  private final List<List<String>> wantedModifiers = new ArrayList<>();

  private final List<String> unwantedModifiers;
  private final Set<String> within;
  private final Set<String> without;

  /** Reads the options, so that a mistake in them is reported before the scan. */
  ElementFilters(CommandContext context) {
    terminal = context.terminal();
    for (String value : context.values("--modifier")) {
      wantedModifiers.add(modifiers(CommandContext.splitAtCommas(List.of(value))));
    }
    unwantedModifiers = modifiers(context.commaSeparated("--no-modifier"));
    within = AnnotationPatternResolver.parse("--within", context.values("--within"));
    without = AnnotationPatternResolver.parse("--without", context.values("--without"));
  }

  static void declare(CommandSpecBuilder spec) {
    String[] modifiers = MODIFIERS.toArray(new String[0]);
    spec.repeatableOption(
            "--within", "NAME", "Only elements in a class that has one of these annotations.")
        .repeatableOption(
            "--without",
            "NAME",
            "Only elements that have none of these, on themselves or on what encloses them.")
        .repeatableOption(
            "--modifier",
            "M",
            "Only elements with this modifier; private,final means either.",
            modifiers)
        .repeatableOption("--no-modifier", "M", "Only elements without this modifier.", modifiers);
  }

  private static List<String> modifiers(List<String> typed) {
    List<String> modifiers = new ArrayList<>();
    for (String each : typed) {
      String modifier = each.toLowerCase(Locale.ROOT);
      if (!MODIFIERS.contains(modifier)) {
        throw new ReportException(
            "there is no modifier called '" + each + "'" + Suggestions.didYouMean(each, MODIFIERS),
            List.of(
                "The modifiers are " + String.join(", ", MODIFIERS) + ".",
                "For package access, use --no-modifier public,protected,private."));
      }
      modifiers.add(modifier);
    }
    return modifiers;
  }

  /** Keeps the uses that pass every filter. Other annotations are searched as the main one was. */
  List<Use> apply(
      List<Use> uses,
      AnnotationIndex index,
      Search search,
      AnnotationPatternResolver names,
      UnresolvedTypeNotes missing) {
    DroppedUseNotes notes = new DroppedUseNotes(terminal, index, search);
    List<Use> kept = uses;
    for (List<String> wanted : wantedModifiers) {
      kept = keep("--modifier", kept, use -> hasModifier(use.element(), wanted));
    }
    if (!unwantedModifiers.isEmpty()) {
      kept = keep("--no-modifier", kept, use -> !hasModifier(use.element(), unwantedModifiers));
    }
    if (!within.isEmpty()) {
      Set<IndexedElement> classes =
          kept.stream()
              .map(use -> ElementTraversal.classOf(use.element()))
              .filter(type -> type.kind() == IndexedElement.Kind.CLASS)
              .collect(Collectors.toSet());
      Annotated marked = annotated("--within", within, classes, search, names, missing);
      Predicate<Use> isWithin =
          use -> marked.elements().contains(ElementTraversal.classOf(use.element()));
      notes.noteInherited(kept.stream().filter(isWithin.negate()).toList(), uses, marked.types());
      kept = keep("--within", kept, isWithin);
    }
    if (!without.isEmpty()) {
      Set<IndexedElement> elements = kept.stream().map(Use::element).collect(Collectors.toSet());
      Annotated marked =
          annotated("--without", without, elements, search.withEnclosingElements(), names, missing);
      Predicate<Use> hasOne = use -> marked.elements().contains(use.element());
      notes.noteNested(kept.stream().filter(hasOne).toList(), marked.types());
      kept = keep("--without", kept, hasOne.negate());
    }
    return kept;
  }

  /** Says so if the option drops every use. */
  List<Use> keep(String option, List<Use> uses, Predicate<Use> condition) {
    List<Use> kept = uses.stream().filter(condition).toList();
    if (kept.isEmpty() && !uses.isEmpty()) {
      terminal.printMessage(option + " leaves none of " + Plurals.count(uses.size(), "use"));
    }
    return kept;
  }

  /**
   * The elements that have any of the named annotations. A name that matches no type is an error,
   * since it would pass for an annotation that nothing has.
   */
  private Annotated annotated(
      String option,
      Set<String> typedNames,
      Set<IndexedElement> elements,
      Search search,
      AnnotationPatternResolver names,
      UnresolvedTypeNotes missing) {
    Set<String> allTypes = new LinkedHashSet<>();
    Set<IndexedElement> annotated = new HashSet<>();
    for (String typed : typedNames) {
      Set<String> types = names.allMatches(typed);
      if (types.isEmpty()) {
        throw new ReportException(option + ": " + names.noMatchMessage(typed));
      }
      allTypes.addAll(types);
      Set<String> found = new TreeSet<>();
      for (String type : types) {
        for (IndexedElement element : elements) {
          if (!element.findAll(type, search).isEmpty()) {
            annotated.add(element);
            found.add(type);
          }
        }
      }
      missing.add(typed, types, found, search, IndexedElement.Kind.values());
      if (!elements.isEmpty()) {
        explainChoice(option, typed, types, found);
      }
    }
    return new Annotated(allTypes, annotated);
  }

  /** A simple name is ambiguous only if more than one of its types is found on the elements. */
  private void explainChoice(String option, String typed, Set<String> types, Set<String> found) {
    boolean wildcard = NameMatcher.hasWildcard(typed);
    String note = "note: " + option + " " + typed + ": ";
    if (found.isEmpty()) {
      terminal.printMessage(
          note
              + (wildcard ? "nothing that it matches" : "no @" + String.join(" or @", types))
              + " applies to any of these elements");
    } else if (!wildcard && found.size() > 1) {
      throw AnnotationPatternResolver.ambiguous(option + " ", typed, found);
    } else if (!wildcard && types.size() > 1) {
      terminal.printMessage(
          note
              + "taken as "
              + found.iterator().next()
              + ", the only one of that name that applies here");
    }
  }
}
