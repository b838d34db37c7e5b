package dev.postil.index.model;

import static java.util.Objects.requireNonNull;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.StoredAnnotation;
import dev.postil.index.store.StoredAttributes;
import dev.postil.index.store.StoredClass;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Lines up the parameters that the source declared with those in the descriptor. Compilers add some
 * to constructors, in front and behind, and most leave those out of the annotation tables (JVMS
 * 4.7.18).
 */
final class ImplicitParameters {
  /** Stands for a count that the class file does not give. */
  private static final int UNKNOWN = -1;

  private ImplicitParameters() {}

  /** The annotations of each parameter in the descriptor. */
  static List<List<StoredAnnotation>> annotations(MemberNode method, List<String> types) {
    List<List<StoredAnnotation>> aligned =
        new ArrayList<>(Collections.nCopies(types.size(), List.of()));
    for (StoredAttributes.ParameterTable table : method.attributes().parameterTables()) {
      List<List<StoredAnnotation>> written = table.parameters();
      int first = firstDeclared(method, types, written.size());
      for (int i = 0; i < written.size() && first + i < types.size(); i++) {
        List<StoredAnnotation> both = new ArrayList<>(aligned.get(first + i));
        both.addAll(written.get(i));
        aligned.set(first + i, both);
      }
    }
    return aligned;
  }

  /**
   * The parameter that a type annotation's index 0 stands for.
   *
   * @param inSignature how many parameters the method's signature has; 0 if it has none
   */
  static int typeAnnotationOffset(MemberNode method, List<String> types, int inSignature) {
    ClassNode owner = method.type();
    StoredClass record = requireNonNull(owner.record());
    boolean countsAll =
        method.kind() != Kind.CONSTRUCTOR
            || (owner.is(AccessFlags.ENUM)
                && record.interfaces().contains("groovy.lang.GroovyObject"))
            || (record.enclosingClass() != null && isKotlin(owner));
    if (countsAll) {
      return 0;
    }
    int declared = inSignature;
    for (StoredAttributes.ParameterTable table : method.attributes().parameterTables()) {
      declared = table.parameters().size();
    }
    return firstDeclared(
        method, types, declared > 0 && declared < types.size() ? declared : UNKNOWN);
  }

  /** How many parameters the compiler put before the {@code declared} ones. */
  private static int firstDeclared(MemberNode method, List<String> types, int declared) {
    int added = declared == UNKNOWN ? types.size() : types.size() - declared;
    return added <= 0 ? 0 : Math.min(added, addedInFront(method, types, declared));
  }

  private static int addedInFront(MemberNode method, List<String> types, int declared) {
    ClassNode owner = method.type();
    boolean constructor = method.kind() == Kind.CONSTRUCTOR;
    if (constructor
        && owner.is(AccessFlags.ENUM)
        && types.size() >= 2
        && types.get(0).equals("java.lang.String")
        && types.get(1).equals("int")) {
      return 2;
    }
    if (constructor && owner.outer() != null) {
      return 1;
    }
    ClassNode enclosing = constructor ? owner.enclosing() : null;
    if (enclosing == null && declared == UNKNOWN) {
      return 0;
    }
    int flagged = flaggedInFront(method, types.size());
    if (flagged != UNKNOWN || enclosing == null) {
      return Math.max(flagged, 0);
    }
    int added = declared == UNKNOWN ? UNKNOWN : types.size() - declared;
    // Kotlin passes what a class captures first. The others pass it last, and the outer instance
    // first.
    if (isKotlin(owner)) {
      return Math.max(added, 0);
    }
    return types.get(0).equals(enclosing.name()) && hasOuterInstance(owner, enclosing, added)
        ? 1
        : 0;
  }

  /** What {@code MethodParameters} says, if it marks any parameter as added. */
  private static int flaggedInFront(MemberNode method, int count) {
    List<Integer> flags = method.attributes().parameterFlags();
    if (flags.size() != count || isRecord(method.type())) {
      return UNKNOWN;
    }
    int front = 0;
    int marked = 0;
    for (int i = 0; i < count; i++) {
      if ((flags.get(i) & (AccessFlags.SYNTHETIC | AccessFlags.MANDATED)) != 0) {
        front += front == i ? 1 : 0;
        marked++;
      }
    }
    return marked == 0 ? UNKNOWN : front;
  }

  /**
   * A compiler may leave out the field for an outer instance or a captured variable, so this also
   * compares the number of added parameters with the number of such fields.
   */
  private static boolean hasOuterInstance(ClassNode local, ClassNode enclosing, int added) {
    int captured = 0;
    for (MemberNode field : local.members()) {
      if (field.kind() == Kind.FIELD
          && field.is(AccessFlags.SYNTHETIC)
          && !field.is(Modifier.STATIC)) {
        if (field.name().startsWith("this$") || field.name().equals("$outer")) {
          return true;
        }
        captured++;
      }
    }
    String enclosingMethod = requireNonNull(local.record()).enclosingMethod();
    for (MemberNode method : enclosing.members()) {
      if (method.kind() == Kind.METHOD
          && (method.name() + method.descriptor()).equals(enclosingMethod)) {
        return !method.is(Modifier.STATIC) && (added == UNKNOWN || added > captured);
      }
    }
    return added > captured;
  }

  private static boolean isKotlin(ClassNode type) {
    return type.uses(Set.of("kotlin.Metadata"));
  }

  /** A compact constructor's parameters are marked as mandated, yet they are the declared ones. */
  private static boolean isRecord(ClassNode type) {
    return "java.lang.Record".equals(requireNonNull(type.record()).superclass());
  }
}
