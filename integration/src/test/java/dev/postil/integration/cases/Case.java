package dev.postil.integration.cases;

import dev.postil.integration.Dependencies;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A folder with a small application, the class that observes it, and {@code case.txt}. The README
 * of {@code src/test/cases} describes the keys.
 */
record Case(Path folder, Map<String, String> facts) {
  static final Path ROOT = Path.of("src/test/cases").toAbsolutePath();

  /** The group of the programs with no mistake. Every other group is a rule's id. */
  static final String QUIET = "quiet";

  private static final Set<String> KEYS =
      Set.of(
          "about",
          "dead",
          "in-effect",
          "unknown",
          "bom",
          "needs",
          "compile-only",
          "main",
          "javac",
          "kotlinc",
          "java",
          "fork");

  /** The cases in and below a folder, by name. */
  static List<Case> allIn(Path root) {
    return filesIn(root).stream()
        .filter(file -> file.endsWith("case.txt"))
        .map(file -> read(file.getParent()))
        .toList();
  }

  static Case read(Path folder) {
    Path file = folder.resolve("case.txt");
    Map<String, String> facts = new HashMap<>();
    try {
      for (String line : Files.readAllLines(file)) {
        String[] parts = line.split(":", 2);
        if (!line.isBlank()
            && (parts.length < 2
                || !KEYS.contains(parts[0])
                || facts.put(parts[0], parts[1].strip()) != null)) {
          throw new IllegalArgumentException(file + " has an unknown or repeated key: " + line);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Case(folder, Map.copyOf(facts));
  }

  static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String group() {
    return folder.getParent().getFileName().toString();
  }

  String name() {
    return group() + "/" + folder.getFileName();
  }

  List<String> words(String key) {
    String value = facts.getOrDefault(key, "");
    return value.isEmpty() ? List.of() : List.of(value.split("\\s+"));
  }

  /** Whether the program runs in a JVM of its own. */
  boolean forks() {
    return facts.containsKey("fork") || !words("java").isEmpty();
  }

  /** Equal for cases that have the same libraries. */
  String libraryKey() {
    return words("bom") + " " + words("needs").stream().sorted().toList();
  }

  /**
   * The jars of {@code needs} or {@code compile-only}, in an order that its own does not change.
   */
  List<Path> jars(String key) {
    List<String> coordinates = words(key).stream().sorted().toList();
    return new Dependencies(words("bom"), coordinates).resolve().stream().sorted().toList();
  }
}
