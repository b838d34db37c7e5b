package dev.postil.integration.check;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Finding;
import dev.postil.index.IndexBuilder;
import dev.postil.integration.Fixtures;
import dev.postil.integration.Framework;
import dev.postil.integration.Processes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A fixture that runs on a real framework, and prints for each of its elements whether the
 * annotations there took effect.
 */
record Program(Path classes, List<Path> libraries) {
  /** Compiles with parameter names. */
  static Program compile(Path classes, List<Path> libraries, String... fixtures) {
    Fixtures.compile(classes, libraries, List.of(), "probe");
    return new Program(classes, libraries).add("-parameters", fixtures);
  }

  Program add(String javacOption, String... fixtures) {
    if (fixtures.length > 0) {
      Fixtures.compile(classes, libraries, List.of(javacOption), fixtures);
    }
    return this;
  }

  /** The same classes on other libraries than they were compiled against. */
  Program on(List<Path> others) {
    return new Program(classes, others);
  }

  /**
   * Runs the program, and asserts that check names exactly the elements on which an annotation did
   * nothing.
   *
   * @return each finding as its rule and its element without the package, such as {@code
   *     not-enabled Jobs#tick}
   */
  List<String> assertCheckAgrees(String... javaArguments) {
    Processes.Result run = run(javaArguments).requireSuccess();
    assertThat(run.linesAfter("LIVE ")).as("look-alikes that work").isNotEmpty();
    List<Finding> findings = check();
    Set<String> named = findings.stream().map(Program::member).collect(toSet());

    assertThat(named).containsExactlyInAnyOrderElementsOf(Set.copyOf(run.linesAfter("DEAD ")));
    List<String> summaries =
        findings.stream()
            .map(each -> each.rule().label() + " " + member(each).replaceAll(".*\\.", ""))
            .toList();
    assertThat(summaries).doesNotHaveDuplicates();
    return summaries;
  }

  /** Only options for the JVM call for a new one. */
  private Processes.Result run(String... arguments) {
    if (arguments[0].startsWith("-")) {
      return Processes.java(join(List.of(classes), libraries), arguments);
    }
    String[] rest = Arrays.copyOfRange(arguments, 1, arguments.length);
    return Framework.run(List.of(classes), libraries, arguments[0], rest);
  }

  private List<Finding> check() {
    IndexBuilder builder = AnnotationIndex.builder().add(classes);
    libraries.forEach(builder::addForLookUp);
    return builder.scan().check().stream().filter(each -> each.rule().needsWholePath()).toList();
  }

  private static String member(Finding finding) {
    return finding.element().replaceAll("\\(.*", "");
  }

  @SafeVarargs
  static List<Path> join(List<Path>... classPaths) {
    List<Path> joined = new ArrayList<>();
    for (List<Path> each : classPaths) {
      joined.addAll(each);
    }
    return joined.stream().distinct().toList();
  }

  /** Leaves out the jars whose file names start with one of these. */
  static List<Path> without(List<Path> jars, String... names) {
    return jars.stream()
        .filter(jar -> Stream.of(names).noneMatch(jar.getFileName().toString()::startsWith))
        .toList();
  }
}
