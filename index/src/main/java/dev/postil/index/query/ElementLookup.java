package dev.postil.index.query;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.util.ArrayList;
import java.util.BitSet;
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
    // Try each # as the end of the class's name, since other languages allow one inside names.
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

  /** The reported classes below a type, at any distance, with or without the interfaces. */
  public static List<ClassNode> subtypes(
      ClassResolver resolver, String name, boolean withInterfaces) {
    BitSet ids = resolver.subtypes().of(resolver.type(name));
    if (!withInterfaces) {
      resolver.subtypes().removeInterfaces(ids);
    }
    List<ClassNode> found = resolver.reported(ids);
    // Everything in the table is below Object, also package-info and module-info.
    return name.equals("java.lang.Object") ? classesAmong(found) : found;
  }

  /**
   * The binary name of the type that a caller means.
   *
   * @throws IllegalArgumentException if the text can name no class, or is the simple name of one in
   *     a package
   */
  public static String binaryName(ClassResolver resolver, String written) {
    String name = lenientBinaryName(resolver, written);
    if (resolver.type(name).exists()) {
      return name;
    }
    if (name.isEmpty()
        || name.contains("*")
        || name.contains("<")
        || name.contains(" ")
        || name.endsWith(".class")) {
      throw new IllegalArgumentException(
          "'" + written + "' is not the name of a class. Write one such as com.acme.Shop$Cart");
    }
    for (int id = 0; name.indexOf('.') < 0 && id < resolver.table().size(); id++) {
      String other = resolver.table().name(id);
      if (other.endsWith("." + name) || other.endsWith("$" + name)) {
        throw new IllegalArgumentException(
            "There is no class called '" + written + "'. Write its package too, as in " + other);
      }
    }
    return name;
  }

  /**
   * As {@link #binaryName}, but never throws. It takes {@code java.util.Map.Entry} for the nested
   * class if that is on the path, or is used as an annotation.
   */
  public static String lenientBinaryName(ClassResolver resolver, String written) {
    if (isKnown(resolver, written)) {
      return written;
    }
    String name =
        written.strip().replace('/', '.').substring(written.strip().startsWith("@") ? 1 : 0);
    StringBuilder nested = new StringBuilder(name);
    for (int dot = name.length(); dot >= 0; dot = nested.lastIndexOf(".")) {
      nested.replace(dot, dot + 1, dot < name.length() ? "$" : "");
      if (isKnown(resolver, nested.toString())) {
        return nested.toString();
      }
    }
    return name;
  }

  private static boolean isKnown(ClassResolver resolver, String name) {
    return resolver.type(name).exists() || resolver.table().isUsed(name);
  }

  /** Leaves out packages and modules. */
  public static List<ClassNode> classesAmong(List<ClassNode> types) {
    List<ClassNode> classes = new ArrayList<>(types.size());
    for (ClassNode type : types) {
      if (type.kind() == Kind.CLASS) {
        classes.add(type);
      }
    }
    return classes;
  }
}
