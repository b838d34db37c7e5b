package dev.postil.cache;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value for each class, computed on demand, that keeps neither the class's loader nor Postil's
 * alive.
 *
 * <p>A value refers to both loaders, so it must hang from the one that dies first. A plain {@link
 * ClassValue} always hangs it from the key, and so lets a JDK class pin Postil. Where neither
 * loader is known to die first, the value is held weakly and computed again once it is collected.
 *
 * <p>Safe for many threads. Racing threads may each compute a value, but all get the same one.
 */
public final class ClassCache<V> {
  private static final @Nullable ClassLoader POSTIL = ClassCache.class.getClassLoader();

  private final Function<Class<?>, V> compute;

  private final ClassValue<@Nullable V> heldByKey =
      new ClassValue<@Nullable V>() {
        @Override
        protected @Nullable V computeValue(Class<?> key) {
          return diesNoSooner(POSTIL, key.getClassLoader()) ? compute.apply(key) : null;
        }
      };

  // Only JDK classes stand between the key and the weak reference.
  private final ClassValue<AtomicReference<WeakReference<V>>> seenFromKey =
      new ClassValue<>() {
        @Override
        protected AtomicReference<WeakReference<V>> computeValue(Class<?> key) {
          return new AtomicReference<>();
        }
      };

  private final List<V> heldByPostil = new ArrayList<>();

  /** Makes an empty cache. The function must not return null; it may ask for other keys. */
  public ClassCache(Function<Class<?>, V> compute) {
    this.compute = compute;
  }

  /** Returns the value for a class. If the function throws, nothing is cached. */
  public V get(Class<?> key) {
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
    AtomicReference<WeakReference<V>> slot = seenFromKey.get(key);
    while (true) {
      WeakReference<V> seen = slot.get();
      V cached = seen == null ? null : seen.get();
      if (cached != null) {
        return cached;
      }
      V value = compute.apply(key);
      if (slot.compareAndSet(seen, new WeakReference<>(value))) {
        if (diesNoSooner(key.getClassLoader(), POSTIL)) {
          synchronized (heldByPostil) {
            heldByPostil.add(value);
          }
        }
        return value;
      }
    }
  }

  private static boolean diesNoSooner(@Nullable ClassLoader a, @Nullable ClassLoader b) {
    return outlives(a, b) || outlives(a, ClassLoader.getSystemClassLoader());
  }
}
