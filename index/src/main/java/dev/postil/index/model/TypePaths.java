package dev.postil.index.model;

import static dev.postil.index.store.StoredAttributes.TypeAnnotation.INNER;
import static java.util.Objects.requireNonNullElse;

import dev.postil.generics.TypeTree;
import dev.postil.generics.TypeTree.ArrayOf;
import dev.postil.generics.TypeTree.Named;
import dev.postil.generics.TypeTree.Wildcard;
import dev.postil.index.error.InputLimits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a type path (JVMS 4.7.20.2) into the steps that {@link java.lang.reflect.AnnotatedType}
 * offers.
 */
final class TypePaths {
  private static final int ARRAY = 0;
  private static final int WILDCARD = 2;
  private static final int ARGUMENT = 3;

  private static final TypeTree<String> OBJECT = Named.plain("java.lang.Object");

  private TypePaths() {}

  /** Returns null if the path does not fit the type. */
  static @Nullable String steps(
      TypeTree<String> start, List<Integer> path, ClassResolver resolver) {
    StringBuilder steps = new StringBuilder();
    TypeTree<String> type = start;
    for (int at = 0; ; at++) {
      if (type instanceof Named<String> named) {
        // The path starts at the outermost class and goes in; reflection starts at the innermost.
        int inward = 0;
        for (; at < path.size() && path.get(at) >> 8 == INNER; at++) {
          inward++;
        }
        int outward = nestingDepth(named, inward, resolver) - inward;
        if (outward < 0) {
          return null;
        }
        steps.append("/owner".repeat(outward));
        type = ownerOf(named, outward);
      }
      if (at == path.size()) {
        return steps.toString();
      }
      int kind = path.get(at) >> 8;
      int argument = path.get(at) & 0xFF;
      if (kind == ARRAY && type instanceof ArrayOf<String> array) {
        steps.append("/component");
        type = array.component();
      } else if (kind == WILDCARD && type instanceof Wildcard<String> wildcard) {
        steps.append("/bound");
        type = requireNonNullElse(wildcard.bound(), OBJECT);
      } else if (kind == ARGUMENT
          && type instanceof Named<String> named
          && argument < named.arguments().size()) {
        steps.append("/argument ").append(argument);
        type = named.arguments().get(argument);
      } else {
        return null;
      }
    }
  }

  /**
   * How many {@code INNER} steps lead from the outermost class to this one. Where the class files
   * leave that open, the number of steps in the path decides.
   */
  private static int nestingDepth(Named<String> type, int innerSteps, ClassResolver resolver) {
    if (type.type().isEmpty() || (innerSteps == 0 && type.type().indexOf('$') < 0)) {
      return 0;
    }
    int members = 0;
    ClassNode level = resolver.type(type.type());
    for (ClassNode outer = level.outer();
        outer != null && members < InputLimits.TYPE_DEPTH;
        outer = level.outer()) {
      level = outer;
      members++;
    }
    if (!level.exists()) {
      // The class file is missing, so trust the signature and the path.
      return level.name().indexOf('$') < 0
          ? members
          : Math.max(Math.max(members, ownersInSignature(type)), innerSteps);
    }
    // Reflection always counts the classes around a local class. Some compilers count them only if
    // it has an outer instance, and others never. Source cannot annotate them, so a path that is
    // too
    // short to reach the local class comes from a compiler that did not count them.
    int around = 0;
    for (ClassNode outer = level.enclosing();
        outer != null && around < InputLimits.TYPE_DEPTH;
        outer = outer.enclosing()) {
      around++;
    }
    return innerSteps >= around ? members + around : Math.max(members, innerSteps);
  }

  private static int ownersInSignature(Named<String> type) {
    int count = 0;
    for (Named<String> owner = type.owner(); owner != null; owner = owner.owner()) {
      count++;
    }
    return count;
  }

  private static TypeTree<String> ownerOf(Named<String> type, int steps) {
    Named<String> owner = type;
    for (int i = 0; i < steps; i++) {
      owner = requireNonNullElse(owner.owner(), Named.plain(""));
    }
    return owner;
  }
}
