package dev.postil.check.readers;

import dev.postil.check.lookups.LookupReach;
import dev.postil.check.model.Application;
import dev.postil.check.model.Library;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.AnnotationNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the reader of an annotation in the tables, and asks whether it reaches a use. */
public final class Readers {
  /** Every table. Of the rows that name an annotation, those that name it most exactly count. */
  private static final List<Reader> ROWS =
      Stream.<List<Reader>>of(
              // Spring
              SpringReaders.ROWS,
              AdviceReaders.ROWS,
              PropertiesReaders.ROWS,
              WebReaders.ROWS,
              ParameterReaders.ROWS,
              ResponseReaders.ROWS,
              MessageReaders.ROWS,
              RepositoryReaders.ROWS,
              // Data
              ValidationReaders.ROWS,
              PersistenceReaders.ROWS,
              MapperReaders.ROWS,
              // Injection and tests
              InjectionReaders.ROWS,
              RestReaders.ROWS,
              TestReaders.ROWS)
          .flatMap(List::stream)
          .toList();

  private final Application app;
  private final Map<String, List<Reader>> rows = new HashMap<>();

  private Readers(Application app) {
    this.app = app;
  }

  public static Readers of(Application app) {
    return app.model(Readers.class, Readers::new);
  }

  /** The libraries on the path that the tables know as readers of this annotation type. */
  public List<Library> librariesFor(String annotation) {
    return rowsFor(annotation).stream()
        .map(Reader::library)
        .filter(library -> library.isOn(app.classPath()))
        .distinct()
        .toList();
  }

  /** Those libraries, or for a composed annotation that no row names, those of its parts. */
  public Stream<Library> librariesBehind(String annotation) {
    return namedParts(annotation, new HashSet<>()).stream()
        .flatMap(part -> librariesFor(part).stream());
  }

  private List<String> namedParts(String annotation, Set<String> seen) {
    if (!seen.add(annotation)) {
      return List.of();
    }
    return rowsFor(annotation).isEmpty()
        ? app.classPath().type(annotation).annotations().stream()
            .flatMap(meta -> namedParts(meta.type().name(), seen).stream())
            .toList()
        : List.of(annotation);
  }

  /**
   * Whether any reader of it is known, on the path or not, and whether or not it reaches this use.
   */
  public boolean hasReader(Use use) {
    return byTables(use, false, new HashSet<>()) != null || byOwnCode(use) != null;
  }

  /** Whether a known reader is switched on and reaches this use. */
  public Answer reach(Use use) {
    Answer byTables = byTables(use, false, new HashSet<>());
    Answer byLibrary =
        AdviceReaders.byOwnAspects(use, app)
            .map(aspect -> byTables == null ? aspect : byTables.or(aspect))
            .orElse(byTables);
    if (byLibrary != null && byLibrary.isCertain()) {
      return byLibrary;
    }
    Answer byOwnCode = byOwnCode(use);
    if (byLibrary == null) {
      return byOwnCode != null
          ? byOwnCode
          : Answer.unknown("Postil knows no reader of " + use.name());
    }
    return byOwnCode == null ? byLibrary : byLibrary.or(byOwnCode);
  }

  /** Null if the application's own code and aspects do not name it. */
  private @Nullable Answer byOwnCode(Use use) {
    Optional<Answer> byGuice = InjectionReaders.interceptedByGuice(use, app);
    Optional<Answer> byLookup = LookupReach.of(app).reach(use);
    // That code also looks at a framework's annotation does not make the framework act on it.
    if (!librariesFor(use.type()).isEmpty()) {
      byLookup = byLookup.map(each -> Answer.unknown(each.because()));
    }
    return Stream.concat(byGuice.stream(), byLookup.stream()).reduce(Answer::or).orElse(null);
  }

  /** Null if no row names it or any annotation that it is composed of. */
  private @Nullable Answer byTables(Use use, boolean asPart, Set<String> seen) {
    List<Reader> named =
        rowsFor(use.type()).stream().filter(row -> row.composes() || !asPart).toList();
    if (!named.isEmpty()) {
      // A library that is there has more to say than one that is not.
      return Answer.best(
          named.stream()
              .sorted(Comparator.comparing(row -> !row.library().isOn(app.classPath())))
              .map(row -> row.read(use, app)),
          Answer.YES);
    }
    Answer all = null;
    for (AnnotationNode meta : use.annotation().type().annotations()) {
      if (seen.add(meta.type().name())
          && Informational.purposeOf(meta.type(), true, app.classPath()).isEmpty()) {
        Use part =
            app.classPath().on(use.element(), meta.type().name()).stream()
                .findFirst()
                .orElse(new Use(use.element(), meta));
        Answer answer = byTables(part, true, seen);
        all = all == null ? answer : answer == null ? all : all.and(answer);
      }
    }
    return all;
  }

  private List<Reader> rowsFor(String annotation) {
    return rows.computeIfAbsent(
        annotation,
        type -> {
          int best =
              ROWS.stream().mapToInt(row -> Reader.match(row.annotations(), type)).max().orElse(0);
          return ROWS.stream()
              .filter(row -> best > 0 && Reader.match(row.annotations(), type) == best)
              .toList();
        });
  }
}
