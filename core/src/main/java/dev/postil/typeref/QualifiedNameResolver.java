package dev.postil.typeref;

import dev.postil.generics.TypeTree;
import dev.postil.generics.TypeTree.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves the text form where there are no imports, so every name must be fully qualified. */
public final class QualifiedNameResolver {
  private QualifiedNameResolver() {}

  /**
   * Replaces each name in {@code text} with its class.
   *
   * @throws BadTypeRefException if a class is not found or has the wrong number of arguments
   */
  public static <C> TypeTree<C> resolve(TypeTree<String> text, ClassLookup<C> classes) {
    return text.map(named -> resolveNamed(named, classes));
  }

  private static <C> Named<C> resolveNamed(Named<String> text, ClassLookup<C> classes) {
    Named<C> owner = text.owner() == null ? null : resolveNamed(text.owner(), classes);
    C type = owner == null ? find(text.type(), classes) : classes.member(owner.type(), text.type());
    if (type == null) {
      throw new BadTypeRefException(
          owner != null
              ? classes.sourceName(owner.type()) + " has no member class " + text.type()
              : "no class has the fully qualified name "
                  + text.type()
                  + "; qualify it, or list the classes, or write the text as a string literal and"
                  + " compile it with postil-compiler on javac's processor path");
    }
    List<TypeTree<C>> arguments =
        text.arguments().stream().map(argument -> resolve(argument, classes)).toList();
    return TypeArgumentRules.checked(type, owner, arguments, classes);
  }

  /** The shortest prefix that names a class is the top-level one (JLS 6.5.4). */
  private static <C> @Nullable C find(String name, ClassLookup<C> classes) {
    C type = null;
    String prefix = "";
    for (String part : name.split("\\.", -1)) {
      if (type == null) {
        type = classes.find(prefix + part);
        prefix += part + ".";
      } else {
        C member = classes.member(type, part);
        if (member == null) {
          return null;
        }
        TypeArgumentRules.rejectIfInherited(member, type, classes);
        type = member;
      }
    }
    return type;
  }
}
