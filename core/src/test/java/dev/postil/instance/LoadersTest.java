package dev.postil.instance;

import static dev.postil.instance.Contract.assertInterchangeable;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.postil.Annotations;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Annotations that Postil meets for the first time, in loaders other than its own. */
class LoadersTest {
  private static final ClassLoader PLATFORM = ClassLoader.getPlatformClassLoader();
  private static final ClassLoader APPLICATION = ClassLoader.getSystemClassLoader();
  private static final String HOLDER =
      """
      package plugin;
      import java.lang.annotation.*;

      @Holder.Public(Holder.Level.LOW) @Holder.Local(@Holder.Public(Holder.Level.HIGH))
      public class Holder {
        public enum Level { LOW, HIGH }
        @Retention(RetentionPolicy.RUNTIME) public @interface Public { Level value(); }
        @Retention(RetentionPolicy.RUNTIME) @interface Local {
          Public[] value();
          Class<? extends Holder> type() default Holder.class;
        }
      }
      """;

  private static Path classes;

  @BeforeAll
  static void compile(@TempDir Path folder) {
    classes = Sources.compile(folder, Map.of("Holder", HOLDER, "module-info", "module plugin {}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Public", "Local"})
  void generatesAClassForALoaderThatCannotSeePostil(String name) throws Exception {
    Annotation jdks = annotation(plugin(PLATFORM), name);
    Annotation ours = Annotations.toBuilder(jdks).build();
    assertInterchangeable(ours, jdks);
    assertThat(Implementation.behind(ours)).isEqualTo(Implementation.GENERATED);
  }

  @ParameterizedTest
  @CsvSource({"1000, GENERATED", "1001, PROXY"})
  void tooManyMembersForOneClassGetAProxy(
      int members, Implementation expected, @TempDir Path folder) throws Exception {
    Sources.compile(folder, Map.of("Wide", wide(members)));
    Class<?> type = Sources.loader(PLATFORM, folder).loadClass("Wide");
    Annotation ours = remake(PostilCopy.onClassPath(), type.getAnnotations()[0]);
    assertThat(Implementation.behind(ours)).isEqualTo(expected);
  }

  @Test
  void twoCopiesOfPostilShareAPackagePrivateAnnotation() throws Exception {
    Annotation jdks = annotation(plugin(PLATFORM), "Local");
    Annotation first = remake(PostilCopy.onClassPath(), jdks);
    Annotation second = remake(PostilCopy.below(PLATFORM), jdks);
    assertInterchangeable(first, second);
    assertThat(Implementation.behind(second)).isEqualTo(Implementation.GENERATED);
  }

  @Test
  void aValueFromAnotherLoaderIsCalledSo() throws Exception {
    Class<? extends Annotation> type = annotation(plugin(PLATFORM), "Public").annotationType();
    Map<String, Object> namesakes = Annotations.values(annotation(plugin(PLATFORM), "Public"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Annotations.of(type, namesakes))
        .withMessageEndingWith(
            "from another class loader, but needs a constant of plugin.Holder.Level");
  }

  @Test
  void aLoaderBelowPostilIsCollected() throws Exception {
    assertCollected(() -> use(PostilCopy.onClassPath(), plugin(APPLICATION)));
  }

  @Test
  void aLoaderBesidePostilIsCollected() throws Exception {
    PostilCopy postil = PostilCopy.below(PLATFORM);
    assertCollectedBefore(postil, () -> use(postil, plugin(PLATFORM)));
  }

  @Test
  void aClosedModuleIsCollected() throws Exception {
    assertCollected(() -> use(PostilCopy.onClassPath(), Sources.module("plugin", classes)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void postilIsCollectedBeforeTheJdkAndALoaderAboveOrBeside(boolean above) throws Exception {
    ClassLoader plugin = plugin(PLATFORM);
    assertCollectedBefore(
        plugin,
        () -> {
          PostilCopy postil = PostilCopy.below(above ? plugin : PLATFORM);
          remake(postil, Retention.class.getAnnotation(Retention.class));
          use(postil, plugin);
          return postil.loader();
        });
  }

  @Test
  void anInstanceKeepsItsClassInUseWhereTheCacheIsWeak() throws Exception {
    PostilCopy postil = PostilCopy.below(PLATFORM);
    Annotation jdks = annotation(plugin(PLATFORM), "Local");
    Annotation before = remake(postil, jdks);
    System.gc();
    assertThat(remake(postil, jdks)).hasSameClassAs(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Public", "Local"})
  void threadsThatRaceToTheFirstInstanceGetOneClass(String name) throws Exception {
    int threads = 16;
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (int round = 0; round < 10; round++) {
        Annotation jdks = annotation(plugin(APPLICATION), name);
        CyclicBarrier start = new CyclicBarrier(threads);
        Callable<Annotation> racer =
            () -> {
              start.await();
              return Annotations.toBuilder(jdks).build();
            };
        List<Object> made = new ArrayList<>();
        for (Future<Annotation> result :
            pool.invokeAll(Collections.nCopies(threads, racer), 1, TimeUnit.MINUTES)) {
          made.add(result.get());
        }
        Class<?> first = made.get(0).getClass();
        assertThat(first.isHidden()).isTrue();
        assertThat(made).containsOnly(jdks).hasOnlyElementsOfType(first);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static String wide(int members) {
    return IntStream.range(0, members)
        .mapToObj(i -> "long[] m" + i + "() default " + i + ";")
        .collect(
            joining(
                "",
                "import java.lang.annotation.*; @Wide @Retention(RetentionPolicy.RUNTIME)"
                    + " @interface Wide {",
                "}"));
  }

  private static URLClassLoader plugin(ClassLoader parent) throws IOException {
    return Sources.loader(parent, classes);
  }

  private static Annotation annotation(ClassLoader loader, String name) throws Exception {
    Class<?> type = loader.loadClass("plugin.Holder$" + name);
    return loader.loadClass("plugin.Holder").getAnnotation(type.asSubclass(Annotation.class));
  }

  private static ClassLoader use(PostilCopy postil, ClassLoader loader) throws Exception {
    // The JDK generates and caches more classes once reflection and method handles are warm.
    for (int i = 0; i < 150; i++) {
      remake(postil, annotation(loader, "Public"));
      remake(postil, annotation(loader, "Local"));
    }
    return loader;
  }

  /** Goes through everything that might cache: reading, making, comparing and printing. */
  private static Annotation remake(PostilCopy postil, Annotation jdks) throws Exception {
    Annotation ours = postil.of(jdks.annotationType(), postil.values(jdks));
    assertInterchangeable(ours, jdks);
    assertThat(ours.toString()).contains(jdks.annotationType().getSimpleName());
    return ours;
  }

  private static void assertCollectedBefore(Object survivor, Callable<ClassLoader> user)
      throws Exception {
    try {
      assertCollected(user);
    } finally {
      Reference.reachabilityFence(survivor);
    }
  }

  private static void assertCollected(Callable<ClassLoader> user) throws Exception {
    WeakReference<ClassLoader> loader = new WeakReference<>(user.call());
    for (int attempt = 0; attempt < 20 && !loader.refersTo(null); attempt++) {
      System.gc();
    }
    assertThat(loader.get()).isNull();
  }
}
