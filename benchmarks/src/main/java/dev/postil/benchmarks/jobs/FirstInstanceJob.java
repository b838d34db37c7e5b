package dev.postil.benchmarks.jobs;

import static java.util.Objects.requireNonNull;

import dev.postil.benchmarks.calls.Routes;

/**
 * Prints the milliseconds that a cold JVM takes to make and read one instance. Argument: the maker.
 */
public final class FirstInstanceJob {
  private FirstInstanceJob() {}

  public static void main(String[] args) throws Exception {
    int expected = (Integer) requireNonNull(Routes.VALUES.get("order"));
    long start = System.nanoTime();
    int order = Routes.by(args[0]).order();
    long nanos = System.nanoTime() - start;
    if (order != expected) {
      throw new IllegalStateException(args[0] + " made the order " + order);
    }
    System.out.println(nanos / 1e6);
  }
}
