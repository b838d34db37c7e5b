package dev.postil.check.build;

import java.io.Serializable;

/**
 * A build's plugin or task that runs tests.
 *
 * @param name what people call it, such as {@code Surefire 2.12.4}
 * @param classes a regular expression for the binary names of the top-level classes that it takes
 * @param remedy a sentence on how to make it use the JUnit Platform
 */
public record TestRunner(String name, Launcher provider, String classes, String remedy)
    implements Serializable {
  /** The classes that Failsafe takes by default. */
  public static final String INTEGRATION_TESTS = "(.*\\.)?(IT[^.]*|[^.]*(IT|ITCase))";

  /** What it hands the test classes to. */
  public enum Launcher {
    /** The JUnit Platform, with the engines on the class path. */
    PLATFORM,
    /** The JUnit Platform, and JUnit 4 even if the class path has no Vintage engine. */
    PLATFORM_AND_JUNIT_4,
    /** JUnit 4, or something else that runs its tests and not Jupiter's. */
    JUNIT_4,
    /** Something that runs no JUnit test. */
    OTHER
  }
}
