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

/** Finds the member that a method reference names, by applying it to a stand-in. */
final class MemberProbe implements InvocationHandler {
  private final List<String> called = new ArrayList<>(1);
  private Class<?> answerType = void.class;
  private @Nullable Object answer;

  private MemberProbe() {}

  static <A extends Annotation> String nameReadBy(Class<A> type, Function<? super A, ?> reader) {
    Objects.requireNonNull(reader, "member");
    MemberProbe probe = new MemberProbe();
    A standIn = ProxyHandler.newProxy(type, probe);
    Object result;
    try {
      result = reader.apply(standIn);
    } catch (RuntimeException e) {
      throw (IllegalArgumentException)
          ErrorMessages.notAMemberReference(type, probe.called).initCause(e);
    }
    if (probe.called.size() != 1
        || !probe.isAnswer(result)
        || AnnotationInterface.of(type).indexOf(probe.called.get(0)) < 0) {
      throw ErrorMessages.notAMemberReference(type, probe.called);
    }
    return probe.called.get(0);
  }

  private boolean isAnswer(@Nullable Object result) {
    return Objects.equals(result, answer)
        || (result != null && answer != null && KotlinWrappers.wraps(result, answerType, answer));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) {
    called.add(method.getName());
    answerType = method.getReturnType();
    answer = sampleOf(answerType);
    return answer;
  }

  /** Kotlin does not wrap null. Other types get null, since a proxy may have no access to them. */
  private static @Nullable Object sampleOf(Class<?> type) {
    if (type.isPrimitive()) {
      return Array.get(Array.newInstance(type, 1), 0);
    }
    if (type == Class.class) {
      return MemberProbe.class;
    }
    if (type == Class[].class) {
      return new Class<?>[] {MemberProbe.class};
    }
    boolean primitives = type.isArray() && type.getComponentType().isPrimitive();
    return primitives ? Array.newInstance(type.getComponentType(), 1) : null;
  }
}
