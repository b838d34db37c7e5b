package dev.postil.check;

import dev.postil.check.model.Application;
import dev.postil.check.readers.Readers;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.Finding;
import dev.postil.index.check.engine.Judgement;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@link Checker#check} found. It is for one thread. */
public final class CheckReport {
  private final AnnotationIndex index;
  private final Application app;
  private final List<Finding> faults;
  private final List<Judgement> judgements;
  private @Nullable List<Explanation> explanations;

  CheckReport(
      AnnotationIndex index, Application app, List<Finding> faults, List<Judgement> judgements) {
    this.index = index;
    this.app = app;
    this.faults = faults;
    this.judgements = judgements;
  }

  /** Returns the classes that were read, with the problems of the scan. */
  public AnnotationIndex index() {
    return index;
  }

  /** Returns the findings in the order of {@link Checker#rules}. */
  public List<Issue> issues() {
    List<String> order = Checker.rules().stream().map(RuleDescription::id).toList();
    return Stream.concat(
            faults.stream().map(Issues::of),
            judgements.stream().flatMap(each -> Issues.of(each).stream()))
        .sorted(Comparator.comparingInt(issue -> order.indexOf(issue.rule())))
        .toList();
  }

  /** Returns the verdict on each annotation of the application's own classes, class by class. */
  public List<Explanation> explanations() {
    if (explanations == null) {
      explanations = new Explainer(app, judgements, faults).all();
    }
    return explanations;
  }

  /** Returns how many classes of the application's own were judged. */
  public int ownClasses() {
    return (int)
        app.classPath().own().stream()
            .filter(type -> type.resolver().table().isReported(type.tableId()))
            .count();
  }

  /** Returns the frameworks on the path that read the application's annotations, with versions. */
  public List<String> frameworks() {
    return explanations().stream()
        .map(Explanation::annotation)
        .distinct()
        .flatMap(annotation -> Readers.of(app).librariesFor(annotation).stream())
        .map(library -> library.describe(app.classPath()))
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns the input that could not be used, such as a configuration file that does not parse. */
  public List<String> notices() {
    explanations();
    return app.notices();
  }
}
