package dev.postil.index.model;

import static java.util.Objects.requireNonNull;

import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.descriptor.GenericType;
import dev.postil.index.descriptor.Signatures;
import dev.postil.index.error.InputLimits;
import dev.postil.index.store.StoredClass;
import dev.postil.search.Shape;
import dev.postil.search.TypeModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The hierarchy and generics of class files. */
class IndexTypeModel implements TypeModel<ElementNode> {
  private static final Shape<ElementNode> OBJECT = new Shape.Named<>("java.lang.Object");

  @Override
  public Role role(ElementNode element) {
    return switch (element.kind()) {
      case CLASS -> Role.TYPE;
      case METHOD -> Role.METHOD;
      case PARAMETER -> Role.PARAMETER;
      default -> Role.OTHER;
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

  /** In the order that the live view gives them. */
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
  public List<Shape<ElementNode>> genericParameters(ElementNode method) {
    List<String> erased = erasedParameters(method);
    Signatures.Signature signature = ((MemberNode) method).signature();
    boolean fits = signature != null && signature.parameters().size() == erased.size();
    List<Shape<ElementNode>> shapes = new ArrayList<>();
    for (int i = 0; i < erased.size(); i++) {
      shapes.add(
          fits
              ? shape(requireNonNull(signature).parameters().get(i), method)
              : new Shape.Named<>(erased.get(i)));
    }
    return shapes;
  }

  @Override
  public boolean isGeneric(ElementNode type) {
    return !type.type().typeParameters().isEmpty();
  }

  @Override
  public Map<Shape.Variable<ElementNode>, Shape<ElementNode>> typeArguments(
      ElementNode type, ElementNode supertype) {
    Map<Shape.Variable<ElementNode>, Shape<ElementNode>> arguments = new HashMap<>();
    Signatures.Signature signature = type.type().signature();
    for (GenericType written : signature == null ? List.<GenericType>of() : signature.types()) {
      if (written instanceof GenericType.Named named && named.name().equals(name(supertype))) {
        for (GenericType.Named level = named; level != null; level = level.owner()) {
          ClassNode generic = type.type().resolver().type(level.name());
          List<Signatures.Parameter> variables = generic.typeParameters();
          for (int i = 0;
              i < variables.size() && variables.size() == level.arguments().size();
              i++) {
            arguments.put(
                new Shape.Variable<>(generic, variables.get(i).name()),
                shape(level.arguments().get(i), type));
          }
        }
      }
    }
    return arguments;
  }

  @Override
  public Shape<ElementNode> firstBound(Shape.Variable<ElementNode> variable) {
    Signatures.Parameter parameter = declared(variable.declaration(), variable.name());
    return parameter == null || parameter.bounds().isEmpty()
        ? OBJECT
        : shape(parameter.bounds().get(0), variable.declaration());
  }

  private static Shape<ElementNode> shape(GenericType type, ElementNode context) {
    if (type instanceof GenericType.Named named) {
      return new Shape.Named<>(named.name());
    }
    if (type instanceof GenericType.ArrayOf array) {
      return new Shape.ArrayOf<>(shape(array.component(), context));
    }
    if (type instanceof GenericType.Variable variable) {
      ElementNode scope = context;
      for (int depth = 0;
          scope != null && depth < InputLimits.TYPE_DEPTH;
          depth++, scope = around(scope)) {
        if (declared(scope, variable.name()) != null) {
          return new Shape.Variable<>(scope, variable.name());
        }
      }
    }
    return OBJECT;
  }

  private static Signatures.@Nullable Parameter declared(ElementNode scope, String name) {
    Signatures.Signature signature =
        scope instanceof MemberNode method ? method.signature() : scope.type().signature();
    for (Signatures.Parameter each :
        signature == null ? List.<Signatures.Parameter>of() : signature.typeParameters()) {
      if (each.name().equals(name)) {
        return each;
      }
    }
    return null;
  }

  /** The method or class whose type variables are in scope in this one. */
  private static @Nullable ElementNode around(ElementNode scope) {
    StoredClass record = scope.type().record();
    if (scope instanceof MemberNode || record == null) {
      return scope.parent();
    }
    String name =
        record.enclosingClass() != null ? record.enclosingClass() : record.declaringClass();
    ClassNode enclosing = name == null ? null : scope.type().resolver().type(name);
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
