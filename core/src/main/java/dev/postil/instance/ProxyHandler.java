package dev.postil.instance;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Implements an annotation where no class can be defined, or where a member is broken. */
final class ProxyHandler implements InvocationHandler, Serializable {
  private static final long serialVersionUID = 1;

  private final transient InstanceFactory factory;
  private final transient Object[] values;
  private transient volatile int hash;

  ProxyHandler(InstanceFactory factory, Object[] values) {
    this.factory = factory;
    this.values = values;
  }

  static Annotation instantiate(InstanceFactory factory, Object[] values) {
    return newProxy(factory.type(), new ProxyHandler(factory, values));
  }

  static <A> A newProxy(Class<A> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  static boolean handles(Object instance) {
    return Proxy.isProxyClass(instance.getClass())
        && Proxy.getInvocationHandler(instance) instanceof ProxyHandler;
  }

  /** The members of one of Postil's instances that throw when they are read. */
  static List<BrokenMember> brokenMembers(Object instance) {
    List<BrokenMember> broken = new ArrayList<>();
    if (handles(instance)) {
      for (Object value : ((ProxyHandler) Proxy.getInvocationHandler(instance)).values) {
        if (value instanceof BrokenMember member) {
          broken.add(member);
        }
      }
    }
    return broken;
  }

  @Override
  public Object invoke(Object proxy, Method method, Object @Nullable [] arguments) {
    if (arguments != null) {
      return isEqual(proxy, arguments[0]); // No other method has a parameter.
    }
    return switch (method.getName()) {
      case "annotationType" -> factory.type();
      case "hashCode" -> hash != 0 ? hash : computeHash();
      case "toString" -> InstanceFormatter.of(proxy);
      default -> read(values[factory.indexOf(method.getName())]);
    };
  }

  private static Object read(Object value) {
    if (value instanceof BrokenMember broken) {
      throw broken.exception();
    }
    return ValueConversions.copyIfArray(value);
  }

  private boolean isEqual(Object proxy, @Nullable Object other) {
    if (proxy == other) {
      return true;
    }
    if (other == null || !factory.type().isInstance(other)) {
      return false;
    }
    if (!factory.canRead(other)) {
      return other.equals(proxy); // It has the access that we lack, and equality is symmetric.
    }
    AnnotationMember[] members = factory.members();
    for (int i = 0; i < members.length; i++) {
      if (!Objects.deepEquals(values[i], members[i].read(other))) {
        return false;
      }
    }
    return true;
  }

  private int computeHash() {
    AnnotationMember[] members = factory.members();
    int sum = 0;
    for (int i = 0; i < members.length; i++) {
      // deepHashCode picks the overload for any array; for one element it adds 31 to its hash.
      int valueHash = Arrays.deepHashCode(new Object[] {values[i]}) - 31;
      sum += (127 * members[i].name().hashCode()) ^ valueHash;
    }
    hash = sum;
    return sum;
  }

  private Object writeReplace() {
    return new SerialForm(factory, values, true);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("An annotation is read only from its serial form");
  }
}
