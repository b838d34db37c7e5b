package dev.postil.index.store;

import dev.postil.generics.Primitives;
import dev.postil.generics.Signature;
import dev.postil.generics.TypeTree;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the classes in a signature or a descriptor. A malformed one has none. */
final class SignatureClasses {
  private SignatureClasses() {}

  /** Adds the binary names; with {@code nestedOnly}, only those that have a dollar sign. */
  static void add(byte[] text, int from, int to, boolean nestedOnly, Collection<String> names) {
    Signature signature =
        nestedOnly && !hasDollar(text, from, to)
            ? null
            : Signature.parse(ModifiedUtf8.decode(text, from, to - from));
    if (signature != null) {
      for (Signature.TypeParameter parameter : signature.typeParameters()) {
        add(parameter.bounds(), nestedOnly, names);
      }
      add(signature.parameters(), nestedOnly, names);
      add(signature.types(), nestedOnly, names);
    }
  }

  /** This spares most signatures their parsing. */
  private static boolean hasDollar(byte[] text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (text[at] == '$') {
        return true;
      }
    }
    return false;
  }

  private static void add(
      List<TypeTree<String>> types, boolean nestedOnly, Collection<String> names) {
    for (TypeTree<String> type : types) {
      add(type, nestedOnly, names);
    }
  }

  private static void add(
      @Nullable TypeTree<String> type, boolean nestedOnly, Collection<String> names) {
    if (type instanceof TypeTree.Named<String> named) {
      if (nestedOnly ? named.type().indexOf('$') >= 0 : !Primitives.isKeyword(named.type())) {
        names.add(named.type());
      }
      add(named.owner(), nestedOnly, names);
      add(named.arguments(), nestedOnly, names);
    } else if (type instanceof TypeTree.ArrayOf<String> array) {
      add(array.component(), nestedOnly, names);
    } else if (type instanceof TypeTree.Wildcard<String> wildcard) {
      add(wildcard.bound(), nestedOnly, names);
    }
  }
}
