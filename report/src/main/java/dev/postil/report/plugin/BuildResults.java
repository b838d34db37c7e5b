package dev.postil.report.plugin;

import static java.util.stream.Collectors.toSet;

import dev.postil.report.OutputFiles;
import dev.postil.report.check.BaselineFile;
import dev.postil.report.check.CheckOptions;
import dev.postil.report.check.CheckOptions.FailOn;
import dev.postil.report.check.CheckResult;
import dev.postil.report.check.Coverage;
import dev.postil.report.check.Evidence;
import dev.postil.report.check.OptionNameStyle;
import dev.postil.report.check.ReportFormat;
import dev.postil.report.format.Reports;
import dev.postil.report.plugin.Analysis.Part;
import dev.postil.report.source.WorkingTree;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Applies each module's options to what was found in it. Modules that name the same file share it:
 * it is written whole, with the results of them all.
 */
final class BuildResults {
  /**
   * How far a build has come.
   *
   * @param done the modules for which all is found that this build will find
   * @param waiting those that are still to come
   * @param unseen those that this build leaves out, or does not check with all their applications
   */
  record Progress(List<Member> done, List<Member> waiting, List<Member> unseen) {
    List<Member> all() {
      return Stream.of(done, waiting, unseen).flatMap(List::stream).distinct().toList();
    }

    /** As if the build ended now, with a part of the check of these modules done. */
    Progress cutShort(List<Member> begun) {
      return new Progress(
          Stream.concat(done.stream(), begun.stream()).toList(),
          waiting.stream().filter(member -> !begun.contains(member)).toList(),
          Stream.concat(unseen.stream(), begun.stream()).toList());
    }
  }

  private final OptionNameStyle syntax;
  private final File root;
  private final Progress progress;
  private final List<Analysis> analyses;
  private final WorkingTree tree;
  private final Map<Member, Optional<CheckResult>> results = new HashMap<>();
  private final Set<Path> written = new HashSet<>();

  BuildResults(OptionNameStyle syntax, File root, Progress progress, List<Analysis> analyses) {
    this.syntax = syntax;
    this.root = root;
    this.progress = progress;
    this.analyses = analyses;
    tree = BuildFiles.treeOf(root, progress.all(), null);
  }

  /** Empty for a module that is skipped or has nothing to check. */
  Optional<CheckResult> of(Member member) {
    return soFar(member).map(result -> result.withUnmatched(unmatched(member, result)));
  }

  /** The result by the analyses at hand, without the baseline's unmatched entries. */
  Optional<CheckResult> soFar(Member member) {
    if (member.isSkipped()) {
      return Optional.empty();
    }
    return results.computeIfAbsent(
        member,
        absent -> ModuleEvidence.of(member.id(root), analyses).map(found -> judge(member, found)));
  }

  private CheckResult judge(Member member, Evidence evidence) {
    String id = member.id(root);
    CheckOptions options = BuildFiles.optionsOf(member, root, syntax);
    // An application that fails on warnings does so for all its code.
    if (options.failOn() == FailOn.ERROR
        && analyses.stream().anyMatch(each -> each.strict() && each.covers(id))) {
      options = options.failingOn(FailOn.WARNING);
    }
    Path folder = member.folder().toPath();
    Path baseline = options.baseline();
    CheckResult result =
        CheckResult.of(evidence, options, Coverage.NOTHING, folder).renaming(tree::nameOf);
    // A module that is left out of the build may have accepted its findings in its own file.
    for (String other :
        partsOf(member).map(Part::module).filter(each -> !each.equals(id)).distinct().toList()) {
      if (baseline != null && baseline.startsWith(folder)) {
        Path theirs = root.toPath().resolve(other).resolve(folder.relativize(baseline));
        result =
            Files.exists(theirs)
                ? result.accepting(BaselineFile.read(theirs, folder, options))
                : result;
      }
    }
    return result;
  }

  /** The last module of those that share a baseline speaks for it, once all are done. */
  private List<String> unmatched(Member member, CheckResult result) {
    Path baseline = result.options().baseline();
    List<Member> group = baseline == null ? List.of() : sharing("baseline", baseline);
    if (baseline == null
        || !group.get(group.size() - 1).equals(member)
        || awaits(baseline, group)) {
      return List.of();
    }
    Evidence all =
        Evidence.join(
            group.stream()
                .flatMap(each -> soFar(each).stream())
                .map(CheckResult::evidence)
                .toList());
    return CheckResult.of(
            all, result.options(), coverage(baseline, group), member.folder().toPath())
        .unmatched();
  }

  /** Writes the files that a module names, unless that is done. */
  void writeFilesOf(Member member) {
    CheckOptions options = soFar(member).map(CheckResult::options).orElse(null);
    if (options == null) {
      return;
    }
    Path baseline = options.writeBaseline();
    if (baseline != null && written.add(baseline)) {
      List<Member> group = sharing("writeBaseline", baseline);
      joined(group).writeBaseline(coverage(baseline, group));
    }
    options
        .reports()
        .forEach(
            (format, file) -> {
              if (written.add(file)) {
                write(format, file, sharing(format.option(), file));
              }
            });
  }

  private void write(ReportFormat format, Path file, List<Member> group) {
    List<String> waiting = namesOf(concerned(progress.waiting(), file, group));
    List<String> unseen = namesOf(concerned(progress.unseen(), file, group));
    CheckResult all = joined(group);
    Evidence rest =
        Evidence.ofNothing(
            waiting.isEmpty()
                ? List.of()
                : List.of("the build ended before it checked " + String.join(", ", waiting)),
            List.of(),
            all.evidence().home());
    if (!unseen.isEmpty()) {
      rest =
          rest.withNotice(
              "this build left out all or part of the check of " + String.join(", ", unseen));
    }
    File place = group.size() == 1 ? group.get(0).folder() : root;
    Reports.write(format, all.withMore(rest), tree.nameOf(place.toPath()), file);
  }

  private List<String> namesOf(List<Member> members) {
    return members.stream().map(member -> member.folder().getName()).toList();
  }

  private CheckResult joined(List<Member> group) {
    return CheckResult.join(group.stream().flatMap(each -> of(each).stream()).toList());
  }

  /** Whether any file of a module may still get the results of others. */
  boolean isProvisional(Member member) {
    return filesOf(member)
        .anyMatch(
            option -> {
              Path file = Path.of(option.getValue());
              return awaits(file, sharing(option.getKey(), file));
            });
  }

  private static Stream<Map.Entry<String, String>> filesOf(Member member) {
    Set<String> names =
        Stream.concat(
                Stream.of("baseline", "writeBaseline"),
                Stream.of(ReportFormat.values()).map(ReportFormat::option))
            .collect(toSet());
    return member.options().entrySet().stream().filter(option -> names.contains(option.getKey()));
  }

  private boolean awaits(Path file, List<Member> group) {
    return !concerned(progress.waiting(), file, group).isEmpty();
  }

  private List<Member> sharing(String option, Path file) {
    return progress.done().stream()
        .filter(member -> names(member, option, file) && soFar(member).isPresent())
        .toList();
  }

  private static boolean names(Member member, String option, Path file) {
    String own = member.options().get(option);
    return own != null && OutputFiles.isSame(Path.of(own), file);
  }

  /**
   * Those of some modules that may share a file, though their options are not known: the ones at or
   * below the module whose folder holds it.
   */
  private List<Member> concerned(List<Member> members, Path file, List<Member> group) {
    Optional<Path> scope =
        progress.all().stream()
            .map(member -> member.folder().toPath())
            .filter(file.normalize()::startsWith)
            .max(Comparator.comparingInt(Path::getNameCount))
            .filter(
                folder ->
                    group.stream().allMatch(member -> member.folder().toPath().startsWith(folder)));
    return members.stream()
        .filter(member -> scope.map(member.folder().toPath()::startsWith).orElse(true))
        .toList();
  }

  private Coverage coverage(Path baseline, List<Member> group) {
    Set<String> checked =
        group.stream()
            .filter(member -> !progress.unseen().contains(member))
            .flatMap(member -> partsOf(member).filter(part -> isWhole(part.module())))
            .flatMap(part -> part.classes().stream())
            .collect(toSet());
    boolean partial =
        awaits(baseline, group)
            || !concerned(progress.unseen(), baseline, group).isEmpty()
            || progress.done().stream()
                .anyMatch(
                    other ->
                        names(other, "baseline", baseline)
                            && !group.contains(other)
                            && (other.isSkipped() || partsOf(other).findAny().isPresent()));
    return new Coverage(checked::contains, tree::hasSourceOf, partial, entry -> false);
  }

  private boolean isWhole(String module) {
    return progress.unseen().stream().noneMatch(member -> member.id(root).equals(module));
  }

  private Stream<Part> partsOf(Member reporter) {
    String id = reporter.id(root);
    return analyses.stream()
        .flatMap(each -> each.parts().stream())
        .filter(part -> part.reporter().equals(id));
  }
}
