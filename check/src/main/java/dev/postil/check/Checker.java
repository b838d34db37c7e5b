package dev.postil.check;

import dev.postil.check.advice.ModelledSetup;
import dev.postil.check.build.BuildFacts;
import dev.postil.check.build.TestRuns;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.ScannedFiles;
import dev.postil.check.policy.Policy;
import dev.postil.check.rules.Rules;
import dev.postil.check.wiring.ApplicationWiring;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.Finding;
import dev.postil.index.IndexBuilder;
import dev.postil.index.access.IndexAccess;
import dev.postil.index.check.Checks;
import dev.postil.index.check.engine.Judgement;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.framework.FrameworkChecks;
import dev.postil.index.model.ClassResolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Checks an application with every rule. Its code is read, and never run.
 *
 * <pre>{@code
 * CheckReport report = Checker.check(AnnotationIndex.builder().add("app.jar"));
 * report.issues().forEach(issue -> System.out.println(issue.element() + ": " + issue.message()));
 * }</pre>
 */
public final class Checker {
  private Checker() {}

  /** Returns the rules of {@link Finding.Rule} in their order, and then the others by id. */
  public static List<RuleDescription> rules() {
    return Stream.of(
            Stream.of(Finding.Rule.values())
                .map(rule -> describe(rule.label(), rule.severity(), rule.needsWholePath())),
            Rules.all().stream()
                .map(Rule::info)
                .map(rule -> describe(rule.id(), rule.severity(), rule.needsWholePath())),
            Stream.of(
                describe(Losses.READER_LOST, Issue.Severity.WARNING, false),
                describe(Issues.UNUSED_SUPPRESSION, Issue.Severity.NOTE, false)))
        .flatMap(rules -> rules)
        .toList();
  }

  private static RuleDescription describe(String id, Enum<?> severity, boolean needsWholePath) {
    return new RuleDescription(
        id, Issue.Severity.valueOf(severity.name()), needsWholePath, Optional.empty());
  }

  /**
   * Reads all of a builder's paths, and judges the classes that it reports. With a saved index
   * among them, only the rules of {@link Finding.Rule} run.
   */
  public static CheckReport check(IndexBuilder paths) {
    return check(paths, Settings.DEFAULT);
  }

  /** As {@link #check(IndexBuilder)}, under a team's settings. */
  public static CheckReport check(IndexBuilder paths, Settings settings) {
    return check(paths, settings, BuildFacts.NONE);
  }

  /** For Postil's build plugins. It is no API. */
  @SuppressWarnings("exports")
  public static CheckReport check(IndexBuilder paths, Settings settings, BuildFacts build) {
    return check(files -> IndexAccess.get().scan(paths, files), settings, build, Rules.all());
  }

  static CheckReport check(IndexBuilder paths, List<Rule<Application>> rules) {
    return check(
        files -> IndexAccess.get().scan(paths, files), Settings.DEFAULT, BuildFacts.NONE, rules);
  }

  /** Checks these sources among the paths, with other libraries. */
  static CheckReport checkWithLibraries(
      IndexBuilder paths, Set<String> sources, List<String> libraries, Settings settings) {
    return check(
        files -> IndexAccess.get().scanWithLibraries(paths, files, sources, libraries),
        settings,
        BuildFacts.NONE,
        Rules.all());
  }

  private static CheckReport check(
      Function<ScannedFiles, AnnotationIndex> scan,
      Settings settings,
      BuildFacts build,
      List<Rule<Application>> rules) {
    ScannedFiles files = new ScannedFiles(build.libraries());
    AnnotationIndex index = scan.apply(files);
    ClassResolver classes = IndexAccess.get().resolver(index);
    // These rules read every library and need no model, so they get a thread and caches of their
    // own.
    CompletableFuture<List<Finding>> faults =
        CompletableFuture.supplyAsync(
            () -> Checks.ofClassFiles(classes.view(true), classes.view(false)),
            task -> new Thread(task, "postil-check").start());
    Application app = new Application(new ClassPath(classes.view(true), files), ModelledSetup::of);
    ApplicationWiring.of(app);
    List<Judgement> judgements = new ArrayList<>();
    FrameworkChecks.rules().forEach(rule -> judgements.add(Judgement.of(rule, app)));
    if (files.areAllAtHand()) {
      rules.forEach(rule -> judgements.add(Judgement.of(rule, app)));
    } else {
      app.notice(
          "a saved index holds no code or configuration, so most rules did not run; check the jars or folders instead");
    }
    judgements.replaceAll(new TestRuns(app.classPath(), build.runners())::correct);
    judgements.replaceAll(each -> Policy.correct(each, settings.policies()));
    return new CheckReport(index, app, settings, build, resultOf(faults), judgements);
  }

  /** Waits for a task, and throws what it threw. */
  private static <T> T resultOf(CompletableFuture<T> task) {
    try {
      return task.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
