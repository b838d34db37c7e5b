package dev.postil.index.model;

import static java.util.Objects.requireNonNullElse;

import dev.postil.index.fault.Limits;
import dev.postil.index.store.ClassRecord;
import dev.postil.index.store.GenericType;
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

  private TypePaths() {}

  /** Returns null if the path does not fit the type. */
  static @Nullable String steps(GenericType start, List<Integer> path, Universe universe) {
    StringBuilder steps = new StringBuilder();
    GenericType type = start;
    for (int at = 0; ; at++) {
      if (type instanceof GenericType.Named named) {
        // The path starts at the outermost class and goes in; reflection starts at the innermost.
        int inward = 0;
        for (; at < path.size() && path.get(at) >> 8 == INNER; at++) {
          inward++;
        }
        int outward = depth(named, inward, universe) - inward;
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
      } else if (kind == WILDCARD
          && type instanceof GenericType.Wildcard wildcard
          && wildcard.bound() != null) {
        steps.append("/bound");
        type = wildcard.bound();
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

  /**
   * How many classes a type is inner to. Compilers disagree on local classes, so there the path is
   * believed.
   */
  private static int depth(GenericType.Named type, int claimed, Universe universe) {
    if (type.name().indexOf('$') < 0) {
      return 0;
    }
    int depth = 0;
    ClassNode level = universe.type(type.name());
    for (ClassNode outer = level.outer();
        outer != null && depth < Limits.TYPE_DEPTH;
        outer = level.outer()) {
      level = outer;
      depth++;
    }
    ClassRecord outermost = level.record();
    boolean certain =
        outermost == null ? level.name().indexOf('$') < 0 : outermost.enclosingClass() == null;
    int spelled = 0;
    for (GenericType.Named owner = type.owner();
        owner != null && outermost == null;
        owner = owner.owner()) {
      spelled++;
    }
    return certain ? depth : Math.max(Math.max(depth, spelled), claimed);
  }

  private static GenericType ownerOf(GenericType.Named type, int steps) {
    GenericType.Named owner = type;
    for (int i = 0; i < steps; i++) {
      owner = requireNonNullElse(owner.owner(), GenericType.Named.plain(""));
    }
    return owner;
  }
}
