package dev.postil.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.postil.benchmarks.jobs.Corpus;
import dev.postil.benchmarks.jobs.PackageScanJob;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Scanning one package as the first thing that a JVM does, with the corpus on its class path. */
final class PackageScanBenchmark {
  static final String MEDIUM = "org.springframework.boot";
  static final String CONFIGURATION = "org.springframework.context.annotation.Configuration";

  /** A package, and an annotation that some of its classes have. */
  private static final List<List<String>> QUESTIONS =
      List.of(
          List.of("org.springframework.web.socket", CONFIGURATION),
          List.of(MEDIUM, CONFIGURATION),
          List.of("org.hibernate", "org.hibernate.Incubating"));

  /** Packages below {@code org.springframework}, as a host with many plugins would scan them. */
  private static final String THIRTY =
      """
      aop.aspectj aop.framework beans.factory.config cache context.event core.convert dao
      data.domain data.jpa.repository data.mapping data.repository expression format http.client
      http.converter jdbc.core jmx messaging.simp orm scheduling scripting transaction validation
      web.bind web.client web.filter web.method web.servlet.view web.socket web.util
      """;

  /** The jars that each tool needs. */
  static final Map<String, List<String>> TOOLS =
      Map.of(
          "scanPackages", FullScanBenchmark.POSTIL,
          "builder", FullScanBenchmark.POSTIL,
          "Spring", List.of("spring-core", "commons-logging"),
          "Reflections", List.of("reflections", "javassist", "slf4j"),
          "ClassGraph", List.of("classgraph"),
          "floor", List.of());

  private static final List<String> PEERS = List.of("Spring", "Reflections", "ClassGraph");

  private PackageScanBenchmark() {}

  static void compare(BenchmarkRunner runner, ResultTable results)
      throws IOException, InterruptedException {
    Path corpus = runner.file("corpus");
    for (List<String> question : QUESTIONS) {
      Map<String, List<String>> commands = new HashMap<>();
      for (String tool : TOOLS.keySet()) {
        commands.put(tool, job(runner, corpus, tool, question.get(0), question.get(1)));
      }
      Map<String, Double> millis = measure(commands);
      String work = "a package of " + classesIn(corpus, question.get(0)) + " classes";
      String best = Collections.min(PEERS, Comparator.comparing(millis::get));
      results.compare(
          "Cold JVM, " + work,
          "ms",
          ResultTable.of(millis, "scanPackages"),
          best,
          ResultTable.of(millis, best));
      results.note(
          "Cold JVM, " + work,
          "`addRunningApplication` %s ms, Spring %s, Reflections %s, ClassGraph %s, the floor %s",
          Stream.of("builder", "Spring", "Reflections", "ClassGraph", "floor")
              .mapToDouble(tool -> ResultTable.of(millis, tool))
              .toArray());
    }
    compareThirtyScans(runner, corpus, results);
  }

  private static void compareThirtyScans(BenchmarkRunner runner, Path corpus, ResultTable results)
      throws IOException, InterruptedException {
    String packages =
        Stream.of(THIRTY.split("\\s"))
            .map(name -> "org.springframework." + name)
            .collect(joining(" "));
    Map<String, List<String>> commands = new HashMap<>();
    for (String tool : List.of("scanPackages", "Spring", "Reflections", "ClassGraph")) {
      commands.put(tool, job(runner, corpus, tool, packages, CONFIGURATION));
    }
    commands.put(
        "one call", job(runner, corpus, "scanPackages", packages.replace(' ', ','), CONFIGURATION));
    Map<String, Double> millis = measure(commands);
    String work = "Cold JVM, thirty packages one by one";
    String best = Collections.min(PEERS, Comparator.comparing(millis::get));
    results.compare(
        work, "ms", ResultTable.of(millis, "scanPackages"), best, ResultTable.of(millis, best));
    results.note(
        work,
        "Spring %s ms, Reflections %s, ClassGraph %s; all in one `scanPackages` %s",
        Stream.of("Spring", "Reflections", "ClassGraph", "one call")
            .mapToDouble(tool -> ResultTable.of(millis, tool))
            .toArray());
  }

  /** The median milliseconds of each {@link PackageScanJob}, which must all find the same. */
  static Map<String, Double> measure(Map<String, List<String>> commands)
      throws IOException, InterruptedException {
    Map<String, List<BenchmarkRunner.Run>> runs = BenchmarkRunner.rounds(commands);
    BenchmarkRunner.requireSameAnswer(
        runs.entrySet().stream()
            .filter(tool -> !tool.getKey().equals("floor"))
            .flatMap(tool -> tool.getValue().stream())
            .toList(),
        2);
    return BenchmarkRunner.mediansOf(runs, run -> run.number(0));
  }

  /** The tool's jars come first, so that loading it does not open the others. */
  static List<String> job(
      BenchmarkRunner runner, Path jars, String tool, String packages, String annotation) {
    String classPath =
        Stream.of(
                runner.file("classes").toString(),
                runner.jars(requireNonNull(TOOLS.get(tool))),
                jars + File.separator + "*")
            .filter(part -> !part.isEmpty())
            .collect(joining(File.pathSeparator));
    return BenchmarkRunner.tool(
        "java",
        List.of("-cp", classPath, PackageScanJob.class.getName()),
        tool,
        packages,
        annotation);
  }

  private static long classesIn(Path corpus, String packageName) throws IOException {
    String folder = packageName.replace('.', '/') + "/";
    long count = 0;
    for (Path jar : Corpus.jars(corpus)) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        count +=
            zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.startsWith(folder) && name.endsWith(".class"))
                .count();
      }
    }
    return count;
  }
}
