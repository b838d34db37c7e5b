package dev.postil.cli.command;

import dev.postil.Search;
import dev.postil.cli.terminal.Terminal;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.IndexedElement;
import dev.postil.index.Use;
import dev.postil.report.Plurals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** {@code postil find}. */
final class FindCommand implements Command {
  @Override
  public void declare(CommandSpecBuilder spec) {
    spec.summary("Print each use of an annotation, repeats and inherited ones included.")
        .operand("ANNOTATION", "Its name. The simple name is enough where it is unambiguous.")
        .repeatableOption(
            "--kind",
            "KIND",
            "Only this kind of element: " + String.join(", ", kindLabels()) + ".",
            kindLabels())
        .repeatableOption(
            "--where",
            "MEMBER=VALUE",
            "Only uses with this value, or with it among the items of an array.")
        .flag("--meta", "Also look at annotations on annotations, and apply aliases.")
        .flag("--hierarchy", "Also look at supertypes and overridden methods.")
        .flag("--legacy-containers", "Also look inside containers that no @Repeatable links.")
        .flag("--explain", "Show the way to each use.")
        .flag("--count", "Print only the number of uses.")
        .examples(
            "postil find FunctionalInterface jrt:/java.base",
            "postil find Deprecated --where forRemoval=true --kind method lib/",
            "postil find RequestMapping --meta app.jar");
  }

  @Override
  public ExitStatus run(CommandContext context) throws IOException {
    IndexedElement.Kind[] kinds = kinds(context.commaSeparated("--kind"));
    List<ValueCondition> conditions = new ArrayList<>();
    for (String condition : context.values("--where")) {
      conditions.add(ValueCondition.parse(condition));
    }
    Search search = search(context);
    IndexBuilder builder = AnnotationIndex.builder();
    AnnotationIndex index =
        context.scan(search.followsHierarchy() ? builder : builder.annotatedMembersOnly());
    List<Use> uses = uses(index, search, kinds, context);
    List<Use> kept = uses;
    for (ValueCondition condition : conditions) {
      Set<Use> meeting = Collections.newSetFromMap(new IdentityHashMap<>());
      meeting.addAll(condition.filter(uses));
      kept = kept.stream().filter(meeting::contains).toList();
    }
    if (kept.isEmpty() && !uses.isEmpty()) {
      context
          .terminal()
          .printMessage("--where leaves none of " + Plurals.count(uses.size(), "use"));
    }
    new UsePrinter(context, index.sources().size() > 1).print(kept);
    return kept.isEmpty() ? ExitStatus.NEGATIVE_RESULT : ExitStatus.SUCCESS;
  }

  private static Search search(CommandContext context) {
    Search search = Search.standard();
    search = context.has("--meta") ? search.withMetaAnnotations() : search;
    search = context.has("--hierarchy") ? search.withHierarchy() : search;
    return context.has("--legacy-containers") ? search.withLegacyContainers() : search;
  }

  /** A simple name is ambiguous only if more than one of its types has a use to report. */
  private static List<Use> uses(
      AnnotationIndex index, Search search, IndexedElement.Kind[] kinds, CommandContext context) {
    String typed =
        context.operand().startsWith("@") ? context.operand().substring(1) : context.operand();
    List<String> candidates =
        typed.indexOf('.') > 0 && index.knows(typed)
            ? List.of(typed)
            : NameMatcher.matching(typed, index.annotationTypes());
    Map<String, List<Use>> found = usesOfEach(candidates, index, search, kinds);
    if (found.isEmpty()) {
      // It may be inherited from a class of the JDK, which is not indexed.
      List<String> others = NameMatcher.jdkAnnotationsCalled(typed);
      others.removeAll(candidates);
      found = usesOfEach(others, index, search, kinds);
    }
    List<String> used = new ArrayList<>(found.keySet());
    if (used.size() > 1) {
      throw new CommandException(typed + " is ambiguous; give one of these names", used);
    }
    Terminal terminal = context.terminal();
    if (used.isEmpty() && candidates.isEmpty()) {
      terminal.printMessage(
          "no annotation called "
              + typed
              + " is used here"
              + Suggestions.didYouMean(typed, index.annotationTypes()));
    } else if (used.isEmpty()) {
      terminal.printMessage("found no use of @" + String.join(" or @", candidates));
    }
    for (String type : used.isEmpty() ? candidates : used) {
      if (!index.knows(type)) {
        terminal.printMessage(
            "note: "
                + type
                + " is not on the path, so its defaults, repeats and inheritance are unknown; add its jar with --classpath");
      }
    }
    return found.isEmpty() ? List.of() : found.values().iterator().next();
  }

  private static Map<String, List<Use>> usesOfEach(
      List<String> types, AnnotationIndex index, Search search, IndexedElement.Kind[] kinds) {
    Map<String, List<Use>> found = new TreeMap<>();
    for (String type : types) {
      List<Use> uses = index.query(type).with(search).onKinds(kinds).uses();
      if (!uses.isEmpty()) {
        found.put(type, uses);
      }
    }
    return found;
  }

  private static IndexedElement.Kind[] kinds(List<String> labels) {
    IndexedElement.Kind[] kinds =
        labels.isEmpty() ? IndexedElement.Kind.values() : new IndexedElement.Kind[labels.size()];
    for (int i = 0; i < labels.size(); i++) {
      try {
        kinds[i] =
            IndexedElement.Kind.valueOf(labels.get(i).toUpperCase(Locale.ROOT).replace('-', '_'));
      } catch (IllegalArgumentException e) {
        throw new CommandException(
            "there is no kind called '"
                + labels.get(i)
                + "'. The kinds are "
                + String.join(", ", kindLabels()));
      }
    }
    return kinds;
  }

  private static String[] kindLabels() {
    List<String> labels = new ArrayList<>();
    for (IndexedElement.Kind kind : IndexedElement.Kind.values()) {
      labels.add(kind.label());
    }
    return labels.toArray(new String[0]);
  }
}
