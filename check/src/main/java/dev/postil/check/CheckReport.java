package dev.postil.check;

import dev.postil.check.build.BuildFacts;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.policy.PolicyCheck;
import dev.postil.check.readers.Readers;
import dev.postil.check.rules.Rules;
import dev.postil.check.settings.Exclusion;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.Finding;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Judgement;
import dev.postil.index.model.ClassNode;
import dev.postil.index.store.ClassTable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What {@link Checker#check} found. It is for one thread. */
public final class CheckReport {
  private final AnnotationIndex index;
  private final Application app;
  private final Settings settings;
  private final BuildFacts build;
  private final Scope scope;
  private final Issues issues;
  private final Explainer explainer;
  private final List<Judgement> judgements;
  private @Nullable List<Ruling> rulings;
  private @Nullable List<Explanation> explanations;

  CheckReport(
      AnnotationIndex index,
      Application app,
      Settings settings,
      BuildFacts build,
      List<Finding> faults,
      List<Judgement> judgements) {
    this.index = index;
    this.app = app;
    this.explainer = new Explainer(app, judgements, faults);
    this.judgements = judgements;
    this.settings = settings;
    this.build = build;
    scope = new Scope(app.classPath(), settings, build);
    issues = newIssues();
    faults.forEach(issues::add);
    judgements.forEach(issues::add);
    PolicyCheck policies = new PolicyCheck(index, app, explainer);
    settings.policies().forEach(policy -> issues.add(policy, policies.check(policy)));
    // What an incomplete check did not find may still be there.
    issues.addUnusedSuppressions(
        () -> gaps().isEmpty() ? silentRules() : Set.copyOf(settings.ruleIds()));
  }

  Issues newIssues() {
    return new Issues(app, settings, scope);
  }

  ClassPath classPath() {
    return app.classPath();
  }

  List<Ruling> rulings() {
    if (rulings == null) {
      rulings =
          explainer.all().stream()
              .filter(each -> scope.includes(each.id(), each.element().type().source()))
              .toList();
    }
    return rulings;
  }

  /** Returns the classes that were read, with the problems of the scan. */
  public AnnotationIndex index() {
    return index;
  }

  /** Returns the findings in the order of {@link Settings#rules}, without suppressed ones. */
  public List<Issue> issues() {
    return issues.all();
  }

  /** Returns how many findings {@code @SuppressPostil} accepted. */
  public int suppressed() {
    return issues.suppressed();
  }

  /** Returns the ids of the rules that are switched off, or could not run to their end. */
  public Set<String> silentRules() {
    Set<String> silent = new LinkedHashSet<>();
    for (RuleDescription rule : settings.rules()) {
      if (settings.isOff(rule.id()) || (rule.needsWholePath() && !index.holdsWholePath())) {
        silent.add(rule.id());
      }
    }
    if (!app.classPath().files().areAllAtHand()) {
      Rules.all().forEach(rule -> silent.add(rule.info().id()));
    }
    silent.addAll(failedRules());
    return silent;
  }

  private List<String> failedRules() {
    return judgements.stream()
        .filter(each -> each.failure() != null)
        .map(each -> each.rule().id())
        .filter(rule -> !settings.isOff(rule))
        .toList();
  }

  /**
   * Returns why the check could not judge the application, each with its remedy. Unless there is no
   * such gap, a lack of findings proves nothing.
   */
  public List<String> gaps() {
    List<String> gaps = gapsOfReading();
    if (build.isBuild()) {
      return gaps;
    }
    List<ClassNode> classes = scope.classes();
    if (classes.isEmpty() && !scope.askedFor().isEmpty()) {
      gaps.add("exclude leaves no class of the application's own");
    }
    if (scope.isPackaged() && index.holdsWholePath() && app.classPath().own().isEmpty()) {
      gaps.add(
          "the archive has only libraries, and no class of the application's own; compile them first");
    }
    SortedSet<String> missing = MissingLibraries.typesNeededBy(classes, app.classPath());
    if (!missing.isEmpty()) {
      gaps.add(
          "libraries are missing, so annotations whose types are not on the path are not checked (%s%s); add their jars with --classpath, or check the packaged application"
              .formatted(
                  missing.first(),
                  missing.size() == 1 ? "" : " and " + (missing.size() - 1) + " more"));
    }
    return gaps;
  }

  /** Those of the {@link #gaps} that do not depend on which libraries there are. */
  List<String> gapsOfReading() {
    List<String> gaps = new ArrayList<>();
    if (!index.holdsWholePath()) {
      gaps.add(
          "findings of the framework rules may be missing: they need the whole path, and part of it could not be read, or is a saved index that is filtered or of an earlier release. Check the jars themselves.");
    }
    failedRules()
        .forEach(
            rule -> gaps.add("findings of " + rule + " may be missing, since the rule failed"));
    return gaps;
  }

  /** Returns the verdict on each annotation of the application's own classes, class by class. */
  public List<Explanation> explanations() {
    if (explanations == null) {
      explanations = rulings().stream().map(Ruling::explanation).toList();
    }
    return explanations;
  }

  /** Returns the classes of the application's own that were judged. */
  public List<IndexedElement> classes() {
    return scope.classes().stream().flatMap(type -> index.element(type.id()).stream()).toList();
  }

  /** Returns how many classes of the application's own were judged. */
  public int ownClasses() {
    return scope.classes().size();
  }

  /** Returns the frameworks on the path that read the application's annotations, with versions. */
  public List<String> frameworks() {
    return explanations().stream()
        .map(Explanation::annotation)
        .distinct()
        .flatMap(annotation -> Readers.of(app).librariesBehind(annotation))
        .map(library -> library.describe(app.classPath()))
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns the input that could not be used, such as a configuration file that does not parse. */
  public List<String> notices() {
    explanations();
    for (Exclusion each : build.isBuild() ? List.<Exclusion>of() : settings.exclusions()) {
      ClassTable table = app.path().resolver().table();
      if (app.classPath().own().stream().map(ClassNode::name).noneMatch(each::covers)
          && IntStream.range(0, table.size()).mapToObj(table::name).noneMatch(each::covers)) {
        app.notice(each.place() + "exclude names " + each.typed() + ", which matches no class");
      }
    }
    return app.notices();
  }
}
