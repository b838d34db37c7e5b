package dev.postil.report;

import java.util.Objects;

/** Postil's version. */
public final class Version {
  private Version() {}

  /** From the manifest of the jar. */
  public static String current() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "(not packaged)");
  }
}
