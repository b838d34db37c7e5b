package dev.postil.instance;

import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The hidden class that implements one annotation interface. A hidden class can be unloaded before
 * its loader, so it may stand in the user's package and still refer to Postil.
 */
record GeneratedClass(Class<?> implementation, MethodHandle constructor) {
  /** Far beyond real annotations, and low enough that no method outgrows the JVM's 64 KiB. */
  private static final int MAX_MEMBERS = 1000;

  /** Defines the class, or returns null where that cannot be done. */
  static @Nullable GeneratedClass define(InstanceFactory factory) {
    if (System.getProperty("org.graalvm.nativeimage.imagecode") != null
        || factory.members().length > MAX_MEMBERS
        || factory.indexOf("writeReplace") >= 0) { // It would hide the serialization hook.
      return null;
    }
    try {
      Lookup lookup = DefiningLookups.find(factory);
      if (lookup == null) {
        return null;
      }
      byte[] bytes = ImplementationWriter.write(factory, lookup.lookupClass().getPackageName());
      Lookup defined = lookup.defineHiddenClassWithClassData(bytes, new Callbacks(factory), true);
      Class<?> implementation = defined.lookupClass();
      // One erased signature lets all annotation types share the adapters that the JDK generates.
      MethodType signature = MethodType.genericMethodType(1);
      return new GeneratedClass(
          implementation,
          defined.findStatic(implementation, ImplementationWriter.FACTORY, signature));
    } catch (ReflectiveOperationException
        | LinkageError
        | SecurityException
        | UnsupportedOperationException e) {
      return null; // The platform or the loader refuses, and a proxy will do.
    }
  }

  Annotation instantiate(Object[] values) {
    try {
      return (Annotation) (Object) constructor.invokeExact((Object) values);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new UndeclaredThrowableException(e);
    }
  }

  boolean isClassOf(Object instance) {
    return instance.getClass() == implementation;
  }

  /**
   * Implements {@code toString} and {@code writeReplace} for the generated class. It also keeps a
   * weakly cached {@link InstanceFactory} alive while there are instances.
   */
  private record Callbacks(InstanceFactory factory)
      implements BiFunction<String, Annotation, Object> {
    @Override
    public Object apply(String method, Annotation instance) {
      return method.equals("toString")
          ? InstanceFormatter.of(instance)
          : new SerialForm(factory, factory.snapshot(instance), false);
    }
  }
}
