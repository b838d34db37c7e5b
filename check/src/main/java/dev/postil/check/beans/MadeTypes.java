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
    boolean whole = true;
    for (Value result :
        seen.add(method) ? app.code().body(method).results(null) : List.<Value>of()) {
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
        seen.add(source);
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
