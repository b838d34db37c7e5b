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
      List.of("cold", "boot", "queries", "scan", "calls", "start", "scale");

  private Main() {}

  public static void main(String[] args) throws Exception {
    Workspace workspace = new Workspace(Path.of(args[0]));
    Report report = new Report();
    for (String part : args.length > 1 ? List.of(args).subList(1, args.length) : PARTS) {
      switch (part) {
        case "cold" -> ColdScans.compare(workspace, report);
        case "boot" -> BootScans.compare(workspace, report);
        case "queries" -> Queries.compare(workspace, report);
        case "scan" -> Scans.compare(workspace, report);
        case "calls" -> Calls.compare(report);
        case "start" -> Starts.measure(workspace, report);
        case "scale" -> Scale.measure(workspace, report);
        default ->
            throw new IllegalArgumentException(
                "There is no part called " + part + "; give any of " + PARTS);
      }
    }
    System.out.print(report.markdown());
    Files.writeString(workspace.file("results.md"), report.markdown());
    Files.writeString(workspace.file("results.svg"), Chart.svg(report.comparisons()));
  }
}
