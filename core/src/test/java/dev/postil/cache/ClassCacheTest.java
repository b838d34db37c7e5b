package dev.postil.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** That no loader is pinned is shown with real values, in {@code LoadersTest}. */
class ClassCacheTest {
  @Test
  void computesEachValueOnceAndKeepsIt() {
    List<Class<?>> computed = new ArrayList<>();
    ClassCache<StringBuilder> cache =
        cacheOf(
            key -> {
              computed.add(key);
              return new StringBuilder(key.getSimpleName());
            });
    for (int round = 0; round < 2; round++) {
      assertThat(cache.get(String.class)).hasToString("String");
      assertThat(cache.get(ClassCacheTest.class)).hasToString("ClassCacheTest");
      System.gc();
    }
    assertThat(computed).containsExactly(String.class, ClassCacheTest.class);
  }

  @Test
  void doesNotCacheAFailure() {
    AtomicBoolean failing = new AtomicBoolean(true);
    ClassCache<String> cache =
        cacheOf(
            key -> {
              if (failing.getAndSet(false)) {
                throw new IllegalStateException();
              }
              return key.getName();
            });
    assertThatIllegalStateException().isThrownBy(() -> cache.get(int.class));
    assertThat(cache.get(int.class)).isEqualTo("int");
  }

  private static <V> ClassCache<V> cacheOf(Function<Class<?>, V> function) {
    return new ClassCache<>() {
      @Override
      protected V compute(Class<?> key) {
        return function.apply(key);
      }
    };
  }
}
