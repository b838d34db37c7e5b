package dev.postil.check.path;

import dev.postil.generics.Signature;
import dev.postil.generics.TypeTree;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.framework.ClassPathQueries;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.IndexAnnotationModel;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.StoredClass;
import dev.postil.search.Hierarchy;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Facts about classes and their members that need no more than the declarations. */
public final class Types {
  private Types() {}

  public static boolean isConcrete(ClassNode type) {
    return type.exists() && ClassPathQueries.isConcrete(type);
  }

  public static boolean isPrimitive(ClassNode type) {
    return Set.of("boolean", "byte", "char", "short", "int", "long", "float", "double")
        .contains(type.name());
  }

  public static boolean isRecord(ClassNode type) {
    return type.superclass() != null && type.superclass().name().equals("java.lang.Record");
  }

  /** Whether a class is, extends or implements one of these. */
  public static boolean isA(ClassNode type, String... supertypes) {
    return isA(type, List.of(supertypes));
  }

  public static boolean isA(ClassNode type, Collection<String> supertypes) {
    return type.selfAndSupertypes().stream().anyMatch(each -> supertypes.contains(each.name()));
  }

  /** The class or one above it that is not on the path. What it declares is then unknown. */
  public static Optional<ClassNode> missingSupertype(ClassNode type) {
    return type.selfAndSupertypes().stream().filter(each -> !each.exists()).findFirst();
  }

  /** The class, then its superclasses, without {@code Object}. */
  public static List<ClassNode> superclasses(ClassNode type) {
    List<ClassNode> chain = new ArrayList<>();
    for (ClassNode each = type;
        each != null && !each.name().equals("java.lang.Object") && !chain.contains(each);
        each = each.superclass()) {
      chain.add(each);
    }
    return chain;
  }

  /** The class in whose body a member, local or anonymous class is declared. */
  public static Optional<ClassNode> around(ClassNode type) {
    return Optional.ofNullable(type.record())
        .map(StoredClass::classAround)
        .map(type.resolver()::type);
  }

  /** The members of one kind that the source declares. */
  public static List<MemberNode> declared(ClassNode type, IndexedElement.Kind kind) {
    return type.members().stream()
        .filter(each -> each.kind() == kind && !each.is(AccessFlags.SYNTHETIC))
        .toList();
  }

  /** The fields of a class and its superclasses, nearest first. */
  public static List<MemberNode> fields(ClassNode type) {
    return superclasses(type).stream()
        .flatMap(each -> declared(each, IndexedElement.Kind.FIELD).stream())
        .toList();
  }

  public static List<MemberNode> constructors(ClassNode type) {
    return declared(type, IndexedElement.Kind.CONSTRUCTOR);
  }

  /**
   * The methods of a class and all above it but {@code Object}, nearest first, without those that
   * are overridden.
   */
  public static List<MemberNode> methods(ClassNode type) {
    Set<ClassNode> levels = new LinkedHashSet<>(superclasses(type));
    levels.addAll(type.selfAndSupertypes());
    Set<String> seen = new HashSet<>();
    List<MemberNode> methods = new ArrayList<>();
    for (ClassNode level : levels) {
      for (MemberNode method :
          level.name().equals("java.lang.Object") ? List.<MemberNode>of() : level.members()) {
        if (method.kind() == IndexedElement.Kind.METHOD
            && !isVisibilityBridge(method)
            && (seen.add(method.name() + method.descriptor())
                || method.is(Modifier.PRIVATE | Modifier.STATIC))
            && !method.is(AccessFlags.SYNTHETIC)) {
          methods.add(method);
        }
      }
    }
    return methods;
  }

  /** The method that a class has for one of a supertype: that method, or its override. */
  public static Optional<MemberNode> implementation(
      ClassNode type, MemberNode method, ClassPath path) {
    return methods(type).stream()
        .filter(each -> each.name().equals(method.name()) && path.hierarchy(each).contains(method))
        .findFirst();
  }

  /** A bridge that calls an inherited method, and so overrides nothing in the source. */
  private static boolean isVisibilityBridge(MemberNode method) {
    ClassNode above = method.type().superclass();
    MemberNode inherited =
        method.isBridge() && above != null
            ? member(above, method.name(), method.descriptor()).orElse(null)
            : null;
    if (inherited == null || inherited.is(Modifier.ABSTRACT)) {
      return false;
    }
    Hierarchy<ElementNode> hierarchy = new Hierarchy<>(IndexAnnotationModel.INSTANCE);
    return declared(method.type(), IndexedElement.Kind.METHOD).stream()
        .filter(each -> each.name().equals(method.name()))
        .noneMatch(each -> hierarchy.of(each).contains(inherited));
  }

  /** The field or method that the JVM resolves this reference to (JVMS 5.4.3). */
  public static Optional<MemberNode> member(ClassNode type, String name, String descriptor) {
    Set<ClassNode> levels = new LinkedHashSet<>(superclasses(type));
    levels.addAll(type.selfAndSupertypes());
    for (ClassNode level : levels) {
      for (MemberNode member : level.members()) {
        if (member.name().equals(name)
            && member.descriptor().equals(descriptor)
            && member.kind() != IndexedElement.Kind.RECORD_COMPONENT) {
          return Optional.of(member);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The erased class of a field, a parameter or a method's result; the class itself for a class.
   */
  public static ClassNode typeOf(ElementNode element) {
    ClassResolver resolver = element.type().resolver();
    if (element instanceof MemberNode member) {
      return resolver.type(member.typeName());
    }
    if (element instanceof ParameterNode parameter) {
      return resolver.type(parameter.typeName());
    }
    return element.parent() == null ? element.type() : typeOf(element.parent());
  }

  /** As {@link #typeOf}, with the type arguments that the declaration has. */
  public static TypeTree<String> genericType(ElementNode element) {
    if (element instanceof MemberNode member) {
      Signature signature = signatureOf(member);
      if (signature != null && !signature.types().isEmpty()) {
        return signature.types().get(0);
      }
    } else if (element instanceof ParameterNode parameter) {
      Signature signature = signatureOf(parameter.parent());
      List<TypeTree<String>> types = signature == null ? List.of() : signature.parameters();
      // A signature leaves out the leading parameters that the compiler added.
      int index = parameter.index() - (parameter.parent().parameterCount() - types.size());
      if (index >= 0 && index < types.size()) {
        return types.get(index);
      }
    }
    return TypeTree.Named.plain(typeOf(element).name());
  }

  private static @Nullable Signature signatureOf(MemberNode member) {
    return member.signature() != null ? member.signature() : Signature.parse(member.descriptor());
  }

  /** The classes in a type, outermost first: itself, its arguments, bounds and components. */
  public static List<String> classesIn(@Nullable TypeTree<String> type) {
    if (type instanceof TypeTree.Named<String> named) {
      List<String> classes = new ArrayList<>(List.of(named.type()));
      named.arguments().forEach(argument -> classes.addAll(classesIn(argument)));
      return classes;
    }
    if (type instanceof TypeTree.ArrayOf<String> array) {
      return classesIn(array.component());
    }
    return type instanceof TypeTree.Wildcard<String> wildcard
        ? classesIn(wildcard.bound())
        : List.of();
  }

  /** The class that a type gives for a type parameter of one of its supertypes, if it names one. */
  public static Optional<String> argument(ClassNode type, String supertype, int index) {
    return argument(type, List.of(), supertype, index, 0)
        .flatMap(found -> classesIn(found).stream().findFirst());
  }

  private static Optional<TypeTree<String>> argument(
      ClassNode type, List<TypeTree<String>> given, String supertype, int index, int depth) {
    if (type.name().equals(supertype) || depth > TypeTree.MAX_DEPTH) {
      return given.stream().skip(index).findFirst();
    }
    Signature signature = type.signature();
    List<String> variables =
        signature == null
            ? List.of()
            : signature.typeParameters().stream().map(Signature.TypeParameter::name).toList();
    for (ClassNode above : type.supertypes()) {
      if (isA(above, supertype)) {
        List<TypeTree<String>> arguments = new ArrayList<>();
        for (TypeTree<String> written :
            signature == null ? List.<TypeTree<String>>of() : signature.types()) {
          if (written instanceof TypeTree.Named<String> named
              && named.type().equals(above.name())) {
            for (TypeTree<String> each : named.arguments()) {
              int at =
                  each instanceof TypeTree.Variable<String> v ? variables.indexOf(v.name()) : -1;
              arguments.add(at >= 0 && at < given.size() ? given.get(at) : each);
            }
          }
        }
        return argument(above, arguments, supertype, index, depth + 1);
      }
    }
    return Optional.empty();
  }
}
