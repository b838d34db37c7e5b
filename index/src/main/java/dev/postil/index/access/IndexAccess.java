package dev.postil.index.access;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.scan.ScanObserver;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * What {@code postil-check} needs of the exported classes, and their API does not offer. It calls
 * them by reflection, so that they need not import this package.
 */
public final class IndexAccess {
  private static final IndexAccess INSTANCE = new IndexAccess();

  private final Method scan = open(IndexBuilder.class, "scan", ScanObserver.class);
  private final Method add = open(IndexBuilder.class, "add", Path.class, String.class);
  private final Method scanWithLibraries =
      open(IndexBuilder.class, "scanWithLibraries", ScanObserver.class, Set.class, List.class);
  private final Method resolver = open(AnnotationIndex.class, "resolver");

  private IndexAccess() {}

  public static IndexAccess get() {
    return INSTANCE;
  }

  /** Scans the whole path of a builder, and shows its files to an observer. */
  public AnnotationIndex scan(IndexBuilder builder, ScanObserver observer) {
    return (AnnotationIndex) call(scan, builder, observer);
  }

  /** Adds a path whose classes have another name as their source. */
  public void add(IndexBuilder builder, Path path, String source) {
    call(add, builder, path, source);
  }

  /** As {@link #scan}, of only these jars and folders, and with other paths for look-up. */
  public AnnotationIndex scanWithLibraries(
      IndexBuilder builder, ScanObserver observer, Set<String> sources, List<String> libraries) {
    return (AnnotationIndex) call(scanWithLibraries, builder, observer, sources, libraries);
  }

  public ClassResolver resolver(AnnotationIndex index) {
    return (ClassResolver) call(resolver, index);
  }

  private static Method open(Class<?> type, String name, Class<?>... parameters) {
    try {
      Method method = type.getDeclaredMethod(name, parameters);
      method.setAccessible(true);
      return method;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("postil-index is incomplete", e);
    }
  }

  private static Object call(Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
