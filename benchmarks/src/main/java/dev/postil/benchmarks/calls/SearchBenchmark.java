package dev.postil.benchmarks.calls;

import dev.postil.Annotations;
import dev.postil.AutoRepeatable;
import dev.postil.Search;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.springframework.core.annotation.AnnotatedElementUtils;

/** Warm look-ups. */
@State(Scope.Thread)
public class SearchBenchmark {
  @AutoRepeatable
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Tag {
    String value();
  }

  @Retention(RetentionPolicy.RUNTIME)
  public @interface Transactional {}

  @Transactional
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Writes {}

  interface Repository {
    @Writes
    void save(String item);
  }

  @Tag("a")
  @Tag("b")
  @Tag("c")
  static final class Orders implements Repository {
    @Override
    public void save(String item) {}
  }

  public Class<?> type = Orders.class;
  public Method method = Orders.class.getDeclaredMethods()[0];
  public Search deep = Search.standard().withMetaAnnotations().withHierarchy();

  @Setup
  public void requireTheSameAnswers() {
    if (!postilRepeats().equals(List.of(jdkRepeats()))
        || !postilMeta().orElseThrow().equals(springMeta())) {
      throw new IllegalStateException("The peers do not find the same annotations");
    }
  }

  @Benchmark
  public List<Tag> postilRepeats() {
    return Annotations.findAll(type, Tag.class);
  }

  @Benchmark
  public Tag[] jdkRepeats() {
    return type.getAnnotationsByType(Tag.class);
  }

  @Benchmark
  public Optional<Transactional> postilMeta() {
    return deep.findFirst(method, Transactional.class);
  }

  @Benchmark
  public @Nullable Transactional springMeta() {
    return AnnotatedElementUtils.findMergedAnnotation(method, Transactional.class);
  }
}
