package dev.postil.cache;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A value for each class, computed on demand, that keeps neither the class's loader nor Postil's
 * alive.
 *
 * <p>A value refers to both loaders, so only the one that is unloaded first may hold it. With a
 * plain {@link ClassValue} the key always holds it, and a JDK class would keep Postil loaded. Where
 * neither loader is known to go first, the value is held weakly and computed again once it is
 * collected.
 *
 * <p>Safe for many threads. Racing threads may each compute a value, but all get the same one.
 */
public abstract class ClassCache<V> {
  private static final @Nullable ClassLoader POSTIL = ClassCache.class.getClassLoader();

  private final ClassValue<@Nullable V> heldByKey =
      new ClassValue<@Nullable V>() {
        @Override
        protected @Nullable V computeValue(Class<?> key) {
          return livesAsLongAs(POSTIL, key.getClassLoader()) ? compute(key) : null;
        }
      };

  // Uses only the JDK's classes, since the key would keep any of Postil's loaded.
  private final ClassValue<AtomicReference<WeakReference<V>>> weaklyHeldByKey =
      new ClassValue<>() {
        @Override
        protected AtomicReference<WeakReference<V>> computeValue(Class<?> key) {
          return new AtomicReference<>();
        }
      };

  private final List<V> heldByPostil = new ArrayList<>();

  /** Makes the value for a class. It must not return null; it may ask for other keys. */
  // Not a function: linking the first lambda in a JVM costs more than a first search.
  protected abstract V compute(Class<?> key);

  /** Returns the value for a class. If {@link #compute} throws, nothing is cached. */
  public final V get(Class<?> key) {
    V value = heldByKey.get(key);
    return value != null ? value : getWeakly(key);
  }

  /** Tells whether {@code a} is {@code b} or an ancestor of it. Null is the bootstrap loader. */
  public static boolean outlives(@Nullable ClassLoader a, @Nullable ClassLoader b) {
    for (ClassLoader loader = b; loader != null; loader = loader.getParent()) {
      if (loader == a) {
        return true;
      }
    }
    return a == null;
  }

  private V getWeakly(Class<?> key) {
    AtomicReference<WeakReference<V>> slot = weaklyHeldByKey.get(key);
    while (true) {
      WeakReference<V> seen = slot.get();
      V cached = seen == null ? null : seen.get();
      if (cached != null) {
        return cached;
      }
      V value = compute(key);
      if (slot.compareAndSet(seen, new WeakReference<>(value))) {
        if (livesAsLongAs(key.getClassLoader(), POSTIL)) {
          synchronized (heldByPostil) {
            heldByPostil.add(value);
          }
        }
        return value;
      }
    }
  }

  private static boolean livesAsLongAs(@Nullable ClassLoader a, @Nullable ClassLoader b) {
    return outlives(a, b) || outlives(a, ClassLoader.getSystemClassLoader());
  }
}
