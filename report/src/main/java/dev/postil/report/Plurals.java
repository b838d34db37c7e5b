package dev.postil.report;

/** Counts of things in messages. */
public final class Plurals {
  private Plurals() {}

  /** Returns {@code 1 error} or {@code 2 errors}, for a noun whose plural ends in s. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
