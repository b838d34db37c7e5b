package dev.postil.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs parts of the comparison, and writes {@code results.md} and {@code results.svg}. Arguments:
 * the project's root, then any of {@code scan}, {@code calls}, {@code start} and {@code scale}.
 */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws Exception {
    Workspace workspace = new Workspace(Path.of(args[0]));
    Report report = new Report();
    for (String part :
        args.length > 1
            ? List.of(args).subList(1, args.length)
            : List.of("scan", "calls", "start", "scale")) {
      switch (part) {
        case "scan" -> Scans.compare(workspace, report);
        case "calls" -> Calls.compare(report);
        case "start" -> Starts.measure(workspace, report);
        case "scale" -> Scale.measure(workspace, report);
        default ->
            throw new IllegalArgumentException(
                "There is no part called " + part + "; give scan, calls, start or scale");
      }
    }
    System.out.print(report.markdown());
    Files.writeString(workspace.file("results.md"), report.markdown());
    Files.writeString(workspace.file("results.svg"), Chart.svg(report.comparisons()));
  }
}
