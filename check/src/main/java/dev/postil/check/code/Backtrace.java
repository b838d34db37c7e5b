package dev.postil.check.code;

import dev.postil.check.path.ClassPath;
import dev.postil.index.IndexedElement;
import dev.postil.index.model.MemberNode;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Follows a value back through own code: to what callers give for a parameter, what is written to a
 * field and what a method returns, and from a loop to the items of its array or list.
 */
public final class Backtrace {
  private static final int MOST_STEPS = 200;

  private final Code code;
  private final ClassPath path;
  private final Set<Value> seen = new HashSet<>();
  private final Set<Origin> found = new LinkedHashSet<>();

  private Backtrace(Code code, ClassPath path) {
    this.code = code;
    this.path = path;
  }

  /** The origins at which the ways back from an operand of an instruction end. */
  public static Set<Origin> of(Value value, Instruction at, Code code, ClassPath path) {
    Backtrace trace = new Backtrace(code, path);
    trace.follow(value, at);
    return trace.found;
  }

  private void follow(Value value, Instruction at) {
    if (seen.size() < MOST_STEPS && seen.add(value)) {
      value.items().forEach(origin -> follow(origin, at));
    }
  }

  private void follow(Origin origin, Instruction at) {
    if (origin instanceof Origin.Parameter parameter && at.element() instanceof MemberNode method) {
      boolean isConstructor = method.kind() == IndexedElement.Kind.CONSTRUCTOR;
      (isConstructor ? code.constructions(method) : code.callers(method))
          .forEach(call -> follow(call.arguments().get(parameter.index()), call));
    } else if (!(origin instanceof Instruction source)) {
      found.add(origin);
    } else if (isItem(source)) {
      follow(source.receiver(), source);
    } else {
      List<Instruction> earlier = giversOf(source);
      earlier.forEach(each -> follow(each.arguments().get(0), each));
      if (earlier.isEmpty()) {
        found.add(source);
      }
    }
  }

  private static boolean isItem(Instruction source) {
    return source.kind() == Instruction.Kind.ITEM
        || (source.owner().startsWith("java.")
            && Set.of("iterator", "next").contains(source.name()));
  }

  /** The writes of the field that an instruction reads, or the returns of the method it calls. */
  private List<Instruction> giversOf(Instruction source) {
    if (source.kind() == Instruction.Kind.READ) {
      return source
          .target()
          .map(field -> code.accesses(field, Instruction.Kind.WRITE))
          .orElse(List.of());
    }
    return Callees.returns(source, code, path);
  }
}
