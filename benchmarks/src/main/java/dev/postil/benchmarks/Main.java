package dev.postil.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs parts of the comparison, and writes {@code results.md} and {@code results.svg}. Arguments:
 * the project's root, then any of the {@link #PARTS}.
 */
public final class Main {
  private static final List<String> PARTS =
      List.of("check", "cold", "boot", "queries", "scan", "calls", "start", "scale");

  private Main() {}

  public static void main(String[] args) throws Exception {
    BenchmarkRunner runner = new BenchmarkRunner(Path.of(args[0]));
    ResultTable results = new ResultTable();
    for (String part : args.length > 1 ? List.of(args).subList(1, args.length) : PARTS) {
      switch (part) {
        case "check" -> CheckBenchmark.measure(runner, results);
        case "cold" -> PackageScanBenchmark.compare(runner, results);
        case "boot" -> BootJarScanBenchmark.compare(runner, results);
        case "queries" -> QueryBenchmark.compare(runner, results);
        case "scan" -> FullScanBenchmark.compare(runner, results);
        case "calls" -> CallBenchmarks.compare(results);
        case "start" -> FirstUseBenchmark.measure(runner, results);
        case "scale" -> TenfoldCorpusBenchmark.measure(runner, results);
        default ->
            throw new IllegalArgumentException(
                "There is no part called " + part + "; give any of " + PARTS);
      }
    }
    System.out.print(results.markdown());
    Files.writeString(runner.file("results.md"), results.markdown());
    Files.writeString(runner.file("results.svg"), Chart.svg(results.comparisons()));
  }
}
