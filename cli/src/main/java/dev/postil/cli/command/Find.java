package dev.postil.cli.command;

import dev.postil.Search;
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
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** {@code postil find}. */
final class Find implements Command {
  /** Under the hierarchy, an annotation may be used only in the JDK, which is not indexed. */
  private static final List<String> JDK_PACKAGES = List.of("java.lang.", "java.lang.annotation.");

  @Override
  public void declare(Syntax syntax) {
    syntax
        .summary("Print each use of an annotation, repeats and inherited ones included.")
        .operand("ANNOTATION", "Its name. The simple name is enough where it is unambiguous.")
        .values("--kind", "KIND", "Only this kind of element: " + kindLabels() + ".")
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
    List<String> candidates = candidates(index, typed);
    List<String> used = new ArrayList<>();
    List<Use> uses = List.of();
    for (String candidate : candidates) {
      List<Use> found = index.query(candidate).with(search).onKinds(kinds).uses();
      if (!found.isEmpty()) {
        used.add(candidate);
        uses = found;
      }
    }
    if (used.size() > 1) {
      throw new Refusal(typed + " is ambiguous; give one of these names", used);
    }
    Terminal terminal = invocation.terminal();
    if (candidates.isEmpty()) {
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
    return uses;
  }

  private static List<String> candidates(AnnotationIndex index, String typed) {
    if (typed.indexOf('.') > 0 && index.knows(typed)) {
      return List.of(typed);
    }
    Set<String> candidates = new TreeSet<>(Names.matching(typed, index.annotationTypes()));
    for (String jdkPackage : JDK_PACKAGES) {
      if (candidates.isEmpty() && index.knows(jdkPackage + typed)) {
        candidates.add(jdkPackage + typed);
      }
    }
    return new ArrayList<>(candidates);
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
            "there is no kind called '" + labels.get(i) + "'. The kinds are " + kindLabels());
      }
    }
    return kinds;
  }

  private static String kindLabels() {
    StringJoiner labels = new StringJoiner(", ");
    for (IndexedElement.Kind kind : IndexedElement.Kind.values()) {
      labels.add(kind.label());
    }
    return labels.toString();
  }
}
