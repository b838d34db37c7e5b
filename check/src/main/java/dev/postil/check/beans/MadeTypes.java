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

/**
 * The classes of the objects that a method returns, followed through the application's helpers.
 *
 * @param isWhole false if it may also return an object from elsewhere
 */
record MadeTypes(Set<ClassNode> types, boolean isWhole) {
  static MadeTypes of(MemberNode method, Application app) {
    Set<ClassNode> types = new LinkedHashSet<>();
    boolean whole = collect(method, app, types, new HashSet<>());
    return new MadeTypes(types, whole);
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
      case CALL -> source.target().filter(target -> collect(target, app, types, seen)).isPresent();
      default -> source.kind() == Instruction.Kind.LAMBDA;
    };
  }
}
