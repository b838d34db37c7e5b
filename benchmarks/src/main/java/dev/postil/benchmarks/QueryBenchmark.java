package dev.postil.benchmarks;

import dev.postil.benchmarks.jobs.QueriesJob;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Many queries on one full index. */
final class QueryBenchmark {
  private static final List<String> LIBRARIES = List.of("postil-core", "postil-index", "jandex");

  private QueryBenchmark() {}

  static void compare(BenchmarkRunner runner, ResultTable results)
      throws IOException, InterruptedException {
    compare(runner, "spread", "400 queries, for types of every rank", results);
    compare(runner, "busiest", "400 queries, for the most used types", results);
  }

  private static void compare(
      BenchmarkRunner runner, String choice, String work, ResultTable results)
      throws IOException, InterruptedException {
    BenchmarkRunner.run(job(runner, choice));
    Map<String, List<BenchmarkRunner.Run>> runs =
        BenchmarkRunner.rounds(
            Map.of("postil", job(runner, "postil"), "jandex", job(runner, "jandex")));
    BenchmarkRunner.requireSameAnswer(runs.values().stream().flatMap(List::stream).toList(), 3);
    Map<String, Double> millis =
        BenchmarkRunner.mediansOf(runs, run -> run.number(0) + run.number(1));
    Map<String, Double> subtypes = BenchmarkRunner.mediansOf(runs, run -> run.number(0));
    Map<String, Double> heap = BenchmarkRunner.mediansOf(runs, run -> run.number(2));
    results.compare(
        work, "ms", ResultTable.of(millis, "postil"), "Jandex", ResultTable.of(millis, "jandex"));
    results.compare(
        "Heap kept after them",
        "MiB",
        ResultTable.of(heap, "postil"),
        "Jandex",
        ResultTable.of(heap, "jandex"));
    results.note(
        work,
        "the subtypes take %s ms of that, and %s in Jandex",
        ResultTable.of(subtypes, "postil"),
        ResultTable.of(subtypes, "jandex"));
  }

  private static List<String> job(BenchmarkRunner runner, String what) {
    return runner.job(
        QueriesJob.class, LIBRARIES, what, runner.file("corpus"), runner.file("queries.txt"));
  }
}
