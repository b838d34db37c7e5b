package dev.postil.benchmarks;

import dev.postil.benchmarks.jobs.ClassGraphJob;
import dev.postil.benchmarks.jobs.FullScanLowerBoundJob;
import dev.postil.benchmarks.jobs.JandexJob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Scanning the corpus, as whole processes. */
final class FullScanBenchmark {
  static final List<String> POSTIL = List.of("postil-core", "postil-index");
  private static final List<String> JANDEX = List.of("jandex");

  private FullScanBenchmark() {}

  static void compare(BenchmarkRunner runner, ResultTable results)
      throws IOException, InterruptedException {
    Path corpus = runner.file("corpus");
    Path saved = runner.file("postil.idx");
    Path savedByJandex = runner.file("jandex.idx");
    BenchmarkRunner.run(runner.postil("index", "-o", saved, corpus));
    BenchmarkRunner.run(runner.job(JandexJob.class, JANDEX, "save", corpus, savedByJandex));
    BenchmarkRunner.requireSameAnswer(
        List.of(
            BenchmarkRunner.run(runner.postil("find", "--count", "java.lang.Deprecated", corpus)),
            BenchmarkRunner.run(runner.postil("find", "--count", "java.lang.Deprecated", saved))),
        0);
    Map<String, Double> seconds =
        BenchmarkRunner.medians(
            Map.of(
                "find", runner.postil("find", "--count", "java.lang.Deprecated", corpus),
                "index", runner.postil("index", "-o", saved, corpus),
                "saved", runner.postil("find", "--count", "java.lang.Deprecated", saved),
                "launched find",
                    launched(runner, "find", "--count", "java.lang.Deprecated", corpus),
                "launched index", launched(runner, "index", "-o", saved, corpus),
                "floor", runner.job(FullScanLowerBoundJob.class, List.of(), corpus),
                "ClassGraph", runner.job(ClassGraphJob.class, List.of("classgraph"), corpus),
                "Jandex", runner.job(JandexJob.class, JANDEX, "scan", corpus),
                "Jandex saved", runner.job(JandexJob.class, JANDEX, "load", savedByJandex)),
            BenchmarkRunner.Run::seconds);
    double find = ResultTable.of(seconds, "find");
    double index = ResultTable.of(seconds, "index");
    double floor = ResultTable.of(seconds, "floor");
    boolean classGraphWins =
        ResultTable.of(seconds, "ClassGraph") < ResultTable.of(seconds, "Jandex");
    String best = classGraphWins ? "ClassGraph" : "Jandex";
    String other = classGraphWins ? "Jandex" : "ClassGraph";
    results.compare("`find --count` on the corpus", "s", find, best, ResultTable.of(seconds, best));
    results.compare("`index` on the corpus", "s", index, best, ResultTable.of(seconds, best));
    results.compare(
        "`find --count` on a saved index",
        "s",
        ResultTable.of(seconds, "saved"),
        "Jandex",
        ResultTable.of(seconds, "Jandex saved"));

    results.compare(
        "Size of the saved index",
        "MB",
        Files.size(saved) / 1e6,
        "Jandex",
        Files.size(savedByJandex) / 1e6);
    results.note("The slower peer on the corpus", other + ", %s s", ResultTable.of(seconds, other));
    results.note(
        "The floor",
        "%s s; `find` takes %s times that, and `index` %s times",
        floor,
        find / floor,
        index / floor);
    results.note(
        "Through `./postil`",
        "`find --count` %s s, `index` %s s",
        ResultTable.of(seconds, "launched find"),
        ResultTable.of(seconds, "launched index"));
  }

  private static List<String> launched(BenchmarkRunner runner, Object... arguments) {
    return Stream.concat(Stream.of(runner.root().resolve("postil")), Stream.of(arguments))
        .map(String::valueOf)
        .toList();
  }
}
