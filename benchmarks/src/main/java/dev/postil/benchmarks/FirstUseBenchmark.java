package dev.postil.benchmarks;

import dev.postil.benchmarks.jobs.FirstInstanceJob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What is paid once: the first instance in a JVM, and the plugin in a compilation. */
final class FirstUseBenchmark {
  private FirstUseBenchmark() {}

  static void measure(BenchmarkRunner runner, ResultTable results)
      throws IOException, InterruptedException {
    Map<String, List<String>> makers = new HashMap<>();
    for (String maker : List.of("postil", "spring", "geantyRef")) {
      makers.put(
          maker,
          runner.job(
              FirstInstanceJob.class,
              List.of("postil-core", "spring", "commons-logging", "geantyref"),
              maker));
    }
    Map<String, Double> millis = BenchmarkRunner.medians(makers, run -> run.number(0));
    results.note(
        "The first instance in a cold JVM",
        "Postil %s ms, Spring %s ms, GeantyRef %s ms",
        ResultTable.of(millis, "postil"),
        ResultTable.of(millis, "spring"),
        ResultTable.of(millis, "geantyRef"));

    Object[] sources;
    try (Stream<Path> files = Files.walk(runner.root().resolve("index/src/main/java/dev"))) {
      sources = files.filter(Files::isRegularFile).toArray();
    }
    List<Object> plain =
        List.of(
            "-d", runner.file("compiled"), "-cp", runner.jars(List.of("postil-core", "jspecify")));
    List<Object> plugged = new ArrayList<>(plain);
    plugged.addAll(
        List.of(
            "-XDaccessInternalAPI",
            "-processorpath",
            runner.jars(List.of("postil-core", "postil-compiler", "javapoet"))));
    Map<String, Double> seconds =
        BenchmarkRunner.medians(
            Map.of(
                "plain",
                BenchmarkRunner.tool("javac", plain, sources),
                "plugged",
                BenchmarkRunner.tool("javac", plugged, sources)),
            BenchmarkRunner.Run::seconds);
    results.note(
        "javac on the " + sources.length + " files of `index/`",
        "%s s alone, %s s with `postil-compiler`",
        ResultTable.of(seconds, "plain"),
        ResultTable.of(seconds, "plugged"));
  }
}
