package dev.postil.check.fallbacks;

import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the method that a {@code fallbackMethod} names, as Resilience4j does. */
public final class Fallbacks {
  /** Resilience4j's annotations, in the default order of their aspects from the outside in. */
  public static final List<String> ANNOTATIONS =
      Stream.of("Retry", "CircuitBreaker", "RateLimiter", "TimeLimiter", "Bulkhead")
          .map(
              name ->
                  "io.github.resilience4j." + name.toLowerCase(Locale.ROOT) + ".annotation." + name)
          .toList();

  private Fallbacks() {}

  /**
   * The name of the fallback; empty if there is none, or a placeholder or an expression gives it.
   */
  public static Optional<String> nameIn(Use use) {
    return Optional.of(use.string("fallbackMethod"))
        .filter(name -> !name.isEmpty() && !name.matches("[#@].*|\\$\\{.*|.*::.*"));
  }

  /** The methods of a name that a class has or inherits, private and generated ones included. */
  public static List<MemberNode> named(String name, ClassNode type) {
    return type.selfAndSupertypes().stream()
        .flatMap(each -> each.members().stream())
        .filter(each -> each.isExecutable() && each.name().equals(name))
        .toList();
  }

  /** Why a method cannot stand in for another; empty if it can. */
  public static Optional<String> mismatch(MemberNode fallback, MemberNode method) {
    List<String> types = fallback.parameterTypes();
    if (types.isEmpty() || !mayBeA(types.get(types.size() - 1), "java.lang.Throwable", method)) {
      return Optional.of("its last parameter is no exception");
    }
    if (types.size() > 1 && !types.subList(0, types.size() - 1).equals(method.parameterTypes())) {
      return Optional.of("its parameters differ");
    }
    return mayBeA(fallback.typeName(), method.typeName(), method)
        ? Optional.empty()
        : Optional.of("its return type does not fit");
  }

  /** As {@link Class#isAssignableFrom} from the other side. It is true where a class is missing. */
  static boolean mayBeA(String type, String supertype, ElementNode context) {
    if (type.equals(supertype) || isPrimitive(type) || isPrimitive(supertype)) {
      return type.equals(supertype);
    }
    if (type.endsWith("[]")) {
      return supertype.endsWith("[]")
          ? mayBeA(
              type.substring(0, type.length() - 2),
              supertype.substring(0, supertype.length() - 2),
              context)
          : Set.of("java.lang.Object", "java.io.Serializable", "java.lang.Cloneable")
              .contains(supertype);
    }
    ClassNode node = context.type().resolver().type(type);
    return supertype.equals("java.lang.Object")
        || Types.isA(node, supertype)
        || Types.missingSupertype(node).isPresent();
  }

  static boolean isPrimitive(String type) {
    return type.matches("void|boolean|byte|char|short|int|long|float|double");
  }
}
