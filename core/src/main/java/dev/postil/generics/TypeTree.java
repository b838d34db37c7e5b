package dev.postil.generics;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A generic type or a type argument (JLS 4.1, 4.5.1). This one tree serves signatures, overriding,
 * type annotations and {@code TypeRef}. The JDK's {@link java.lang.reflect.Type} cannot, because it
 * needs loaded classes.
 *
 * @param <C> how a class is represented: by name, as a {@code Class}, or as the compiler's type
 */
public sealed interface TypeTree<C> {
  /** How deep types may nest, so that damaged input cannot overflow the stack. */
  int MAX_DEPTH = 255;

  /** Returns the type as source text, with {@code names} giving the name of each class. */
  String toSource(Function<C, String> names);

  /** A copy of a tree with no variables, in which {@code replace} has replaced each class type. */
  default <D> TypeTree<D> map(Function<Named<C>, Named<D>> replace) {
    if (this instanceof ArrayOf<C> array) {
      return new ArrayOf<>(array.component().map(replace));
    }
    if (this instanceof Wildcard<C> wildcard) {
      TypeTree<C> bound = wildcard.bound();
      return new Wildcard<>(bound == null ? null : bound.map(replace), wildcard.lower());
    }
    return replace.apply((Named<C>) this);
  }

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
    public String toSource(Function<C, String> names) {
      String name = names.apply(type);
      if (owner != null) {
        // A member of a local class has no canonical name, so it comes by its binary name.
        String binaryPrefix = names.apply(owner.type()) + "$";
        int start =
            name.startsWith(binaryPrefix) ? binaryPrefix.length() : name.lastIndexOf('.') + 1;
        name = owner.toSource(names) + "." + name.substring(start);
      }
      return arguments.isEmpty()
          ? name
          : arguments.stream().map(a -> a.toSource(names)).collect(joining(", ", name + "<", ">"));
    }
  }

  /** A use of a type variable. Signatures have these, and a {@code TypeRef} never does. */
  record Variable<C>(String name) implements TypeTree<C> {
    @Override
    public String toSource(Function<C, String> names) {
      return name;
    }
  }

  /** An array of {@code component}. */
  record ArrayOf<C>(TypeTree<C> component) implements TypeTree<C> {
    @Override
    public String toSource(Function<C, String> names) {
      return component.toSource(names) + "[]";
    }
  }

  /**
   * {@code ?} if there is no bound, else {@code ? super} if it is lower, else {@code ? extends}.
   */
  record Wildcard<C>(@Nullable TypeTree<C> bound, boolean lower) implements TypeTree<C> {
    @Override
    public String toSource(Function<C, String> names) {
      return bound == null ? "?" : (lower ? "? super " : "? extends ") + bound.toSource(names);
    }
  }
}
