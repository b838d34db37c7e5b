package dev.postil.report.plugin;

import dev.postil.check.Issue;
import dev.postil.report.ReportException;
import dev.postil.report.check.CheckResult;
import dev.postil.report.check.OptionNameStyle;
import dev.postil.report.check.TextReport;
import dev.postil.report.plugin.BuildModule.Sibling;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * The check of a Maven build. A module comes before the applications that use it, and only they
 * tell what its annotations do. So it waits, and is reported when the last of them has come, or
 * when one of them fails.
 */
public final class Reactor implements BiFunction<byte[], List<Consumer<String>>, Optional<String>> {
  /**
   * A module that has the goal.
   *
   * @param member its options are not known yet
   * @param users the folders of those that have it on their class path, at any distance
   * @param isBuilt false if this build leaves it out
   */
  public record Planned(Member member, Set<File> users, boolean isBuilt) {}

  private static final int MOST_NAMED = 3;

  private final Map<File, Planned> plan = new LinkedHashMap<>();
  private final Map<File, BuildModule> arrived = new LinkedHashMap<>();
  private final List<Analysis> analyses = new ArrayList<>();
  private final List<Member> done = new ArrayList<>();
  private final List<Member> provisional = new ArrayList<>();
  private final Set<Issue> shown = new HashSet<>();

  public Reactor(List<Planned> modules) {
    modules.forEach(module -> plan.put(module.member().folder(), module));
  }

  /**
   * Checks a module, and reports all that no longer wait. Maven loads the plugin anew for a module
   * with a build extension, so this takes only the JDK's types.
   *
   * @param module the bytes of a {@link BuildModule}
   * @param log the {@linkplain BuildLog#levels levels} of its log
   * @return why the build is to fail, if it is
   */
  @Override
  public Optional<String> apply(byte[] module, List<Consumer<String>> log) {
    try {
      check(TaskRequest.fromBytes(module, BuildModule.class), BuildLog.of(log));
      return Optional.empty();
    } catch (ReportException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private void check(BuildModule given, BuildLog log) {
    File folder = given.member().folder();
    BuildModule module = withReporters(given);
    Analysis found =
        module.member().isSkipped()
            ? new Analysis(module.id(), false, List.of(), List.of())
            : new ModuleCheck(module, OptionNameStyle.MAVEN).run(isAwaitingUsers(folder));
    synchronized (this) {
      // The goal may run twice in a module, with other options.
      if (done.removeIf(member -> member.folder().equals(folder))) {
        shown.clear();
      }
      analyses.removeIf(analysis -> analysis.maker().equals(module.id()));
      arrived.put(folder, module);
      analyses.add(found);
      if (!module.member().isSkipped() && isAwaitingUsers(folder) && !module.main().isEmpty()) {
        log.info().accept("Findings are reported with the last module that uses this one");
      } else if (!module.member().isSkipped()
          && found.parts().isEmpty()
          && module.main().isEmpty()) {
        log.info().accept("No classes in " + module.main().folders().get(0));
      }
      report(module, log);
    }
  }

  private synchronized BuildModule withReporters(BuildModule module) {
    List<Sibling> siblings = new ArrayList<>();
    for (Sibling each : module.siblings()) {
      BuildModule known = arrived.get(each.member().folder());
      boolean reportsItself =
          known != null && (known.member().isSkipped() || !done.contains(known.member()));
      siblings.add(new Sibling(each.member(), each.outputs(), reportsItself));
    }
    return module.withSiblings(siblings);
  }

  private synchronized boolean isAwaitingUsers(File folder) {
    return usersOf(folder).stream()
        .anyMatch(user -> user.isBuilt() && !arrived.containsKey(user.member().folder()));
  }

  private List<Planned> usersOf(File folder) {
    Planned module = plan.get(folder);
    return plan.values().stream()
        .filter(each -> module != null && module.users().contains(each.member().folder()))
        .toList();
  }

  private void report(BuildModule current, BuildLog log) {
    List<BuildModule> due = new ArrayList<>(arrived.values());
    // A module with no classes has nothing to wait for, and may have a gap to report.
    due.removeIf(
        each ->
            done.contains(each.member())
                || (isAwaitingUsers(each.member().folder()) && !each.main().isEmpty())
                || awaitsOthersForPolicy(each));
    checkWhatNoUserDid(due);
    due.forEach(module -> done.add(module.member()));
    BuildResults results =
        new BuildResults(OptionNameStyle.MAVEN, current.buildRoot(), progress(), analyses);
    ResultLog out = new ResultLog(log, shown);
    // Modules with the same options make one report.
    Map<Map<String, String>, List<Member>> alike = new LinkedHashMap<>();
    for (BuildModule module : due) {
      if (results.of(module.member()).isPresent()) {
        alike
            .computeIfAbsent(module.member().options(), absent -> new ArrayList<>())
            .add(module.member());
      }
    }
    for (List<Member> members : alike.values()) {
      List<String> names = members.stream().map(member -> member.folder().getName()).toList();
      out.print(
          CheckResult.join(
              members.stream().flatMap(member -> results.of(member).stream()).toList()),
          members.equals(List.of(current.member()))
              ? ""
              : names.size() > MOST_NAMED ? names.size() + " modules" : String.join(", ", names));
      members.forEach(results::writeFilesOf);
    }
    for (Member member :
        provisional.stream().filter(each -> !results.isProvisional(each)).toList()) {
      provisional.remove(member);
      results
          .of(member)
          .ifPresent(
              result -> out.printNotes(new TextReport(result).unmatchedNote().stream().toList()));
      results.writeFilesOf(member);
    }
    alike.values().stream()
        .flatMap(List::stream)
        .filter(results::isProvisional)
        .forEach(provisional::add);
    failEarly(current, out);
    out.finish();
  }

  /** A module that is still to come may have what a policy does not find in this one. */
  private boolean awaitsOthersForPolicy(BuildModule module) {
    return plan.values().stream()
            .anyMatch(each -> each.isBuilt() && !arrived.containsKey(each.member().folder()))
        && analyses.stream()
            .anyMatch(each -> each.maker().equals(module.id()) && PolicyMistakes.areIn(each));
  }

  /**
   * Fails an application on what it has found in modules that still wait for other users. A failure
   * may end the build, so what is known of all that wait is printed and written then.
   */
  private void failEarly(BuildModule current, ResultLog out) {
    List<Member> waiting =
        arrived.values().stream()
            .map(BuildModule::member)
            .filter(each -> !done.contains(each))
            .toList();
    BuildResults results =
        new BuildResults(
            OptionNameStyle.MAVEN, current.buildRoot(), progress().cutShort(waiting), analyses);
    Map<Member, CheckResult> known = new LinkedHashMap<>();
    for (Member member : waiting) {
      String id = member.id(current.buildRoot());
      if (out.fails()
          || analyses.stream()
              .anyMatch(each -> each.maker().equals(current.id()) && each.covers(id))) {
        results
            .soFar(member)
            .ifPresent(result -> known.put(member, result.keeping(Reactor::isSettled)));
      }
    }
    if (out.fails() || known.values().stream().anyMatch(CheckResult::fails)) {
      known.forEach(
          (member, result) -> {
            if (result.fails()) {
              out.print(result, member.folder().getName());
            } else {
              out.printFindings(result);
            }
          });
      known.keySet().forEach(results::writeFilesOf);
    }
  }

  /** Whether a finding will stay, whatever the applications that are still to come show. */
  private static boolean isSettled(Issue finding) {
    return !PolicyMistakes.is(finding) && !CheckResult.isUnusedSuppression(finding);
  }

  /** A user may be skipped or empty, or may exclude the module. The last covers those before it. */
  private void checkWhatNoUserDid(List<BuildModule> due) {
    List<BuildModule> lastFirst = new ArrayList<>(due);
    Collections.reverse(lastFirst);
    for (BuildModule module : lastFirst) {
      if (!module.member().isSkipped()
          && !module.main().isEmpty()
          && analyses.stream().noneMatch(each -> each.covers(module.id()))) {
        analyses.add(new ModuleCheck(withReporters(module), OptionNameStyle.MAVEN).runMain());
      }
    }
  }

  private BuildResults.Progress progress() {
    List<Member> waiting = new ArrayList<>();
    List<Member> unseen = new ArrayList<>();
    plan.forEach(
        (folder, module) -> {
          Member member =
              arrived.containsKey(folder) ? arrived.get(folder).member() : module.member();
          if (module.isBuilt() && !done.contains(member)) {
            waiting.add(member);
          } else if (!module.isBuilt() || !usersOf(folder).stream().allMatch(Planned::isBuilt)) {
            unseen.add(member);
          }
        });
    return new BuildResults.Progress(done, waiting, unseen);
  }
}
