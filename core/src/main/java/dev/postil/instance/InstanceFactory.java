package dev.postil.instance;

import dev.postil.cache.ClassCache;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes and copies instances of one annotation interface, and holds its members in name order.
 *
 * <p>Throughout this package an {@code Object[]} of values is in that order, and each value has its
 * member's exact type and is shared with no caller.
 */
final class InstanceFactory {
  private static final ClassCache<InstanceFactory> CACHE =
      new ClassCache<>() {
        @Override
        protected InstanceFactory compute(Class<?> type) {
          return new InstanceFactory(type);
        }
      };

  private final Class<? extends Annotation> type;
  private final AnnotationMember[] members;
  private volatile @Nullable GeneratedClass generated;
  private volatile boolean generationTried;

  private InstanceFactory(Class<?> type) {
    if (!type.isAnnotation()) {
      throw ErrorMessages.notAnAnnotation(type);
    }
    this.type = type.asSubclass(Annotation.class);
    Map<String, AnnotationMember> byName = new TreeMap<>();
    for (Method method : type.getDeclaredMethods()) {
      // Lambdas in constants, and coverage tools, add static methods.
      if (Modifier.isAbstract(method.getModifiers()) && method.getParameterCount() == 0) {
        byName.put(method.getName(), new AnnotationMember(method));
      }
    }
    this.members = byName.values().toArray(new AnnotationMember[0]);
  }

  static InstanceFactory of(Class<?> type) {
    return CACHE.get(type);
  }

  Class<? extends Annotation> type() {
    return type;
  }

  AnnotationMember[] members() {
    return members;
  }

  /** Returns the position of a member, or -1. */
  int indexOf(String name) {
    for (int i = 0; i < members.length; i++) {
      if (members[i].name().equals(name)) {
        return i;
      }
    }
    return -1;
  }

  /** Makes an instance from values of which none is broken. */
  Annotation instantiate(Object[] values) {
    GeneratedClass implementation = generated;
    if (implementation == null) {
      implementation = generationTried ? generated : generate();
    }
    return implementation != null
        ? implementation.instantiate(values)
        : ProxyHandler.instantiate(this, values);
  }

  /** Makes an instance from values of which some may be broken. */
  Annotation instantiateLeniently(Object[] values) {
    for (Object value : values) {
      if (value instanceof BrokenMember) {
        return ProxyHandler.instantiate(this, values);
      }
    }
    return instantiate(values);
  }

  private @Nullable GeneratedClass generate() {
    // Defining runs the user's class loader, so holding a lock could deadlock. Where threads race,
    // the first class wins and the others are unloaded.
    GeneratedClass defined = GeneratedClass.define(this);
    synchronized (this) {
      if (!generationTried) {
        generated = defined;
        generationTried = true;
      }
      return generated;
    }
  }

  /** Converts values that may have been written for another version of the type. */
  Object[] convertLeniently(Map<String, ?> given) {
    Object[] values = new Object[members.length];
    for (int i = 0; i < members.length; i++) {
      values[i] = members[i].convertLeniently(given.get(members[i].name()));
    }
    return values;
  }

  /** Returns the values of anyone's instance; a member that throws is a {@link BrokenMember}. */
  Object[] snapshot(Annotation instance) {
    return snapshot(instance, null);
  }

  private Object[] snapshot(
      Annotation instance, @Nullable IdentityHashMap<Annotation, Annotation> copies) {
    Object[] values = new Object[members.length];
    for (int i = 0; i < members.length; i++) {
      Object value = members[i].read(instance);
      values[i] =
          value instanceof BrokenMember
              ? value
              : ValueConversions.convert(members[i], value, copies);
    }
    return values;
  }

  /** Tells whether {@link AnnotationMember#read} has the access that it needs for this instance. */
  boolean canRead(Object instance) {
    return members.length == 0
        || Proxy.isProxyClass(instance.getClass())
        || members[0].isAccessible();
  }

  /**
   * Returns an equal instance of Postil's, since another's may be mutable or not serializable.
   *
   * @param copies the copies made so far for one value, by identity, since defaults can share a
   *     nested annotation exponentially often; null at the start
   */
  Annotation immutableCopy(
      Annotation instance, @Nullable IdentityHashMap<Annotation, Annotation> copies) {
    GeneratedClass implementation = generated;
    boolean ours =
        (implementation != null && implementation.isClassOf(instance))
            || ProxyHandler.handles(instance);
    if (ours || !canRead(instance)) {
      return instance;
    }
    IdentityHashMap<Annotation, Annotation> made =
        copies != null ? copies : new IdentityHashMap<>();
    Annotation copy = made.get(instance);
    if (copy == null) {
      copy = instantiateLeniently(snapshot(instance, made));
      made.put(instance, copy);
    }
    return copy;
  }
}
