package dev.postil.check.beans;

import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The classes of the objects that a method returns, followed through the application's helpers.
 *
 * @param isWhole false if it may also return an object from elsewhere
 * @param isReflective whether it returns an object of a class that it picks at run time
 */
record MadeTypes(Set<ClassNode> types, boolean isWhole, boolean isReflective) {
  private static final Set<String> REFLECTIVE =
      Set.of("newInstance", "instantiateClass", "createBean");

  static MadeTypes of(MemberNode method, Application app) {
    Set<ClassNode> types = new LinkedHashSet<>();
    Set<Object> seen = new HashSet<>();
    boolean whole = collect(method, app, types, seen);
    return new MadeTypes(
        types,
        whole,
        seen.stream()
            .anyMatch(
                each -> each instanceof Instruction call && REFLECTIVE.contains(call.name())));
  }

  private static boolean collect(
      MemberNode method, Application app, Set<ClassNode> types, Set<Object> seen) {
    if (!app.classPath().isOwn(method) || method.is(Modifier.ABSTRACT)) {
      return false;
    }
    return !seen.add(method) || collect(app.code().body(method).results(null), app, types, seen);
  }

  private static boolean collect(
      List<Value> results, Application app, Set<ClassNode> types, Set<Object> seen) {
    boolean whole = true;
    for (Value result : results) {
      for (Origin origin : result.origins()) {
        whole &= collect(origin, app, types, seen);
      }
    }
    return whole;
  }

  private static boolean collect(
      Origin origin, Application app, Set<ClassNode> types, Set<Object> seen) {
    if (!(origin instanceof Instruction source)) {
      return origin instanceof Origin.Constant;
    }
    return switch (source.kind()) {
      case NEW -> {
        types.add(source.ownerType());
        yield true;
      }
      case CALL -> {
        if (!seen.add(source)) {
          yield true;
        }
        Instruction lambda = source.receiver().only(Instruction.Kind.LAMBDA).orElse(null);
        List<Value> given = lambda == null ? List.of() : source.body().results(lambda);
        if (!given.isEmpty()
            && source.target().filter(each -> each.is(Modifier.ABSTRACT)).isPresent()) {
          yield collect(given, app, types, seen);
        }
        List<MemberNode> targets =
            source.target().stream()
                .flatMap(
                    target -> source.isExact() ? Stream.of(target) : withOverrides(target, app))
                .toList();
        boolean whole = !targets.isEmpty();
        for (MemberNode target : targets) {
          whole &= collect(target, app, types, seen);
        }
        yield whole;
      }
      default -> source.kind() == Instruction.Kind.LAMBDA;
    };
  }

  private static Stream<MemberNode> withOverrides(MemberNode method, Application app) {
    if (!app.classPath().isOwn(method)) {
      return Stream.of(method);
    }
    Stream<MemberNode> overrides =
        app.classPath().subtypes(method.type()).stream()
            .flatMap(type -> type.members().stream())
            .filter(
                each ->
                    each.name().equals(method.name())
                        && app.classPath().hierarchy(each).contains(method));
    return Stream.concat(Stream.of(method), overrides).distinct();
  }
}
