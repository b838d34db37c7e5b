package dev.postil.check.validation;

import dev.postil.check.code.StaticTypes;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.generics.Signature;
import dev.postil.generics.TypeTree;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.TypeUseNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The nested objects that {@code @Valid} leads to. */
public final class Cascades {
  private static final List<String> CONTAINERS =
      List.of("java.lang.Iterable", "java.util.Map", "java.util.Optional");

  private final ClassPath path;
  private final Constraints constraints;

  /** What a value extractor, or Spring, takes an object out of. */
  private final Set<String> wrappers = new HashSet<>(List.of("org.reactivestreams.Publisher"));

  private Cascades(Application app) {
    this.path = app.classPath();
    this.constraints = Constraints.of(app);
    for (String extractor : Names.standard("validation.valueextraction.ValueExtractor")) {
      path.subtypes(path.type(extractor))
          .forEach(type -> Types.argument(type, extractor, 0).ifPresent(wrappers::add));
    }
    // The extractor for arrays names their component.
    wrappers.remove("java.lang.Object");
  }

  public static Cascades of(Application app) {
    return app.model(Cascades.class, Cascades::new);
  }

  public static boolean isContainer(ClassNode type) {
    return Types.isA(type, CONTAINERS);
  }

  /** The constraints of a class, with those of the nested objects that {@code @Valid} leads to. */
  public List<Use> constraintsFrom(ClassNode type) {
    return from(type).stream().flatMap(each -> constraints.ofObjects(each).stream()).toList();
  }

  /**
   * A class, or in the place of an own abstract one without constraints, its concrete subclasses.
   */
  public Stream<ClassNode> orSubclasses(ClassNode type) {
    return Types.isConcrete(type) || !path.isOwn(type) || !constraintsFrom(type).isEmpty()
        ? Stream.of(type)
        : path.concrete(type).stream();
  }

  /** A class, and those that {@code @Valid} leads to from it at any depth. */
  public Set<ClassNode> from(ClassNode type) {
    Set<ClassNode> found = new LinkedHashSet<>();
    Deque<ClassNode> pending = new ArrayDeque<>(List.of(type));
    for (ClassNode next = pending.poll(); next != null; next = pending.poll()) {
      if (found.add(next)) {
        for (MemberNode property : constraints.properties(next)) {
          pending.addAll(reached(next, property));
        }
      }
    }
    return found;
  }

  /**
   * The classes outside the JDK that the marks of a declaration lead to, in an object of a class. A
   * mark on the whole opens one container, and one on a type argument none.
   */
  public List<ClassNode> reached(ClassNode owner, ElementNode declaration) {
    List<ClassNode> found = new ArrayList<>();
    for (Use mark : constraints.cascades(declaration)) {
      TypeTree<String> type = StaticTypes.in(owner, declaration);
      if (mark.element() instanceof TypeUseNode place) {
        Constraints.argumentAt(place, type).ifPresent(each -> found.addAll(objects(each)));
      } else {
        found.addAll(withElements(type));
      }
    }
    return found;
  }

  /** The classes outside the JDK that marks on a type could lead to, through any containers. */
  public List<ClassNode> held(TypeTree<String> type) {
    List<ClassNode> found = new ArrayList<>(objects(type));
    boolean ofLibrary =
        type instanceof TypeTree.Named<String> named && !path.isOwn(path.type(named.type()));
    for (TypeTree<String> each :
        ofLibrary ? ((TypeTree.Named<String>) type).arguments() : elements(type)) {
      found.addAll(held(StaticTypes.withoutWildcard(each)));
    }
    return found;
  }

  /**
   * The classes that a validator starts at; none if they are not known. It does not look into a
   * list.
   */
  List<ClassNode> outermost(TypeTree<String> type, ElementNode declaration) {
    ClassNode outer =
        type instanceof TypeTree.Named<String> named
            ? path.type(named.type())
            : Types.typeOf(declaration);
    if (outer.name().equals("java.lang.Object")) {
      return List.of();
    }
    return objects(type).isEmpty() ? List.of(outer) : objects(type);
  }

  private List<ClassNode> withElements(TypeTree<String> type) {
    return Stream.concat(Stream.of(type), elements(type).stream())
        .flatMap(each -> objects(StaticTypes.withoutWildcard(each)).stream())
        .toList();
  }

  /** A type's class, if outside the JDK, and the arguments that its own marks lead to. */
  private List<ClassNode> objects(TypeTree<String> type) {
    if (!(type instanceof TypeTree.Named<String> named) || path.type(named.type()).tableId() < 0) {
      return List.of();
    }
    List<ClassNode> found = new ArrayList<>(List.of(path.type(named.type())));
    argumentsByProperty(named)
        .forEach(
            (property, argument) ->
                found.addAll(
                    constraints.cascades(property).isEmpty() ? List.of() : withElements(argument)));
    return found;
  }

  /** What an array, a container or a wrapper holds. A map's keys are not among that. */
  private List<TypeTree<String>> elements(TypeTree<String> type) {
    if (!(type instanceof TypeTree.Named<String> named)) {
      return type instanceof TypeTree.ArrayOf<String> array
          ? List.of(array.component())
          : List.of();
    }
    ClassNode outer = path.type(named.type());
    List<TypeTree<String>> arguments = named.arguments();
    if (!isContainer(outer) && !Types.isA(outer, wrappers)) {
      return List.of();
    }
    return arguments.isEmpty()
        ? Types.argument(outer, "java.lang.Iterable", 0).stream()
            .filter(name -> !isContainer(path.type(name)))
            .<TypeTree<String>>map(TypeTree.Named::plain)
            .toList()
        : List.of(arguments.get(arguments.size() - 1));
  }

  /** For a type such as {@code Request<Order>}, the properties that hold each of its arguments. */
  public Map<MemberNode, TypeTree<String>> argumentsByProperty(TypeTree.Named<String> type) {
    ClassNode outer = path.type(type.type());
    Signature signature = outer.signature();
    Map<MemberNode, TypeTree<String>> found = new LinkedHashMap<>();
    int count =
        signature == null
            ? 0
            : Math.min(signature.typeParameters().size(), type.arguments().size());
    for (int i = 0; signature != null && i < count; i++) {
      for (MemberNode property : constraints.properties(outer)) {
        if (StaticTypes.mentions(
            Types.genericType(property), signature.typeParameters().get(i).name())) {
          found.put(property, StaticTypes.withoutWildcard(type.arguments().get(i)));
        }
      }
    }
    return found;
  }
}
