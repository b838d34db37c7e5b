package dev.postil.index.model;

import static java.util.Objects.requireNonNull;

import dev.postil.generics.Signature;
import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.store.StoredClass;
import dev.postil.search.TypeModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hierarchy and generics of class files. */
class IndexTypeModel implements TypeModel<ElementNode> {

  @Override
  public ElementKind elementKind(ElementNode element) {
    Kind kind = element.kind();
    if (kind == Kind.CLASS) {
      return ElementKind.TYPE;
    }
    return kind == Kind.METHOD
        ? ElementKind.METHOD
        : kind == Kind.PARAMETER ? ElementKind.PARAMETER : ElementKind.OTHER;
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

  @Override
  public List<ElementNode> methods(ElementNode type) {
    List<ElementNode> methods = new ArrayList<>();
    for (MemberNode member : type.type().members()) {
      if (member.kind() == Kind.METHOD) {
        methods.add(member);
      }
    }
    return methods;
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
    if (!(element instanceof ClassNode) || record == null) {
      return element.parent();
    }
    String name = record.classAround();
    ClassNode enclosing = name == null ? null : element.type().resolver().type(name);
    String enclosingMethod = record.enclosingMethod();
    if (enclosing != null && enclosingMethod != null) {
      for (MemberNode method : enclosing.members()) {
        if (enclosingMethod.startsWith(method.name())
            && enclosingMethod.equals(method.name() + method.descriptor())) {
          return method;
        }
      }
    }
    return enclosing;
  }

  /**
   * The {@code package-info} that a class loader would load for the package, and the {@code
   * module-info} in the element's own jar or folder, where they exist.
   */
  @Override
  public List<ElementNode> packageAndModule(ElementNode outermost) {
    ClassNode type = outermost.type();
    List<ElementNode> enclosing = new ArrayList<>(2);
    String packageName = Descriptors.packageOf(type.name());
    ClassNode packageInfo =
        type.resolver()
            .type(packageName.isEmpty() ? "package-info" : packageName + ".package-info");
    if (type.kind() == Kind.CLASS && packageInfo.exists()) {
      enclosing.add(packageInfo);
    }
    ClassNode module = type.kind() == Kind.MODULE ? null : type.resolver().modules().around(type);
    if (module != null) {
      enclosing.add(module);
    }
    return enclosing;
  }
}
