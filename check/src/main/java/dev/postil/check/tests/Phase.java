package dev.postil.check.tests;

import dev.postil.check.path.ClassPath;
import dev.postil.index.IndexedElement;
import dev.postil.index.model.ElementNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The steps of a test, in the order in which they run. */
public enum Phase {
  CONSTRUCTOR(),
  BEFORE_ALL(
      "org.junit.jupiter.api.BeforeAll",
      "org.junit.BeforeClass",
      "org.testng.annotations.BeforeClass"),
  /** Extensions, runners and rules prepare each test here. */
  EXTENSIONS(),
  BEFORE_EACH(
      "org.junit.jupiter.api.BeforeEach",
      "org.junit.Before",
      "org.testng.annotations.BeforeMethod"),
  TEST(),
  AFTER_EACH(
      "org.junit.jupiter.api.AfterEach", "org.junit.After", "org.testng.annotations.AfterMethod"),
  AFTER_ALL(
      "org.junit.jupiter.api.AfterAll",
      "org.junit.AfterClass",
      "org.testng.annotations.AfterClass");

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<String> fixtures;

  Phase(String... fixtures) {
    this.fixtures = List.of(fixtures);
  }

  /** The annotations, one of each framework, that make a method run in this step. */
  public List<String> fixtures() {
    return fixtures;
  }

  /** The annotations by which a framework makes a method run in any step. */
  public static List<String> fixturesOf(Family family) {
    return Stream.of(values())
        .flatMap(each -> each.fixtures.stream())
        .filter(each -> Family.of(each).orElseThrow() == family)
        .toList();
  }

  /**
   * The first step in which a framework calls a constructor or method; empty if it calls it in
   * none.
   */
  public static Optional<Phase> of(ElementNode element, Family family, ClassPath path) {
    List<String> read = fixturesOf(family);
    if (path.isOn(element, family.tests())) {
      return Optional.of(TEST);
    }
    return element.kind() == IndexedElement.Kind.CONSTRUCTOR
        ? Optional.of(CONSTRUCTOR)
        : Stream.of(values())
            .filter(
                phase ->
                    phase.fixtures.stream()
                        .filter(read::contains)
                        .anyMatch(each -> path.isOn(element, each)))
            .findFirst();
  }
}
