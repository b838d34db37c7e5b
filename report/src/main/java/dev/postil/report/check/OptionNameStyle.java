package dev.postil.report.check;

import java.util.Locale;

/** How the command, Maven and Gradle each spell an option, for messages that name one. */
public enum OptionNameStyle {
  COMMAND,
  MAVEN,
  GRADLE;

  /** The name of an option, given as the build plugins spell it: {@code failOn}. */
  public String option(String name) {
    return this == COMMAND ? flag(name) : name;
  }

  /** What to add to the command line to set an option for one run. */
  String argument(String name) {
    return this == MAVEN ? "-Dpostil." + name : flag(name);
  }

  private static String flag(String name) {
    return "--" + name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
  }
}
