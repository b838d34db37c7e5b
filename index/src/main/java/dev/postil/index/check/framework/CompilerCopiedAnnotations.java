package dev.postil.index.check.framework;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import dev.postil.index.model.TypeUseNode;
import dev.postil.index.store.AccessFlags;
import java.util.List;
import java.util.Set;

/**
 * A compiler copies one annotation in source to several places in a class file: to the type of a
 * declaration (JLS 9.7.4), to a bridge method, and from a record component to its field, accessor
 * and constructor parameter (JLS 8.10.3). To the author these are one element.
 */
public final class CompilerCopiedAnnotations {
  private CompilerCopiedAnnotations() {}

  /** Whether an element is, or is part of, a member that the source does not have. */
  public static boolean isInAddedMember(ElementNode element) {
    ElementNode declaration = declarationOf(element);
    return (declaration instanceof ParameterNode ? declaration.parent() : declaration)
            instanceof MemberNode member
        && (member.is(AccessFlags.SYNTHETIC) || isDataClassCopy(member));
  }

  /**
   * Whether a method is the {@code copy} of a Kotlin data class. It is not marked as synthetic, and
   * gets the annotations of the constructor's parameters.
   */
  private static boolean isDataClassCopy(MemberNode method) {
    ClassNode type = method.type();
    return method.name().equals("copy")
        && type.isKotlin()
        && type.members().stream().anyMatch(each -> each.name().equals("component1"))
        && type.members().stream()
            .anyMatch(
                each ->
                    each.kind() == Kind.CONSTRUCTOR
                        && each.parameterTypes().equals(method.parameterTypes()));
  }

  public static ElementNode declarationOf(ElementNode element) {
    return element instanceof TypeUseNode use ? use.parent() : element;
  }

  /** The element to report for a use of an annotation. For a record component it is the field. */
  public static ElementNode original(ElementNode place, String annotation) {
    ElementNode element = declarationOf(place);
    ClassNode superclass = element.type().superclass();
    if (superclass == null || !superclass.name().equals("java.lang.Record")) {
      return element;
    }
    String name = componentName(element);
    Set<String> type = Set.of(annotation);
    for (MemberNode field : element.type().members()) {
      if (field.kind() == Kind.FIELD
          && field.name().equals(name)
          && (MetaAnnotations.anyOn(field, type)
              || field.typeUses().stream().anyMatch(use -> MetaAnnotations.anyOn(use, type)))) {
        return field;
      }
    }
    return element;
  }

  private static String componentName(ElementNode element) {
    if (element instanceof ParameterNode parameter
        && parameter.parent().kind() == Kind.CONSTRUCTOR) {
      List<MemberNode> components =
          element.type().members().stream()
              .filter(each -> each.kind() == Kind.RECORD_COMPONENT)
              .toList();
      boolean canonical =
          components.stream()
              .map(MemberNode::typeName)
              .toList()
              .equals(parameter.parent().parameterTypes());
      return canonical ? components.get(parameter.index()).name() : "";
    }
    return element instanceof MemberNode member && member.parameterTypes().isEmpty()
        ? member.name()
        : "";
  }
}
