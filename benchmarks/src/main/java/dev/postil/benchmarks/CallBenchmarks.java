package dev.postil.benchmarks;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks. */
final class CallBenchmarks {
  private CallBenchmarks() {}

  static void compare(ResultTable results) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include("\\.calls\\.")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(2)
            // Or the first touch of each page of the heap would count as the cost of an allocation.
            .jvmArgsAppend("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch")
            .warmupIterations(4)
            .warmupTime(TimeValue.milliseconds(500))
            .measurementIterations(5)
            .measurementTime(TimeValue.milliseconds(500))
            .shouldFailOnError(true)
            .build();
    Map<String, Double> nanos = new HashMap<>();
    for (RunResult result : new Runner(options).run()) {
      String maker = requireNonNullElse(result.getParams().getParam("maker"), "");
      nanos.put(
          maker + result.getPrimaryResult().getLabel(),
          result.getPrimaryResult().getStatistics().getPercentile(50));
    }
    for (List<String> use :
        List.of(
            List.of("read", "Reading a member"),
            List.of("equal", "`equals`"),
            List.of("hash", "`hashCode`"))) {
      results.compare(
          use.get(1),
          "ns",
          ResultTable.of(nanos, "postil" + use.get(0)),
          "AutoAnnotation",
          ResultTable.of(nanos, "autoAnnotation" + use.get(0)));
    }
    results.compare(
        "Making from a map",
        "ns",
        ResultTable.of(nanos, "postilFromMap"),
        "Spring",
        ResultTable.of(nanos, "springFromMap"));
    results.compare(
        "Making with a generated constructor",
        "ns",
        ResultTable.of(nanos, "postilConstructor"),
        "AutoAnnotation",
        ResultTable.of(nanos, "autoAnnotationConstructor"));
    results.compare(
        "`findAll` of three repeats",
        "ns",
        ResultTable.of(nanos, "postilRepeats"),
        "JDK",
        ResultTable.of(nanos, "jdkRepeats"));
    results.compare(
        "Meta-annotation on an overridden method",
        "ns",
        ResultTable.of(nanos, "postilMeta"),
        "Spring",
        ResultTable.of(nanos, "springMeta"));
  }
}
