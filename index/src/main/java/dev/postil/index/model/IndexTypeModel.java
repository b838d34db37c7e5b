package dev.postil.index.model;

import static java.util.Objects.requireNonNull;

import dev.postil.generics.Signature;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.store.StoredClass;
import dev.postil.search.TypeModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hierarchy and generics of class files. */
class IndexTypeModel implements TypeModel<ElementNode> {

  @Override
  public ElementKind elementKind(ElementNode element) {
    return switch (element.kind()) {
      case CLASS -> ElementKind.TYPE;
      case METHOD -> ElementKind.METHOD;
      case PARAMETER -> ElementKind.PARAMETER;
      default -> ElementKind.OTHER;
    };
  }

  @Override
  public String name(ElementNode element) {
    return element instanceof ClassNode type ? type.name() : ((MemberNode) element).name();
  }

  @Override
  public ElementNode owner(ElementNode element) {
    return requireNonNull(element.parent());
  }

  @Override
  public int modifiers(ElementNode element) {
    return element instanceof ClassNode type ? type.flags() : ((MemberNode) element).flags();
  }

  @Override
  public @Nullable ElementNode superclass(ElementNode element) {
    return element instanceof ClassNode type ? type.superclass() : null;
  }

  @Override
  public List<ElementNode> interfaces(ElementNode type) {
    return Collections.unmodifiableList(type.type().interfaces());
  }

  @Override
  public boolean samePackage(ElementNode type, ElementNode other) {
    return Descriptors.packageOf(name(type)).equals(Descriptors.packageOf(name(other)));
  }

  /** In the order that {@code ReflectionTypeModel} gives them. */
  @Override
  public List<ElementNode> methods(ElementNode type, String name) {
    List<MemberNode> named = new ArrayList<>(1);
    for (MemberNode member : type.type().members()) {
      if (member.isExecutable() && member.name().equals(name)) {
        named.add(member);
      }
    }
    if (named.size() > 1) {
      named.sort(Comparator.comparing(method -> String.join(",", method.parameterTypes())));
    }
    return Collections.unmodifiableList(named);
  }

  @Override
  public List<ElementNode> parameters(ElementNode method) {
    return Collections.unmodifiableList(((MemberNode) method).parameters());
  }

  @Override
  public List<String> erasedParameters(ElementNode method) {
    return ((MemberNode) method).parameterTypes();
  }

  @Override
  public String memberType(ElementNode member) {
    return ((MemberNode) member).typeName();
  }

  @Override
  public @Nullable Signature signature(ElementNode element) {
    return element instanceof MemberNode member ? member.signature() : element.type().signature();
  }

  @Override
  public @Nullable ElementNode enclosingElement(ElementNode element) {
    StoredClass record = element.type().record();
    if (element instanceof MemberNode || record == null) {
      return element.parent();
    }
    String name =
        record.enclosingClass() != null ? record.enclosingClass() : record.declaringClass();
    ClassNode enclosing = name == null ? null : element.type().resolver().type(name);
    if (enclosing != null && record.enclosingMethod() != null) {
      for (MemberNode method : enclosing.members()) {
        if ((method.name() + method.descriptor()).equals(record.enclosingMethod())) {
          return method;
        }
      }
    }
    return enclosing;
  }
}
