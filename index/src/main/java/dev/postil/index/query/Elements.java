package dev.postil.index.query;

import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.Node;
import dev.postil.index.model.Sort;
import dev.postil.index.model.Universe;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds elements by id, and classes by their supertypes. */
public final class Elements {
  private Elements() {}

  /**
   * The reported declarations that have this id: a field and a component share one, as may a
   * package and a module.
   */
  public static List<Node> withId(Universe universe, String id) {
    List<Node> found = new ArrayList<>();
    for (String name :
        List.of(id, id.isEmpty() ? "package-info" : id + ".package-info", id + ".module-info")) {
      ClassNode type = reported(universe, name);
      if (type != null && type.id().equals(id)) {
        found.add(type);
      }
    }
    // Languages other than Java allow a hash sign in a name.
    for (int hash = id.indexOf('#'); hash >= 0; hash = id.indexOf('#', hash + 1)) {
      ClassNode owner = reported(universe, id.substring(0, hash));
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

  private static @Nullable ClassNode reported(Universe universe, String name) {
    int id = universe.table().find(name);
    return id >= 0 && universe.table().isReported(id) ? universe.type(id) : null;
  }

  /** The reported classes and interfaces below a type, at any distance. */
  public static List<ClassNode> subtypes(Universe universe, String name) {
    ClassNode supertype = universe.type(name);
    return universe.reported().stream()
        .filter(
            type ->
                type.sort() == Sort.CLASS
                    && !type.equals(supertype)
                    && type.ancestry().contains(supertype))
        .toList();
  }
}
