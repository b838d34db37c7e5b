package dev.postil.index.scan;

import dev.postil.index.classpath.LoaderBehaviour;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a worker thread can load Postil's classes while the caller of the scan waits for
 * it. It cannot if Postil's class loader needs a lock that the caller holds, or a class that the
 * caller is initialising.
 */
final class WorkerClassLoading {
  private static final @Nullable ClassLoader LOADER = WorkerClassLoading.class.getClassLoader();

  private static final boolean HAS_CUSTOM_LOADER = hasCustomLoader();

  /** Only workers load this, so one that gets stuck on it holds nothing that the caller needs. */
  private static final class Canary {}

  private WorkerClassLoading() {}

  /**
   * Whether a loader may run the application's code. Spring Boot's does not, and a search in vain
   * would make it open every nested jar.
   */
  private static boolean hasCustomLoader() {
    for (ClassLoader each = LOADER; each != null; each = each.getParent()) {
      if (each.getClass().getClassLoader() != null && !LoaderBehaviour.isSpringBoots(each)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Asked by the caller before it starts a worker. False if the loader or a parent has one lock for
   * all classes, since a stuck worker could then keep that from the caller; or if the caller has
   * locked one of them.
   */
  static boolean maySucceed() {
    for (ClassLoader each = LOADER; each != null; each = each.getParent()) {
      if (!each.isRegisteredAsParallelCapable() || Thread.holdsLock(each)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Asked by a worker before its first task. It loads a class, and so blocks here if it would block
   * later.
   */
  static boolean succeeds() {
    try {
      String name = Canary.class.getName();
      // The JVM remembers that class, so a later scan has to ask a custom loader for a new name.
      if (HAS_CUSTOM_LOADER) {
        searchInVain(name + "Missing");
      }
      return true;
    } catch (RuntimeException | LinkageError refused) {
      return false;
    }
  }

  private static void searchInVain(String name) {
    try {
      Class.forName(name, false, LOADER);
    } catch (ClassNotFoundException expected) {
      // The search has passed through the loader and its parents, which is all that it was for.
    }
  }
}
