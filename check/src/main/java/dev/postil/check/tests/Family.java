package dev.postil.check.tests;

import dev.postil.check.path.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A test framework. Each reads only its own annotations. */
public enum Family {
  JUPITER(
      "Jupiter",
      Names.in("org.junit.jupiter.api.", "Test", "TestTemplate", "TestFactory"),
      "org.junit.jupiter."),
  JUNIT_4(
      "JUnit 4", List.of("org.junit.Test", "org.junit.experimental.theories.Theory"), "org.junit."),
  TESTNG("TestNG", List.of("org.testng.annotations.Test"), "org.testng.");

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
  private final List<String> tests;

  private final String prefix;

  Family(String title, List<String> tests, String prefix) {
    this.title = title;
    this.tests = tests;
    this.prefix = prefix;
  }

  /** The framework that a class or an annotation belongs to. */
  public static Optional<Family> of(String type) {
    return Stream.of(values()).filter(each -> type.startsWith(each.prefix)).findFirst();
  }

  /** The annotations that make a method a test. */
  public List<String> tests() {
    return tests;
  }

  /** The class of the engine that runs its tests on the JUnit Platform. */
  public String engine() {
    return switch (this) {
      case JUPITER -> "org.junit.jupiter.engine.JupiterTestEngine";
      case JUNIT_4 -> "org.junit.vintage.engine.VintageTestEngine";
      case TESTNG -> "org.junit.support.testng.engine.TestNGTestEngine";
    };
  }

  @Override
  public String toString() {
    return title;
  }
}
