package dev.postil.cli.command;

import dev.postil.Search;
import dev.postil.cli.arguments.Syntax;
import dev.postil.cli.terminal.Brief;
import dev.postil.cli.terminal.Terminal;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.IndexedElement;
import dev.postil.index.Use;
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
final class Find implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .summary("Print each use of an annotation, repeats and inherited ones included.")
        .operand("ANNOTATION", "Its name. The simple name is enough where it is unambiguous.")
        .values(
            "--kind",
            "KIND",
            "Only this kind of element: " + String.join(", ", kindLabels()) + ".",
            kindLabels())
        .values(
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
  public int run(Invocation invocation) throws IOException {
    IndexedElement.Kind[] kinds = kinds(invocation.words("--kind"));
    List<Where> conditions = new ArrayList<>();
    for (String condition : invocation.values("--where")) {
      conditions.add(Where.parse(condition));
    }
    Search search = search(invocation);
    IndexBuilder builder = AnnotationIndex.builder();
    AnnotationIndex index =
        invocation.scan(search.followsHierarchy() ? builder : builder.annotatedMembersOnly());
    List<Use> uses = uses(index, search, kinds, invocation);
    List<Use> kept = uses;
    for (Where condition : conditions) {
      Set<Use> meeting = Collections.newSetFromMap(new IdentityHashMap<>());
      meeting.addAll(condition.filter(uses));
      kept = kept.stream().filter(meeting::contains).toList();
    }
    if (kept.isEmpty() && !uses.isEmpty()) {
      invocation.terminal().note("--where leaves none of " + Brief.count(uses.size(), "use"));
    }
    new UsePrinter(invocation, index.sources().size() > 1).print(kept);
    return kept.isEmpty() ? NEGATIVE : DONE;
  }

  private static Search search(Invocation invocation) {
    Search search = Search.standard();
    search = invocation.has("--meta") ? search.withMetaAnnotations() : search;
    search = invocation.has("--hierarchy") ? search.withHierarchy() : search;
    return invocation.has("--legacy-containers") ? search.withLegacyContainers() : search;
  }

  /** A simple name is ambiguous only if more than one of its types has a use to report. */
  private static List<Use> uses(
      AnnotationIndex index, Search search, IndexedElement.Kind[] kinds, Invocation invocation) {
    String typed =
        invocation.operand().startsWith("@")
            ? invocation.operand().substring(1)
            : invocation.operand();
    List<String> candidates =
        typed.indexOf('.') > 0 && index.knows(typed)
            ? List.of(typed)
            : Names.matching(typed, index.annotationTypes());
    Map<String, List<Use>> found = usesOfEach(candidates, index, search, kinds);
    if (found.isEmpty()) {
      // It may be inherited from a class of the JDK, which is not indexed.
      List<String> others = Names.annotationsOfTheJdk(typed);
      others.removeAll(candidates);
      found = usesOfEach(others, index, search, kinds);
    }
    List<String> used = new ArrayList<>(found.keySet());
    if (used.size() > 1) {
      throw new Refusal(typed + " is ambiguous; give one of these names", used);
    }
    Terminal terminal = invocation.terminal();
    if (used.isEmpty() && candidates.isEmpty()) {
      terminal.note(
          "no annotation called "
              + typed
              + " is used here"
              + Names.suggestion(typed, index.annotationTypes()));
    } else if (used.isEmpty()) {
      terminal.note("found no use of @" + String.join(" or @", candidates));
    }
    for (String type : used.isEmpty() ? candidates : used) {
      if (!index.knows(type)) {
        terminal.note(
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
        throw new Refusal(
            "there is no kind called '"
                + labels.get(i)
                + "'. The kinds are "
                + String.join(", ", kindLabels()));
      }
    }
    return kinds;
  }

  private static List<String> kindLabels() {
    List<String> labels = new ArrayList<>();
    for (IndexedElement.Kind kind : IndexedElement.Kind.values()) {
      labels.add(kind.label());
    }
    return labels;
  }
}
