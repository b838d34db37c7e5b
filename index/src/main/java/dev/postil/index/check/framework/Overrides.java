package dev.postil.index.check.framework;

import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Which subtypes override a method. Each method's hierarchy is walked once. */
final class Overrides {
  private record Name(int type, String method) {}

  private final ClassPathQueries path;

  /** The methods of a name in a class, each with itself and all that it overrides. */
  private final Map<Name, Map<MemberNode, Set<ElementNode>>> overridden = new HashMap<>();

  Overrides(ClassPathQueries path) {
    this.path = path;
  }

  /** The classes that override a method with one that meets a condition, and their subtypes. */
  BitSet classesWith(MemberNode method, Predicate<MemberNode> condition) {
    BitSet classes = new BitSet();
    path.subtypesOf(method.type()).stream()
        .filter(
            type ->
                overridden
                    .computeIfAbsent(new Name(type, method.name()), this::read)
                    .entrySet()
                    .stream()
                    .anyMatch(
                        each -> each.getValue().contains(method) && condition.test(each.getKey())))
        .forEach(classes::set);
    return path.withSubtypes(classes);
  }

  private Map<MemberNode, Set<ElementNode>> read(Name name) {
    ClassResolver resolver = path.resolver();
    return resolver.type(resolver.table().name(name.type())).members().stream()
        .filter(each -> each.isExecutable() && each.name().equals(name.method()))
        .collect(
            Collectors.toMap(
                each -> each,
                each -> new HashSet<>(path.hierarchy().of(each)),
                (one, same) -> one));
  }

  /** The class of a method and its subtypes, as far as they are concrete. */
  BitSet concreteHeirs(MemberNode method) {
    BitSet classes = path.subtypesOf(method.type());
    classes.set(method.type().tableId());
    return path.filter(classes, ClassPathQueries::isConcrete);
  }

  /** Whether one of some classes is concrete, and has the method without overriding it. */
  boolean runsIn(MemberNode method, IntPredicate classes) {
    if (ClassPathQueries.isConcrete(method.type()) && classes.test(method.type().tableId())) {
      return true;
    }
    BitSet heirs = concreteHeirs(method);
    heirs.andNot(classesWith(method, any -> true));
    return heirs.stream().anyMatch(classes);
  }
}
