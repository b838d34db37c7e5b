package dev.postil.benchmarks.calls;

import io.leangen.geantyref.AnnotationFormatException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Using an instance. Each maker runs in its own JVM, so no call site sees two classes. */
@State(Scope.Thread)
public class InstanceMethodsBenchmark {
  @Param({"postil", "autoAnnotation"})
  public String maker = "";

  private Route route = Routes.auto("", 0, false, Void.class);
  private Route same = route;

  @Setup
  public void make() throws AnnotationFormatException {
    route = Routes.by(maker);
    same = Routes.by(maker);
  }

  @Benchmark
  public String read() {
    return route.path();
  }

  @Benchmark
  public boolean equal() {
    return route.equals(same);
  }

  @Benchmark
  public int hash() {
    return route.hashCode();
  }
}
