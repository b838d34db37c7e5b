package dev.postil.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The built jars, and the processes that are run on them. */
record BenchmarkRunner(Path root) {
  private static final int ROUNDS = 9;

  /** What a process printed, and how long it lived. */
  record Run(String output, double seconds) {
    double number(int index) {
      return Double.parseDouble(output.split(" ", -1)[index]);
    }
  }

  Path file(String name) {
    return root.resolve("benchmarks/target").resolve(name);
  }

  List<String> postil(Object... arguments) {
    return tool("java", List.of("-jar", root.resolve("cli/target/postil.jar")), arguments);
  }

  /**
   * A job gets only the jars whose names start with these words, so that no other costs it time.
   */
  List<String> job(Class<?> main, List<String> libraries, Object... arguments) {
    return tool(
        "java",
        List.of("-cp", file("classes") + File.pathSeparator + jars(libraries), main.getName()),
        arguments);
  }

  String jars(List<String> libraries) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(
            jar -> libraries.stream().anyMatch(Path.of(jar).getFileName().toString()::startsWith))
        .collect(joining(File.pathSeparator));
  }

  static List<String> tool(String name, List<?> options, Object... arguments) {
    Path tool = Path.of(System.getProperty("java.home"), "bin", name);
    return Stream.of(Stream.of(tool), options.stream(), Stream.of(arguments))
        .flatMap(each -> each)
        .map(Object::toString)
        .toList();
  }

  static Run run(List<String> command) throws IOException, InterruptedException {
    Path errors = Files.createTempFile("postil-benchmark", ".log");
    try {
      long start = System.nanoTime();
      Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      if (process.waitFor() != 0) {
        throw new IOException(String.join(" ", command) + " failed:\n" + Files.readString(errors));
      }
      return new Run(output, (System.nanoTime() - start) / 1e9);
    } finally {
      Files.delete(errors);
    }
  }

  /** The median of each command's figure. */
  static Map<String, Double> medians(
      Map<String, List<String>> commands, ToDoubleFunction<Run> figure)
      throws IOException, InterruptedException {
    return mediansOf(rounds(commands), figure);
  }

  /** Runs each command several times. The commands take turns, so a slow minute hits them all. */
  static Map<String, List<Run>> rounds(Map<String, List<String>> commands)
      throws IOException, InterruptedException {
    Map<String, List<Run>> runs = new TreeMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Map.Entry<String, List<String>> command : new TreeMap<>(commands).entrySet()) {
        Run run = run(command.getValue());
        runs.computeIfAbsent(command.getKey(), name -> new ArrayList<>()).add(run);
        System.err.printf(
            Locale.ROOT, "%-12s %6.2f s  %s%n", command.getKey(), run.seconds(), run.output());
      }
    }
    return runs;
  }

  static Map<String, Double> mediansOf(Map<String, List<Run>> runs, ToDoubleFunction<Run> figure) {
    Map<String, Double> medians = new TreeMap<>();
    runs.forEach(
        (name, each) ->
            medians.put(name, each.stream().mapToDouble(figure).sorted().toArray()[ROUNDS / 2]));
    return medians;
  }

  /**
   * A comparison means nothing unless all sides found the same: what they print from this word on.
   */
  static void requireSameAnswer(List<Run> runs, int firstWord) {
    Set<List<String>> answers = new HashSet<>();
    for (Run run : runs) {
      List<String> words = List.of(run.output().split(" ", -1));
      answers.add(words.subList(firstWord, words.size()));
    }
    if (answers.size() != 1) {
      throw new IllegalStateException("The sides found different things: " + answers);
    }
  }
}
