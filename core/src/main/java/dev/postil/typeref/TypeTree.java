package dev.postil.typeref;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A type or a type argument.
 *
 * @param <C> how a class is represented; in text that is not yet resolved, the name as written
 */
public sealed interface TypeTree<C> {
  /** How deep types may nest, so that damaged input cannot overflow the stack. */
  int MAX_DEPTH = 255;

  /** The keywords that name a type, {@code void} included. */
  Set<String> PRIMITIVES =
      Set.of("boolean", "byte", "char", "short", "int", "long", "float", "double", "void");

  /** Spells the type as source text, with {@code names} giving the name of each class. */
  String spell(Function<C, String> names);

  /**
   * A primitive or a class, with its own arguments. A raw type has neither arguments nor owner.
   *
   * @param owner the type around an inner class, if that type or one around it has arguments
   */
  record Named<C>(C type, @Nullable Named<C> owner, List<TypeTree<C>> arguments)
      implements TypeTree<C> {
    public Named {
      arguments = List.copyOf(arguments);
    }

    /** A primitive, a class that is not generic, or a raw type. */
    public static <C> Named<C> plain(C type) {
      return new Named<>(type, null, List.of());
    }

    public boolean isParameterized() {
      return owner != null || !arguments.isEmpty();
    }

    @Override
    public String spell(Function<C, String> names) {
      String name = names.apply(type);
      if (owner != null) {
        // A member of a local class has no canonical name, so it comes by its binary name.
        String binaryPrefix = names.apply(owner.type()) + "$";
        int start =
            name.startsWith(binaryPrefix) ? binaryPrefix.length() : name.lastIndexOf('.') + 1;
        name = owner.spell(names) + "." + name.substring(start);
      }
      return arguments.isEmpty()
          ? name
          : arguments.stream().map(a -> a.spell(names)).collect(joining(", ", name + "<", ">"));
    }
  }

  /** An array of {@code component}. */
  record ArrayOf<C>(TypeTree<C> component) implements TypeTree<C> {
    @Override
    public String spell(Function<C, String> names) {
      return component.spell(names) + "[]";
    }
  }

  /**
   * {@code ?} if there is no bound, else {@code ? super} if it is lower, else {@code ? extends}.
   */
  record Wildcard<C>(@Nullable TypeTree<C> bound, boolean lower) implements TypeTree<C> {
    @Override
    public String spell(Function<C, String> names) {
      return bound == null ? "?" : (lower ? "? super " : "? extends ") + bound.spell(names);
    }
  }
}
