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
final class Starts {
  private Starts() {}

  static void measure(Workspace workspace, Report report) throws IOException, InterruptedException {
    Map<String, List<String>> makers = new HashMap<>();
    for (String maker : List.of("postil", "spring", "geantyRef")) {
      makers.put(
          maker,
          workspace.job(
              FirstInstanceJob.class,
              List.of("postil-core", "asm-9", "spring", "commons-logging", "geantyref"),
              maker));
    }
    Map<String, Double> millis = Workspace.medians(makers, run -> run.number(0));
    report.note(
        "The first instance in a cold JVM",
        "Postil %s ms, Spring %s ms, GeantyRef %s ms",
        Report.of(millis, "postil"),
        Report.of(millis, "spring"),
        Report.of(millis, "geantyRef"));

    Object[] sources;
    try (Stream<Path> files = Files.walk(workspace.root().resolve("index/src/main/java/dev"))) {
      sources = files.filter(Files::isRegularFile).toArray();
    }
    List<Object> plain =
        List.of(
            "-d",
            workspace.file("compiled"),
            "-cp",
            workspace.jars(List.of("postil-core", "jspecify")));
    List<Object> plugged = new ArrayList<>(plain);
    plugged.addAll(
        List.of(
            "-XDaccessInternalAPI",
            "-processorpath",
            workspace.jars(List.of("postil-core", "postil-compiler", "javapoet"))));
    Map<String, Double> seconds =
        Workspace.medians(
            Map.of(
                "plain",
                Workspace.tool("javac", plain, sources),
                "plugged",
                Workspace.tool("javac", plugged, sources)),
            Workspace.Run::seconds);
    report.note(
        "javac on the " + sources.length + " files of `index/`",
        "%s s alone, %s s with `postil-compiler`",
        Report.of(seconds, "plain"),
        Report.of(seconds, "plugged"));
  }
}
