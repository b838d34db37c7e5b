package dev.postil.integration.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.postil.cli.InProcess;
import dev.postil.integration.Framework;
import dev.postil.integration.Javac;
import dev.postil.integration.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A case, compiled.
 *
 * @param folders the application's classes, and then those of {@code Truth}
 * @param paths the arguments that give the application to the command
 */
record Application(List<Path> folders, List<Path> libraries, List<String> paths) {
  private static final List<String> DEFAULT_FLAGS = List.of("-g", "-parameters", "-proc:none");
  private static final ObjectMapper JSON = new ObjectMapper();

  static Application build(Case each, Path scratch) throws IOException {
    List<Path> libraries = each.jars("needs");
    Path classes = Files.createDirectories(scratch.resolve("classes"));
    Path truth = scratch.resolve("truth");
    List<Path> classPath =
        Stream.of(List.of(classes), libraries, each.jars("compile-only"))
            .flatMap(List::stream)
            .toList();
    compileSources(each, classPath, classes);
    Javac.compile(List.of(each.folder().resolve("Truth.java")), DEFAULT_FLAGS, classPath, truth);

    List<String> paths = new ArrayList<>();
    String main = each.facts().get("main");
    if (main == null) {
      paths.add(classes.toString());
      libraries.forEach(jar -> paths.addAll(List.of("--classpath", jar.toString())));
    } else {
      paths.add(BootJar.write(scratch.resolve("app.jar"), main, classes, libraries).toString());
    }
    return new Application(List.of(classes, truth), libraries, paths);
  }

  private static void compileSources(Case each, List<Path> classPath, Path classes)
      throws IOException {
    Path src = each.folder().resolve("src");
    List<Path> java = new ArrayList<>();
    boolean hasKotlin = false;
    for (Path file : Case.filesIn(src)) {
      if (file.toString().endsWith(".java")) {
        java.add(file);
      } else if (file.toString().endsWith(".kt")) {
        hasKotlin = true;
      } else {
        Path copy = classes.resolve(src.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    if (hasKotlin) {
      Framework.between(() -> Kotlinc.compile(src, each.words("kotlinc"), classPath, classes));
    }
    if (!java.isEmpty()) {
      List<String> flags = each.facts().containsKey("javac") ? each.words("javac") : DEFAULT_FLAGS;
      Javac.compile(java, flags, classPath, classes);
    }
  }

  /** Runs {@code Truth} in the tests' JVM. */
  Processes.Result observe() {
    return Framework.run(folders, libraries, "Truth");
  }

  /** Runs {@code Truth} in a JVM of its own. */
  Processes.Result observeAlone(List<String> jvmOptions) {
    return Processes.java(
        Stream.concat(folders.stream(), libraries.stream()).toList(),
        Stream.concat(jvmOptions.stream(), Stream.of("Truth")).toArray(String[]::new));
  }

  /** The rows that a command with {@code --json} prints for this application. */
  List<JsonNode> ask(String... command) throws IOException {
    Processes.Result result =
        InProcess.postil(Stream.concat(Stream.of(command), paths.stream()).toList());
    if (result.status() > 1) {
      result.requireSuccess();
    }
    List<JsonNode> rows = new ArrayList<>();
    for (String line : result.out().lines().toList()) {
      rows.add(JSON.readTree(line));
    }
    return rows;
  }
}
