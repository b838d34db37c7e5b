package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A scan ends, whatever its caller holds. The time limit only turns a hang into a failure. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CallerLocksTest extends LoaderScratch {
  private static final int CLASSES = 3000;
  private static Path jar;

  private static class Serial extends URLClassLoader {
    Serial(ClassLoader parent, Path... paths) throws IOException {
      super(urls(paths), parent);
    }
  }

  /** It is registered as parallel capable, and then has one lock all the same. */
  private static class Locking extends URLClassLoader {
    static {
      registerAsParallelCapable();
    }

    final Lock lock = new ReentrantLock();

    Locking(ClassLoader parent, Path... paths) throws IOException {
      super(urls(paths), parent);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      lock.lock();
      try {
        return super.loadClass(name, resolve);
      } finally {
        lock.unlock();
      }
    }

    int holding(Callable<Integer> scan) throws Exception {
      lock.lock();
      try {
        return scan.call();
      } finally {
        lock.unlock();
      }
    }
  }

  /** Scans in its initialiser, with a loader and a listener that both use this class. */
  private static final class Host {
    static final int FOUND_BY_A_COPY;
    static final int FOUND_WITH_A_LISTENER;

    static final class Logging extends URLClassLoader {
      static {
        registerAsParallelCapable();
      }

      Logging() throws IOException {
        super(urls(postil()), JDK);
      }

      @Override
      protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        log();
        return super.loadClass(name, resolve);
      }
    }

    static {
      try {
        FOUND_BY_A_COPY = scanWith(new Logging());
      } catch (Exception e) {
        throw new AssertionError(e);
      }
      FOUND_WITH_A_LISTENER =
          AnnotationIndex.builder()
              .add(jar)
              .threads(4)
              .onProgress((read, found) -> log())
              .scan()
              .size();
    }

    static void log() {}
  }

  @BeforeEach
  void pack() throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    for (int i = 0; i < CLASSES; i++) {
      entries.put("p/C" + i + ".class", tagged("p/C" + i, ""));
    }
    jar = jar("many.jar", entries);
  }

  private static Path[] postil() {
    return Fork.POSTIL.toArray(Path[]::new);
  }

  /** Scans with the copy of Postil that this loader defines. */
  private static int scanWith(ClassLoader loader) throws ReflectiveOperationException {
    Class<?> index = loader.loadClass(AnnotationIndex.class.getName());
    Object builder = index.getMethod("builder").invoke(null);
    builder.getClass().getMethod("add", Path.class).invoke(builder, jar);
    builder.getClass().getMethod("threads", int.class).invoke(builder, 4);
    return (int)
        index.getMethod("size").invoke(builder.getClass().getMethod("scan").invoke(builder));
  }

  @Test
  void theCallerMayHoldTheMonitorOfPostilsLoaderOrOfAParent() throws Exception {
    ClassLoader own = new Serial(JDK, postil());
    synchronized (own) {
      assertThat(scanWith(own)).isEqualTo(CLASSES);
    }
    ClassLoader parent = new Serial(JDK);
    synchronized (parent) {
      assertThat(scanWith(plain(parent, postil()))).isEqualTo(CLASSES);
    }
  }

  @Test
  void theCallerMayHoldALockThatOnlyTheLoaderKnows() throws Exception {
    Locking own = new Locking(JDK, postil());
    Locking parent = new Locking(JDK);

    assertThat(own.holding(() -> scanWith(own))).isEqualTo(CLASSES);
    assertThat(parent.holding(() -> scanWith(plain(parent, postil())))).isEqualTo(CLASSES);
    assertThat(parent.holding(() -> scanWith(new Serial(parent, postil())))).isEqualTo(CLASSES);
  }

  @Test
  void theCallerMayBeInAnInitialiserThatTheLoaderOrTheListenerNeeds() {
    assertThat(Host.FOUND_BY_A_COPY).isEqualTo(CLASSES);
    assertThat(Host.FOUND_WITH_A_LISTENER).isEqualTo(CLASSES);
  }

  @Test
  void theListenerRunsOnTheCallersThread() {
    Set<Thread> threads = new HashSet<>();

    AnnotationIndex.builder()
        .add(jar)
        .threads(4)
        .onProgress((read, found) -> threads.add(Thread.currentThread()))
        .scan();

    assertThat(threads).containsExactly(Thread.currentThread());
  }
}
