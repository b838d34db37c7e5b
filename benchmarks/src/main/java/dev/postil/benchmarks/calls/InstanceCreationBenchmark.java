package dev.postil.benchmarks.calls;

import dev.postil.Annotations;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.springframework.core.annotation.AnnotationUtils;

/** Making an instance. The values are in fields, so that the compiler cannot fold them. */
@State(Scope.Thread)
public class InstanceCreationBenchmark {
  public Map<String, Object> values = Routes.VALUES;
  public String path = "/orders";
  public int order = 3;
  public boolean secure = true;
  public Class<?> handler = String.class;

  @Benchmark
  public Route postilFromMap() {
    return Annotations.of(Route.class, values);
  }

  @Benchmark
  public Route springFromMap() {
    return AnnotationUtils.synthesizeAnnotation(values, Route.class, null);
  }

  @Benchmark
  public Route postilConstructor() {
    return RouteLiteral.of(path, order, secure, handler);
  }

  @Benchmark
  public Route autoAnnotationConstructor() {
    return Routes.auto(path, order, secure, handler);
  }
}
