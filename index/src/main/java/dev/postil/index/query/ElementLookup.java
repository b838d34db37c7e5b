package dev.postil.index.query;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds elements by id, and classes by their supertypes. */
public final class ElementLookup {
  private ElementLookup() {}

  /**
   * The reported declarations that have this id: a field and a component share one, as may a
   * package and a module.
   */
  public static List<ElementNode> withId(ClassResolver resolver, String id) {
    List<ElementNode> found = new ArrayList<>();
    for (String name :
        List.of(id, id.isEmpty() ? "package-info" : id + ".package-info", id + ".module-info")) {
      ClassNode type = reported(resolver, name);
      if (type != null && type.id().equals(id)) {
        found.add(type);
      }
    }
    // Languages other than Java allow a hash sign in a name.
    for (int hash = id.indexOf('#'); hash >= 0; hash = id.indexOf('#', hash + 1)) {
      ClassNode owner = reported(resolver, id.substring(0, hash));
      for (MemberNode member : owner == null ? List.<MemberNode>of() : owner.members()) {
        if (id.startsWith(member.name(), hash + 1)) {
          Stream.concat(Stream.of(member), member.parameters().stream())
              .filter(each -> each.id().equals(id))
              .forEach(found::add);
        }
      }
    }
    return found;
  }

  private static @Nullable ClassNode reported(ClassResolver resolver, String name) {
    int id = resolver.table().find(name);
    return id >= 0 && resolver.table().isReported(id) ? resolver.type(id) : null;
  }

  /** The reported classes and interfaces below a type, at any distance. */
  public static List<ClassNode> subtypes(ClassResolver resolver, String name) {
    ClassNode supertype = resolver.type(name);
    return resolver.reported().stream()
        .filter(
            type ->
                type.kind() == Kind.CLASS
                    && !type.equals(supertype)
                    && type.selfAndSupertypes().contains(supertype))
        .toList();
  }
}
