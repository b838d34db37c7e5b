package dev.postil.cli.arguments;

import java.util.List;

/**
 * One option of a command.
 *
 * @param names the long name comes last
 * @param label what the help calls its value; empty for a flag
 * @param words what the shell offers for its value
 */
public record Option(
    List<String> names, Kind kind, String label, String description, List<String> words) {
  /** What follows an option. */
  public enum Kind {
    FLAG,
    /** One value. If it is given again, the last counts. */
    VALUE,
    /** One value each time that it is given. */
    VALUES,
    /** As {@link #VALUE}, a file that must be named. */
    REQUIRED_FILE,
    /** As {@link #VALUES}, of paths. */
    PATHS;

    boolean repeats() {
      return this == VALUES || this == PATHS;
    }
  }

  public String name() {
    return names.get(names.size() - 1);
  }
}
