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
      throw (IllegalArgumentException) Errors.notAMemberReference(type, probe.called).initCause(e);
    }
    if (probe.called.size() != 1
        || !Objects.equals(result, probe.answer)
        || Model.of(type).indexOf(probe.called.get(0)) < 0) {
      throw Errors.notAMemberReference(type, probe.called);
    }
    return probe.called.get(0);
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) {
    called.add(method.getName());
    Class<?> type = method.getReturnType();
    answer = type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : null;
    return answer;
  }
}
