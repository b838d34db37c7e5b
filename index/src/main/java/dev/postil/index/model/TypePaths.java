package dev.postil.index.model;

import static java.util.Objects.requireNonNullElse;

import dev.postil.index.descriptor.GenericType;
import dev.postil.index.error.InputLimits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a type path (JVMS 4.7.20.2) into the steps that {@link java.lang.reflect.AnnotatedType}
 * offers.
 */
final class TypePaths {
  private static final int ARRAY = 0;
  private static final int INNER = 1;
  private static final int WILDCARD = 2;
  private static final int ARGUMENT = 3;

  private static final GenericType OBJECT = GenericType.Named.plain("java.lang.Object");

  private TypePaths() {}

  /** Returns null if the path does not fit the type. */
  static @Nullable String steps(GenericType start, List<Integer> path, ClassResolver resolver) {
    StringBuilder steps = new StringBuilder();
    GenericType type = start;
    for (int at = 0; ; at++) {
      if (type instanceof GenericType.Named named) {
        // The path starts at the outermost class and goes in; reflection starts at the innermost.
        int inward = 0;
        for (; at < path.size() && path.get(at) >> 8 == INNER; at++) {
          inward++;
        }
        int outward = depth(named, inward, resolver) - inward;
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
      if (kind == ARRAY && type instanceof GenericType.ArrayOf array) {
        steps.append("/component");
        type = array.component();
      } else if (kind == WILDCARD && type instanceof GenericType.Wildcard wildcard) {
        steps.append("/bound");
        type = requireNonNullElse(wildcard.bound(), OBJECT);
      } else if (kind == ARGUMENT
          && type instanceof GenericType.Named named
          && argument < named.arguments().size()) {
        steps.append("/argument ").append(argument);
        type = named.arguments().get(argument);
      } else {
        return null;
      }
    }
  }

  /** How many inner steps lead to the type itself, given that a path takes {@code claimed}. */
  private static int depth(GenericType.Named type, int claimed, ClassResolver resolver) {
    if (type.name().isEmpty() || (claimed == 0 && type.name().indexOf('$') < 0)) {
      return 0;
    }
    int members = 0;
    ClassNode level = resolver.type(type.name());
    for (ClassNode outer = level.outer();
        outer != null && members < InputLimits.TYPE_DEPTH;
        outer = level.outer()) {
      level = outer;
      members++;
    }
    if (!level.exists()) {
      // With no class file to ask, the signature and the path are believed.
      return level.name().indexOf('$') < 0
          ? members
          : Math.max(Math.max(members, spelledOwners(type)), claimed);
    }
    // Reflection counts the classes around a local class. Compilers do only where it has an outer
    // instance, or never. Source cannot name those classes, so a path that stops there left them
    // out.
    int around = 0;
    for (ClassNode outer = level.enclosing();
        outer != null && around < InputLimits.TYPE_DEPTH;
        outer = outer.enclosing()) {
      around++;
    }
    return claimed >= around ? members + around : Math.max(members, claimed);
  }

  private static int spelledOwners(GenericType.Named type) {
    int count = 0;
    for (GenericType.Named owner = type.owner(); owner != null; owner = owner.owner()) {
      count++;
    }
    return count;
  }

  private static GenericType ownerOf(GenericType.Named type, int steps) {
    GenericType.Named owner = type;
    for (int i = 0; i < steps; i++) {
      owner = requireNonNullElse(owner.owner(), GenericType.Named.plain(""));
    }
    return owner;
  }
}
