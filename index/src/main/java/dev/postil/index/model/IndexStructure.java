package dev.postil.index.model;

import static java.util.Objects.requireNonNull;

import dev.postil.index.fault.Limits;
import dev.postil.index.store.ClassRecord;
import dev.postil.index.store.Descriptors;
import dev.postil.index.store.GenericType;
import dev.postil.index.store.Signatures;
import dev.postil.search.Shape;
import dev.postil.search.Structure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The hierarchy and generics of class files. */
class IndexStructure implements Structure<Node> {
  private static final Shape<Node> OBJECT = new Shape.Named<>("java.lang.Object");

  @Override
  public Role role(Node element) {
    return switch (element.sort()) {
      case CLASS -> Role.TYPE;
      case METHOD -> Role.METHOD;
      case PARAMETER -> Role.PARAMETER;
      default -> Role.OTHER;
    };
  }

  @Override
  public String name(Node element) {
    return element instanceof ClassNode type ? type.name() : ((MemberNode) element).name();
  }

  @Override
  public Node owner(Node element) {
    return requireNonNull(element.parent());
  }

  @Override
  public int modifiers(Node element) {
    return element instanceof ClassNode type ? type.flags() : ((MemberNode) element).flags();
  }

  @Override
  public @Nullable Node superclass(Node element) {
    return element instanceof ClassNode type ? type.superclass() : null;
  }

  @Override
  public List<Node> interfaces(Node type) {
    return Collections.unmodifiableList(type.type().interfaces());
  }

  @Override
  public boolean samePackage(Node type, Node other) {
    return Descriptors.packageOf(name(type)).equals(Descriptors.packageOf(name(other)));
  }

  /** In the order that the live view gives them. */
  @Override
  public List<Node> methods(Node type, String name) {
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
  public List<Node> parameters(Node method) {
    return Collections.unmodifiableList(((MemberNode) method).parameters());
  }

  @Override
  public List<String> erasedParameters(Node method) {
    return ((MemberNode) method).parameterTypes();
  }

  @Override
  public String memberType(Node member) {
    return ((MemberNode) member).typeName();
  }

  @Override
  public List<Shape<Node>> genericParameters(Node method) {
    List<String> erased = erasedParameters(method);
    Signatures.Signature signature = ((MemberNode) method).signature();
    boolean fits = signature != null && signature.parameters().size() == erased.size();
    List<Shape<Node>> shapes = new ArrayList<>();
    for (int i = 0; i < erased.size(); i++) {
      shapes.add(
          fits
              ? shape(requireNonNull(signature).parameters().get(i), method)
              : new Shape.Named<>(erased.get(i)));
    }
    return shapes;
  }

  @Override
  public boolean isGeneric(Node type) {
    return !type.type().typeParameters().isEmpty();
  }

  @Override
  public Map<Shape.Variable<Node>, Shape<Node>> typeArguments(Node type, Node supertype) {
    Map<Shape.Variable<Node>, Shape<Node>> arguments = new HashMap<>();
    Signatures.Signature signature = type.type().signature();
    for (GenericType written : signature == null ? List.<GenericType>of() : signature.types()) {
      if (written instanceof GenericType.Named named && named.name().equals(name(supertype))) {
        for (GenericType.Named level = named; level != null; level = level.owner()) {
          ClassNode generic = type.type().universe().type(level.name());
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
  public Shape<Node> firstBound(Shape.Variable<Node> variable) {
    Signatures.Parameter parameter = declared(variable.declaration(), variable.name());
    return parameter == null || parameter.bounds().isEmpty()
        ? OBJECT
        : shape(parameter.bounds().get(0), variable.declaration());
  }

  private static Shape<Node> shape(GenericType type, Node context) {
    if (type instanceof GenericType.Named named) {
      return new Shape.Named<>(named.name());
    }
    if (type instanceof GenericType.ArrayOf array) {
      return new Shape.ArrayOf<>(shape(array.component(), context));
    }
    if (type instanceof GenericType.Variable variable) {
      Node scope = context;
      for (int depth = 0;
          scope != null && depth < Limits.TYPE_DEPTH;
          depth++, scope = around(scope)) {
        if (declared(scope, variable.name()) != null) {
          return new Shape.Variable<>(scope, variable.name());
        }
      }
    }
    return OBJECT;
  }

  private static Signatures.@Nullable Parameter declared(Node scope, String name) {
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
  private static @Nullable Node around(Node scope) {
    ClassRecord record = scope.type().record();
    if (scope instanceof MemberNode || record == null) {
      return scope.parent();
    }
    String name =
        record.enclosingClass() != null ? record.enclosingClass() : record.declaringClass();
    ClassNode enclosing = name == null ? null : scope.type().universe().type(name);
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
