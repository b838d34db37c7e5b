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
    Workspace.run(job(workspace, "choose"));
    Map<String, List<Workspace.Run>> runs =
        Workspace.rounds(
            Map.of("postil", job(workspace, "postil"), "jandex", job(workspace, "jandex")));
    Workspace.requireSameAnswer(runs.values().stream().flatMap(List::stream).toList(), 3);
    List<String> works =
        List.of(
            "Subtypes of 200 types", "Uses of 200 annotations", "Heap kept after those queries");
    for (int i = 0; i < works.size(); i++) {
      int word = i;
      Map<String, Double> figures = Workspace.mediansOf(runs, run -> run.number(word));
      report.compare(
          works.get(i),
          i < 2 ? "ms" : "MiB",
          Report.of(figures, "postil"),
          "Jandex",
          Report.of(figures, "jandex"));
    }
  }

  private static List<String> job(Workspace workspace, String what) {
    return workspace.job(
        QueriesJob.class, LIBRARIES, what, workspace.file("corpus"), workspace.file("queries.txt"));
  }
}
