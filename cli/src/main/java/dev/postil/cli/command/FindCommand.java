package dev.postil.cli.command;

import dev.postil.Search;
import dev.postil.check.names.ElementWords;
import dev.postil.check.names.NameMatcher;
import dev.postil.check.names.Suggestions;
import dev.postil.check.names.ValueCondition;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.IndexedElement;
import dev.postil.index.Use;
import dev.postil.report.ReportException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** {@code postil find}. */
final class FindCommand implements Command {
  @Override
  public void declare(CommandSpecBuilder spec) {
    spec.summary("Print each use of an annotation, repeats and inherited ones included.")
        .operand(
            "ANNOTATION",
            "Its name, or several with commas between; * is any run of characters. The simple name is enough where it is unambiguous.")
        .repeatableOption(
            "--kind",
            "KIND",
            "Only this kind of element: " + String.join(", ", ElementWords.KINDS) + ".",
            ElementWords.KINDS.toArray(new String[0]))
        .repeatableOption(
            "--where",
            "MEMBER=VALUE",
            "Only uses with this value, or with it among the items of an array.");
    ElementFilters.declare(spec);
    spec.flag("--meta", "Also look at annotations on annotations, and apply aliases.")
        .flag("--hierarchy", "Also look at supertypes and overridden methods.")
        .flag("--enclosing", "Also look at the enclosing method, classes, package and module.")
        .flag("--legacy-containers", "Also look inside containers that no @Repeatable links.")
        .flag("--explain", "Show the way to each use.")
        .flag("--count", "Print only the number of uses.")
        .examples(
            "postil find FunctionalInterface jrt:/java.base",
            "postil find Deprecated --where forRemoval=true --kind method lib/",
            String.join("\n", Command.COMMON_QUESTIONS));
  }

  @Override
  public ExitStatus run(CommandContext context) throws IOException {
    Set<String> typedNames =
        AnnotationPatternResolver.parse("ANNOTATION", List.of(context.operand()));
    IndexedElement.Kind[] kinds = kinds(context.commaSeparated("--kind"));
    List<ValueCondition> conditions = new ArrayList<>();
    for (String condition : context.values("--where")) {
      conditions.add(
          ValueCondition.parse(condition)
              .orElseThrow(
                  () ->
                      new ReportException("--where takes MEMBER=VALUE, not '" + condition + "'")));
    }
    ElementFilters filters = new ElementFilters(context);
    Search search = search(context);
    AnnotationIndex index = context.scan(builder(context));

    boolean plain = isPlainLookUp(context, typedNames);
    AnnotationPatternResolver names =
        new AnnotationPatternResolver(context, index, !plain && context.has("--in"));
    UnresolvedTypeNotes missing = new UnresolvedTypeNotes(context, index);
    AnnotationQuery query = new AnnotationQuery(index, names, search, kinds);
    int unmatched = 0;
    for (String typed : typedNames) {
      Collection<String> types = query.add(typed, missing);
      if (types.isEmpty() && plain) {
        context
            .terminal()
            .printMessage(
                "no annotation called "
                    + typed
                    + " is used here"
                    + Suggestions.didYouMean(typed, index.annotationTypes()));
      } else if (types.isEmpty()) {
        context.terminal().printMessage(names.noMatchMessage(typed));
        unmatched++;
      } else if (query.withUses(types).isEmpty()) {
        context
            .terminal()
            .printMessage(
                "found no use of "
                    + (NameMatcher.hasWildcard(typed) ? typed : "@" + String.join(" or @", types))
                    + (query.isUsedAsMetaAnnotation(types)
                        ? "; --meta finds it on other annotations that are used here"
                        : ""));
      }
    }
    if (unmatched == typedNames.size()) {
      missing.printNotes();
      return ExitStatus.USAGE_ERROR;
    }

    List<Use> all = query.uses();
    List<Use> kept = filters.apply(all, index, search, names, missing);
    query.requireUnambiguous(kept);
    // All the uses, not only those kept, tell whether a member exists.
    for (ValueCondition condition : conditions) {
      condition
          .mistakeAmong(all)
          .ifPresent(
              mistake -> {
                throw new ReportException(mistake);
              });
    }
    kept = filters.keep("--where", kept, use -> conditions.stream().allMatch(c -> c.isMetBy(use)));
    new UsePrinter(context, index.sources().size() > 1).print(kept);
    context.terminal().flush(); // So that the notes stand below a long answer, where they are seen.
    missing.printNotes();
    if (unmatched > 0) {
      return ExitStatus.INCOMPLETE;
    }
    return kept.isEmpty() ? ExitStatus.NEGATIVE_RESULT : ExitStatus.SUCCESS;
  }

  /**
   * Scripts ask whether one name is used with a plain {@code find NAME}, and rely on status 1 if it
   * is nowhere on the path. In a longer question, such a name is taken for a mistake.
   */
  private static boolean isPlainLookUp(CommandContext context, Set<String> typedNames) {
    return typedNames.size() == 1
        && !NameMatcher.hasWildcard(context.operand())
        && !context.has("--own")
        && !context.has("--enclosing")
        && ElementFilters.OPTIONS.stream().noneMatch(context::has);
  }

  private static Search search(CommandContext context) {
    Search search = Search.standard();
    search = context.has("--meta") ? search.withMetaAnnotations() : search;
    search = context.has("--hierarchy") ? search.withHierarchy() : search;
    search = context.has("--enclosing") ? search.withEnclosingElements() : search;
    return context.has("--legacy-containers") ? search.withLegacyContainers() : search;
  }

  /** Reads no more than the search and its output need. */
  private static IndexBuilder builder(CommandContext context) {
    IndexBuilder builder = AnnotationIndex.builder();
    if (!context.has("--hierarchy") && !context.has("--enclosing")) {
      builder.annotatedMembersOnly();
    }
    return context.has("--count") || !context.showsSourceLines()
        ? builder.withoutDebugInfo()
        : builder;
  }

  private static IndexedElement.Kind[] kinds(List<String> labels) {
    return labels.isEmpty()
        ? IndexedElement.Kind.values()
        : labels.stream().map(FindCommand::kind).toArray(IndexedElement.Kind[]::new);
  }

  private static IndexedElement.Kind kind(String label) {
    return ElementWords.kind(label)
        .orElseThrow(
            () ->
                new ReportException(
                    "there is no kind called '%s'. The kinds are %s"
                        .formatted(label, String.join(", ", ElementWords.KINDS))));
  }
}
