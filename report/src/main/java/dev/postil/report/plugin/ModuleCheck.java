package dev.postil.report.plugin;

import static java.util.stream.Collectors.toCollection;

import dev.postil.check.CheckReport;
import dev.postil.check.Checker;
import dev.postil.check.Explanation;
import dev.postil.check.Issue;
import dev.postil.check.build.BuildFacts;
import dev.postil.check.build.TestRunner;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.IndexedElement;
import dev.postil.index.Problem;
import dev.postil.report.check.CheckOptions;
import dev.postil.report.check.Coverage;
import dev.postil.report.check.Evidence;
import dev.postil.report.check.OptionNameStyle;
import dev.postil.report.plugin.Analysis.Part;
import dev.postil.report.plugin.BuildModule.Classes;
import dev.postil.report.plugin.BuildModule.Sibling;
import dev.postil.report.plugin.BuildModule.Tests;
import dev.postil.report.source.Location;
import dev.postil.report.source.WorkingTree;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Runs the checker for a module, with the build's other modules on its path as its own code. */
final class ModuleCheck {
  private static final String BOOT_APPLICATION =
      "org.springframework.boot.autoconfigure.SpringBootApplication";

  private final BuildModule module;
  private final CheckOptions options;
  private final WorkingTree tree;
  private final List<Path> files;

  ModuleCheck(BuildModule module, OptionNameStyle syntax) {
    this.module = module;
    options = BuildFiles.optionsOf(module.member(), module.buildRoot(), syntax);
    tree = BuildFiles.treeOf(module);
    files = new ArrayList<>(BuildFiles.of(module));
    options.settings().file().ifPresent(files::add);
  }

  /**
   * Checks the tests, and the main classes unless they are left to others.
   *
   * @param isUsed whether other modules will check this one as a part of theirs
   */
  Analysis run(boolean isUsed) {
    List<Part> parts = new ArrayList<>();
    if (module.main().isEmpty()
        && module.main().sourceRoots().stream().anyMatch(ClassFolders::hasSource)) {
      String gap =
          "nothing was checked in %s, since its sources are not compiled; compile them first"
              .formatted(tree.nameOf(module.main().folders().get(0).toPath()));
      parts.add(
          new Part(
              module.id(),
              module.id(),
              false,
              Set.of(),
              Evidence.ofNothing(List.of(gap), List.of(), tree.home())));
    }
    String packaging = packaging();
    if (!isUsed || !packaging.isEmpty()) {
      parts.addAll(main(packaging));
    }
    module.tests().stream()
        .filter(tests -> !tests.classes().isEmpty())
        .forEach(tests -> parts.add(tests(tests)));
    return analysisOf(parts);
  }

  /** Checks the main classes, after all that were to do it have not. */
  Analysis runMain() {
    return analysisOf(main(packaging()));
  }

  private Analysis analysisOf(List<Part> parts) {
    return new Analysis(
        module.id(), options.failOn() == CheckOptions.FailOn.WARNING, options.ruleIds(), parts);
  }

  /**
   * The folder that a packaged application will have its classes in, or nothing for any other
   * module. The rules take it from the name of a class's source, as they do for the command.
   */
  private String packaging() {
    if (module.webapp() != null) {
      return "WEB-INF!";
    }
    IndexBuilder own =
        AnnotationIndex.builder().asClassPath().annotatedMembersOnly().withoutDebugInfo();
    module.main().folders().stream().filter(File::exists).map(File::toPath).forEach(own::add);
    return own.scan().annotationTypes().contains(BOOT_APPLICATION) ? "BOOT-INF!" : "";
  }

  private List<Part> main(String packaging) {
    Classes main = module.main();
    if (main.isEmpty()
        && (module.webapp() == null
            || main.classPath().stream().allMatch(entry -> siblingOf(entry).isEmpty()))) {
      return List.of();
    }
    CheckReport report = check(main, packaging, source -> true, List.of());
    Findings found = new Findings(report, packaging);
    Map<Sibling, List<File>> others = new LinkedHashMap<>();
    for (File entry : main.classPath()) {
      siblingOf(entry)
          .ifPresent(
              sibling -> others.computeIfAbsent(sibling, absent -> new ArrayList<>()).add(entry));
    }
    List<Part> parts = new ArrayList<>();
    others.forEach(
        (sibling, entries) -> {
          String id = sibling.member().id(module.buildRoot());
          parts.add(
              found.take(id, sibling.reportsItself() ? id : module.id(), entries, true, false));
        });
    parts.add(0, found.take(module.id(), module.id(), main.folders(), true, true));
    return parts;
  }

  private Part tests(Tests tests) {
    Classes classes = tests.classes();
    Set<String> judgedElsewhere = new TreeSet<>();
    classes.classPath().stream()
        .filter(this::isOwn)
        .forEach(entry -> judgedElsewhere.add(entry.toString()));
    CheckReport report =
        check(classes, "", source -> !judgedElsewhere.contains(source), tests.runners());
    return new Findings(report, "").take(module.id(), module.id(), classes.folders(), false, false);
  }

  private CheckReport check(
      Classes classes, String packaging, Predicate<String> reports, List<TestRunner> runners) {
    IndexBuilder builder = AnnotationIndex.builder().asClassPath();
    // A module of this build that has no sources has no output folder.
    Stream.of(
            classes.folders().stream(),
            Stream.ofNullable(module.webapp()),
            classes.classPath().stream())
        .flatMap(entries -> entries)
        .distinct()
        .filter(File::exists)
        .forEach(
            entry -> {
              if (classes.folders().contains(entry)
                  || entry.equals(module.webapp())
                  || isOwn(entry)) {
                BuildFacts.add(builder, entry.toPath(), packaging + entry);
              } else {
                builder.addForLookUp(entry.toPath());
              }
            });
    return Checker.check(builder, options.settings(), BuildFacts.of(reports, runners));
  }

  private boolean isOwn(File entry) {
    return module.main().folders().contains(entry) || siblingOf(entry).isPresent();
  }

  private Optional<Sibling> siblingOf(File entry) {
    return module.main().folders().contains(entry)
        ? Optional.empty()
        : module.siblings().stream().filter(sibling -> sibling.makes(entry)).findFirst();
  }

  /** What one run of the checker found, to be handed out to the modules. */
  private final class Findings {
    private final CheckReport report;
    private final String packaging;
    private final List<Issue> issues;

    Findings(CheckReport report, String packaging) {
      this.report = report;
      this.packaging = packaging;
      issues = new ArrayList<>(report.issues());
    }

    /** Takes what is in some entries of the path, and with {@code theRest} all that is left. */
    Part take(String id, String reporter, List<File> entries, boolean isMain, boolean theRest) {
      Set<String> sources =
          entries.stream().map(entry -> packaging + entry).collect(toCollection(TreeSet::new));
      Set<String> classes =
          report.index().classes().stream()
              .filter(type -> sources.contains(type.source()))
              .map(type -> Coverage.topLevelClass(type.id()))
              .collect(toCollection(TreeSet::new));
      List<Issue> taken =
          issues.stream()
              .filter(
                  issue ->
                      theRest
                          || (!isMain && (issue.source().isEmpty() || PolicyMistakes.is(issue)))
                          || isIn(issue, sources, classes))
              // Tests share the packages of what they test.
              .filter(issue -> isMain || !issue.rule().equals("split-package"))
              .toList();
      issues.removeAll(Set.copyOf(taken));
      return new Part(id, reporter, isMain, classes, evidence(taken, sources, theRest || !isMain));
    }

    /** Where a class or a package is in two places, the finding's source is the second. */
    private boolean isIn(Issue issue, Set<String> sources, Set<String> classes) {
      String name = Coverage.topLevelClass(issue.element());
      return sources.contains(issue.source())
          || (issue.file().isEmpty()
              && (classes.contains(name)
                  || classes.stream()
                      .anyMatch(
                          each ->
                              each.startsWith(name + ".")
                                  && each.lastIndexOf('.') == name.length())));
    }

    private Evidence evidence(List<Issue> taken, Set<String> sources, boolean isMakers) {
      // A build tool may spread the classes over several folders, which must not change the order.
      List<String> order = options.ruleIds();
      Map<Issue, Location> placed = new LinkedHashMap<>();
      taken.stream()
          .sorted(
              Comparator.comparing((Issue each) -> order.indexOf(each.rule()))
                  .thenComparing(Issue::element))
          .map(issue -> Evidence.edit(issue, this::unmark, issue.line()))
          .forEach(
              issue -> {
                Issue atLine = Evidence.edit(issue, text -> text, tree.lineOf(issue));
                placed.put(
                    Evidence.edit(atLine, this::shorten, atLine.line()), tree.locate(atLine));
              });
      long classes =
          report.classes().stream().map(IndexedElement::source).filter(sources::contains).count();
      List<Explanation> explanations =
          report.explanations().stream()
              .filter(each -> sources.contains(each.source()))
              .map(this::shorten)
              .toList();
      return new Evidence(
          placed,
          isMakers ? report.suppressed() : 0,
          report.gaps(),
          isMakers ? report.notices().stream().map(this::shorten).toList() : List.of(),
          report.index().problems().stream()
              .filter(each -> isMakers || each.isError())
              .map(this::shorten)
              .toList(),
          report.silentRules(),
          new Evidence.Examined((int) classes, report.frameworks(), explanations),
          tree.home());
    }

    private String unmark(String text) {
      return packaging.isEmpty() ? text : text.replace(packaging, "");
    }

    private String shorten(String text) {
      return tree.shortenPaths(unmark(text), files);
    }

    private Explanation shorten(Explanation use) {
      return new Explanation(
          use.element(),
          use.annotation(),
          use.verdict(),
          shorten(use.because()),
          use.rule(),
          shorten(use.source()),
          use.file(),
          use.line());
    }

    /** What cannot be read keeps its whole path, since someone must go and find it. */
    private Problem shorten(Problem problem) {
      String source = problem.isError() ? unmark(problem.source()) : shorten(problem.source());
      return new Problem(problem.kind(), source, problem.entry(), problem.message());
    }
  }
}
