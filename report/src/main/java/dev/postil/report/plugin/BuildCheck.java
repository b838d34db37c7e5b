package dev.postil.report.plugin;

import dev.postil.check.CheckReport;
import dev.postil.check.Checker;
import dev.postil.check.Issue;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.Problem;
import dev.postil.report.ReportException;
import dev.postil.report.check.CheckOptions;
import dev.postil.report.check.CheckResult;
import dev.postil.report.check.RuleIds;
import dev.postil.report.check.Sarif;
import dev.postil.report.check.TextReport;
import dev.postil.report.check.WorkingTree;
import dev.postil.report.plugin.BuildModule.Classes;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a module's main and test classes, each against its own class path. */
public final class BuildCheck {
  private BuildCheck() {}

  /**
   * Logs the findings, and writes the files that the options name.
   *
   * @throws ReportException if the build is to fail
   */
  public static void run(BuildModule module, CheckOptions options, BuildLog log) {
    List<AnnotationIndex> indexes = new ArrayList<>();
    Set<Issue> found = new LinkedHashSet<>();
    if (!module.main().isEmpty()) {
      CheckReport main = scan(module.main());
      indexes.add(main.index());
      found.addAll(main.issues());
    }
    if (!module.test().isEmpty()) {
      CheckReport tests = scan(module.test());
      indexes.add(tests.index());
      found.addAll(checkTests(tests, module.runsJUnit4()));
    }
    if (indexes.isEmpty()) {
      log.info().accept("No classes in " + module.main().folders().get(0));
      return;
    }
    List<String> order = RuleIds.all();
    // A build tool may spread the classes over several folders, which must not change the order.
    List<Issue> sorted =
        found.stream()
            .filter(finding -> !isWithinOutput(finding, module.main()))
            .sorted(
                Comparator.comparing((Issue each) -> order.indexOf(each.rule()))
                    .thenComparing(Issue::element))
            .toList();
    List<Problem> problems =
        indexes.stream().flatMap(index -> index.problems().stream()).distinct().toList();
    Path folder = module.buildFile().toPath().resolveSibling("");
    report(CheckResult.of(sorted, indexes, options, folder), problems, module, log);
  }

  private static CheckReport scan(Classes classes) {
    IndexBuilder builder = AnnotationIndex.builder().asClassPath();
    // A module of this build that has no sources has no output folder.
    classes.folders().stream().filter(File::exists).map(File::toPath).forEach(builder::add);
    classes.classPath().stream()
        .distinct()
        .filter(entry -> entry.exists() && !classes.folders().contains(entry))
        .map(File::toPath)
        .forEach(builder::addForLookUp);
    return Checker.check(builder);
  }

  /** The output of javac and of kotlinc ends in one jar, so a package in both is not split. */
  private static boolean isWithinOutput(Issue finding, Classes main) {
    return finding.rule().equals("split-package")
        && main.folders().stream().anyMatch(folder -> folder.toString().equals(finding.source()));
  }

  /** The findings in test classes, without those that do not hold when the build runs them. */
  private static List<Issue> checkTests(CheckReport report, boolean runsJUnit4) {
    AnnotationIndex tests = report.index();
    // The rule goes by the engines on the path, and cannot see one that the build tool brings.
    boolean unseenEngine = runsJUnit4 && !tests.uses("org.junit.Test").isEmpty();
    return report.issues().stream()
        // Tests share the packages of what they test.
        .filter(finding -> !finding.rule().equals("split-package"))
        .filter(finding -> !(unseenEngine && isAboutJUnit4(finding, tests)))
        .toList();
  }

  private static boolean isAboutJUnit4(Issue finding, AnnotationIndex tests) {
    return finding.rule().equals("test-never-runs")
        && tests.element(finding.element()).stream()
            .flatMap(element -> element.declaredAnnotations().stream())
            .anyMatch(annotation -> annotation.type().matches("org\\.junit\\.\\w+"));
  }

  private static void report(
      CheckResult result, List<Problem> problems, BuildModule module, BuildLog log) {
    CheckOptions options = result.options();
    WorkingTree workingTree =
        workingTreeOf(module, Stream.of(options.baseline(), options.writeBaseline()));
    TextReport text = new TextReport(result);
    print(text, log.escaping(workingTree::shortenPaths));
    if (module.test().isEmpty() && !result.unmatched().isEmpty()) {
      log.warning()
          .accept("note: no test classes were checked, so an entry for a test may still hold");
    }
    Path sarif = options.sarif();
    if (sarif != null) {
      String category = workingTree.nameOf(module.buildFile().toPath().resolveSibling("."));
      Sarif.write(result, problems, workingTree, category, sarif);
    }
    log.failOnLostInput(problems);
    if (result.fails()) {
      throw new ReportException(
          "Postil found "
              + text.summary()
              + ". "
              + text.unlistedFailure()
                  .orElse("Mend what is listed above, or use ignore or a baseline."));
    }
    log.info().accept(workingTree.shortenPaths(text.summary()));
  }

  /** The names that reports give to a module's files. They belong in a build cache's key. */
  public static List<String> fileNames(BuildModule module) {
    WorkingTree workingTree =
        workingTreeOf(
            module,
            Stream.concat(Stream.of(module.buildFile()), module.sourceRoots().stream())
                .map(File::toPath));
    return workingTree.files().stream().map(workingTree::nameOf).toList();
  }

  /** Without Git, the top folder of the build is taken for the root. */
  private static WorkingTree workingTreeOf(BuildModule module, Stream<@Nullable Path> moreFiles) {
    Set<Path> files = new LinkedHashSet<>();
    for (Classes classes : List.of(module.main(), module.test())) {
      files.addAll(paths(classes.folders()));
      files.addAll(paths(classes.classPath()));
    }
    moreFiles.filter(Objects::nonNull).forEach(files::add);
    Path top = module.buildRoot().toPath().toAbsolutePath().normalize();
    return new WorkingTree(
        WorkingTree.rootAbove(top).orElse(top),
        paths(module.sourceRoots()),
        module.buildFile().toPath(),
        List.copyOf(files));
  }

  private static List<Path> paths(List<File> files) {
    return files.stream().map(File::toPath).toList();
  }

  private static void print(TextReport text, BuildLog log) {
    for (TextReport.Group group : text.groups()) {
      Consumer<String> level =
          group.severity() == Issue.Severity.ERROR ? log.error() : log.warning();
      level.accept(group.rule() + ": " + group.cause());
      group.items().forEach(item -> level.accept(item.element() + item.source() + item.detail()));
      if (!group.more().isEmpty()) {
        level.accept(group.more());
      }
    }
    for (TextReport.Note note : text.notes()) {
      log.warning().accept("note: " + note.text());
      note.items().forEach(item -> log.warning().accept("  " + item));
    }
  }
}
