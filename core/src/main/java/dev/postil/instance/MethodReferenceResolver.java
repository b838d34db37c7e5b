package dev.postil.instance;

import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the member that a method reference names, by applying it to a proxy that records the call.
 */
final class MethodReferenceResolver implements InvocationHandler {
  private final List<String> called = new ArrayList<>(1);
  private Class<?> sampleType = void.class;
  private @Nullable Object sample;

  private MethodReferenceResolver() {}

  static <A extends Annotation> String nameReadBy(Class<A> type, Function<? super A, ?> reader) {
    Objects.requireNonNull(reader, "member");
    MethodReferenceResolver recorder = new MethodReferenceResolver();
    A proxy = ProxyHandler.newProxy(type, recorder);
    Object result;
    try {
      result = reader.apply(proxy);
    } catch (RuntimeException e) {
      throw (IllegalArgumentException)
          ErrorMessages.notAMemberReference(type, recorder.called).initCause(e);
    }
    if (recorder.called.size() != 1
        || !recorder.isSample(result)
        || InstanceFactory.of(type).indexOf(recorder.called.get(0)) < 0) {
      throw ErrorMessages.notAMemberReference(type, recorder.called);
    }
    return recorder.called.get(0);
  }

  private boolean isSample(@Nullable Object result) {
    return Objects.equals(result, sample)
        || (result != null
            && sample != null
            && KotlinMemberTypes.wraps(result, sampleType, sample));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) {
    called.add(method.getName());
    sampleType = method.getReturnType();
    sample = sampleOf(sampleType);
    return sample;
  }

  /**
   * A value to return from the proxy. Types that Kotlin wraps need a real one. The others get null,
   * since a proxy may have no access to them.
   */
  private static @Nullable Object sampleOf(Class<?> type) {
    if (type.isPrimitive()) {
      return Array.get(Array.newInstance(type, 1), 0);
    }
    if (type == Class.class) {
      return MethodReferenceResolver.class;
    }
    if (type == Class[].class) {
      return new Class<?>[] {MethodReferenceResolver.class};
    }
    boolean primitives = type.isArray() && type.getComponentType().isPrimitive();
    return primitives ? Array.newInstance(type.getComponentType(), 1) : null;
  }
}
