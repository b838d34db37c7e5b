package dev.postil.check.json;

import dev.postil.check.code.StaticTypes;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.generics.Signature;
import dev.postil.generics.TypeTree;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.util.ArrayList;
import java.util.List;

/** The classes whose objects a value of some type brings into a document. */
final class Contents {
  private Contents() {}

  /**
   * The type's class and its arguments, but for a map's keys and what an own class does not show.
   */
  static List<String> of(TypeTree<String> type, ClassPath path) {
    TypeTree<String> plain = StaticTypes.withoutWildcard(type);
    if (!(plain instanceof TypeTree.Named<String> named)) {
      return plain instanceof TypeTree.ArrayOf<String> array
          ? of(array.component(), path)
          : List.of();
    }
    List<String> found = new ArrayList<>(List.of(named.type()));
    for (int i = 0; i < named.arguments().size(); i++) {
      if (shows(path.type(named.type()), i, path)) {
        found.addAll(of(named.arguments().get(i), path));
      }
    }
    return found;
  }

  private static boolean shows(ClassNode type, int argument, ClassPath path) {
    Signature signature = type.signature();
    if (!path.isOwn(type) || signature == null || argument >= signature.typeParameters().size()) {
      return argument > 0 || path.isOwn(type) || !Types.isA(type, "java.util.Map");
    }
    String variable = signature.typeParameters().get(argument).name();
    List<MemberNode> holders =
        type.members().stream()
            .filter(
                each ->
                    (Accessors.isField(each) || Accessors.isGetter(each))
                        && StaticTypes.mentions(Types.genericType(each), variable))
            .toList();
    return signature.types().stream()
            .anyMatch(supertype -> StaticTypes.mentions(supertype, variable))
        || holders.stream()
            .anyMatch(
                holder ->
                    Accessors.of(type, Accessors.property(holder)).stream()
                        .noneMatch(each -> path.isOn(each, Mapper.JACKSON_2.ignoring())));
  }
}
