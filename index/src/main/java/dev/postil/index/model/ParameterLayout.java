package dev.postil.index.model;

import static java.util.Objects.requireNonNull;

import dev.postil.index.store.Attributes;
import dev.postil.index.store.Flags;
import dev.postil.index.store.RawAnnotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Lines up the parameters that the source declared with those in the descriptor. Compilers add some
 * to constructors, in front and behind, and most leave them out of the annotation tables.
 */
final class ParameterLayout {
  /** Stands for a count that the class file does not give. */
  static final int UNKNOWN = -1;

  private ParameterLayout() {}

  /** The annotations of each parameter in the descriptor. */
  static List<List<RawAnnotation>> annotations(MemberNode method, List<String> types) {
    List<List<RawAnnotation>> aligned =
        new ArrayList<>(Collections.nCopies(types.size(), List.of()));
    for (Attributes.ParameterTable table : method.attributes().parameterTables()) {
      List<List<RawAnnotation>> written = table.parameters();
      int first = firstDeclared(method, types, written.size());
      for (int i = 0; i < written.size() && first + i < types.size(); i++) {
        List<RawAnnotation> both = new ArrayList<>(aligned.get(first + i));
        both.addAll(written.get(i));
        aligned.set(first + i, both);
      }
    }
    return aligned;
  }

  /** How many parameters the compiler put before the {@code declared} ones. */
  static int firstDeclared(MemberNode method, List<String> types, int declared) {
    int added = declared == UNKNOWN ? types.size() : types.size() - declared;
    return added <= 0 ? 0 : Math.min(added, addedInFront(method, types, declared));
  }

  private static int addedInFront(MemberNode method, List<String> types, int declared) {
    ClassNode owner = method.type();
    boolean constructor = method.sort() == Sort.CONSTRUCTOR;
    if (constructor
        && owner.is(Flags.ENUM)
        && types.size() >= 2
        && types.get(0).equals("java.lang.String")
        && types.get(1).equals("int")) {
      return 2;
    }
    if (constructor && owner.outer() != null) {
      return 1;
    }
    String enclosing = requireNonNull(owner.record()).enclosingClass();
    boolean local = constructor && enclosing != null;
    if (!local && declared == UNKNOWN) {
      return 0;
    }
    List<Integer> flags = method.attributes().parameterFlags();
    if (flags.size() == types.size() && !isRecord(owner)) {
      int front = 0;
      while (front < flags.size() && (flags.get(front) & (Flags.SYNTHETIC | Flags.MANDATED)) != 0) {
        front++;
      }
      if (front > 0) {
        return front;
      }
    }
    return local
        ? inFrontOfLocal(
            owner,
            types.get(0).equals(enclosing),
            declared == UNKNOWN ? UNKNOWN : types.size() - declared)
        : 0;
  }

  /**
   * Kotlin passes what a class captures first. The others pass it last, and the outer instance
   * first.
   */
  private static int inFrontOfLocal(ClassNode owner, boolean startsWithEnclosing, int added) {
    int capturedVariables = 0;
    int outerInstances = 0;
    int kotlinCaptures = 0;
    for (MemberNode field : owner.members()) {
      if (field.sort() == Sort.FIELD && field.is(Flags.SYNTHETIC) && !field.is(Modifier.STATIC)) {
        capturedVariables += field.name().startsWith("val$") ? 1 : 0;
        outerInstances += field.name().startsWith("this$") ? 1 : 0;
        kotlinCaptures += field.name().startsWith("$") ? 1 : 0;
      }
    }
    if (owner.uses(Set.of("kotlin.Metadata"))) {
      return added == UNKNOWN ? outerInstances + kotlinCaptures : added;
    }
    return startsWithEnclosing && (outerInstances > 0 || added > capturedVariables) ? 1 : 0;
  }

  /** A compact constructor's parameters are marked as mandated, yet they are the declared ones. */
  private static boolean isRecord(ClassNode type) {
    return "java.lang.Record".equals(requireNonNull(type.record()).superclass());
  }
}
