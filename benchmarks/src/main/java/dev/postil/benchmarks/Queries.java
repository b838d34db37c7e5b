package dev.postil.benchmarks;

import dev.postil.benchmarks.jobs.QueriesJob;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Many queries on one full index. */
final class Queries {
  private static final List<String> LIBRARIES = List.of("postil-core", "postil-index", "jandex");

  private Queries() {}

  static void compare(Workspace workspace, Report report) throws IOException, InterruptedException {
    compare(workspace, "spread", "400 queries, for types of every rank", report);
    compare(workspace, "busiest", "400 queries, for the most used types", report);
  }

  private static void compare(Workspace workspace, String choice, String work, Report report)
      throws IOException, InterruptedException {
    Workspace.run(job(workspace, choice));
    Map<String, List<Workspace.Run>> runs =
        Workspace.rounds(
            Map.of("postil", job(workspace, "postil"), "jandex", job(workspace, "jandex")));
    Workspace.requireSameAnswer(runs.values().stream().flatMap(List::stream).toList(), 3);
    Map<String, Double> millis = Workspace.mediansOf(runs, run -> run.number(0) + run.number(1));
    Map<String, Double> subtypes = Workspace.mediansOf(runs, run -> run.number(0));
    Map<String, Double> heap = Workspace.mediansOf(runs, run -> run.number(2));
    report.compare(work, "ms", Report.of(millis, "postil"), "Jandex", Report.of(millis, "jandex"));
    report.compare(
        "Heap kept after them",
        "MiB",
        Report.of(heap, "postil"),
        "Jandex",
        Report.of(heap, "jandex"));
    report.note(
        work,
        "the subtypes take %s ms of that, and %s in Jandex",
        Report.of(subtypes, "postil"),
        Report.of(subtypes, "jandex"));
  }

  private static List<String> job(Workspace workspace, String what) {
    return workspace.job(
        QueriesJob.class, LIBRARIES, what, workspace.file("corpus"), workspace.file("queries.txt"));
  }
}
