package dev.postil.check.validation;

import dev.postil.check.beans.Beans;
import dev.postil.check.code.StaticTypes;
import dev.postil.check.kotlin.KotlinTypeAnnotation;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.generics.Signature;
import dev.postil.generics.TypeTree;
import dev.postil.index.check.framework.CompilerCopiedAnnotations;
import dev.postil.index.check.framework.MetaAnnotations;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.AccessFlags;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The constraints and the {@code @Valid} marks, and the properties that carry them. */
public final class Constraints {
  public static final List<String> VALID = Names.standard("validation.Valid");
  public static final String VALIDATED = "org.springframework.validation.annotation.Validated";

  /** Stands for the default group of either namespace. */
  public static final String DEFAULT = "jakarta.validation.groups.Default";

  private static final List<String> CONSTRAINT = Names.standard("validation.Constraint");

  private final Application app;
  private final ClassPath path;

  /** The constraint types in use, and their containers. */
  private final Set<String> types = new HashSet<>();

  private final List<Use> all = new ArrayList<>();
  private final List<Use> onKotlinProperties = new ArrayList<>();
  private final Map<ClassNode, List<MemberNode>> properties = new HashMap<>();
  private final Map<ClassNode, List<KotlinTypeAnnotation>> kotlinTypes = new HashMap<>();
  private final Map<String, Boolean> readByOwnCode = new HashMap<>();

  private Constraints(Application app) {
    this.app = app;
    this.path = app.classPath();
    for (String marker : CONSTRAINT) {
      for (String name : path.carriers(marker)) {
        if (isConstraint(name)) {
          types.addAll(path.carriers(name));
          types.add(name + "$List");
        }
      }
    }
    for (ClassNode type : types.isEmpty() ? List.<ClassNode>of() : path.own()) {
      if (!type.is(AccessFlags.ANNOTATION) && type.uses(types)) {
        for (ElementNode element : type.elementsUsing(types)) {
          if (!CompilerCopiedAnnotations.isInAddedMember(element)) {
            all.addAll(on(element));
          } else if (element instanceof MemberNode holder
              && holder.name().endsWith("$annotations")) {
            onKotlinProperties.addAll(on(element));
          }
        }
      }
    }
  }

  public static Constraints of(Application app) {
    return app.model(Constraints.class, Constraints::new);
  }

  public boolean isConstraint(String annotation) {
    return path.isWrittenOn(path.type(annotation), CONSTRAINT);
  }

  /** Whether a constraint is an own or a third party's, whose validator may do anything. */
  public static boolean isCustom(Use constraint) {
    return Stream.of("jakarta.validation.", "javax.validation.", "org.hibernate.validator.")
        .noneMatch(constraint.type()::startsWith);
  }

  public static boolean isNotNull(Use constraint) {
    return Names.standard("validation.constraints.NotNull").contains(constraint.type());
  }

  /** {@code javax} or {@code jakarta}, for a constraint or {@code @Valid}. */
  public String namespace(String annotation) {
    return annotation.startsWith("javax.")
            || path.isWrittenOn(path.type(annotation), List.of("javax.validation.Constraint"))
        ? "javax"
        : "jakarta";
  }

  /** The constraints in own classes, with each copy that a compiler made. */
  public List<Use> all() {
    return all;
  }

  /** The constraints on the synthetic methods that hold the annotations of Kotlin's properties. */
  public List<Use> onKotlinProperties() {
    return onKotlinProperties;
  }

  /** The constraints that are written on exactly this element. */
  public List<Use> on(ElementNode element) {
    if (!MetaAnnotations.anyOn(element, types)) {
      return List.of();
    }
    return element.annotations().stream()
        .filter(each -> types.contains(each.type().name()))
        .map(each -> new Use(element, each))
        .flatMap(use -> isConstraint(use.type()) ? Stream.of(use) : use.nested("value").stream())
        .filter(use -> isConstraint(use.type()))
        .toList();
  }

  /** The constraints on a declaration and in its type. */
  public List<Use> within(ElementNode declaration) {
    return parts(declaration).flatMap(each -> on(each).stream()).toList();
  }

  /** The {@code @Valid} marks on a declaration and in its type. */
  public List<Use> cascades(ElementNode declaration) {
    return parts(declaration)
        .filter(each -> path.isWrittenOn(each, VALID))
        .flatMap(each -> path.on(each, VALID).stream())
        .toList();
  }

  /** The constraints and the {@code @Valid} marks on a declaration and in its type. */
  public List<Use> marks(ElementNode declaration) {
    return Stream.concat(within(declaration).stream(), cascades(declaration).stream()).toList();
  }

  private static Stream<ElementNode> parts(ElementNode declaration) {
    return Stream.concat(Stream.of(declaration), declaration.typeUses().stream());
  }

  /** The constraints and {@code @Valid} marks that Kotlin's metadata has on a class's types. */
  public List<KotlinTypeAnnotation> inKotlinTypes(ClassNode type) {
    return kotlinTypes.computeIfAbsent(
        type,
        absent ->
            KotlinTypeAnnotation.in(
                type, name -> name.contains(".") && (VALID.contains(name) || isConstraint(name))));
  }

  /** Whether validating an object reads this member. Hibernate Validator takes {@code hasX} too. */
  public static boolean isProperty(MemberNode member) {
    return Accessors.isField(member)
        || Accessors.isGetter(member)
        || (Accessors.isAccessor(member, "has", 0) && member.typeName().equals("boolean"));
  }

  /** The fields and getters of a class and its supertypes. */
  public List<MemberNode> properties(ClassNode type) {
    return properties.computeIfAbsent(
        type, absent -> Accessors.members(type).filter(Constraints::isProperty).toList());
  }

  /** The constraints that validating an object of this class checks, without nested objects'. */
  public List<Use> ofObjects(ClassNode type) {
    return Stream.concat(
            type.selfAndSupertypes().stream().flatMap(each -> on(each).stream()),
            properties(type).stream().flatMap(each -> within(each).stream()))
        .toList();
  }

  /** As {@link #ofObjects}, with those of the nested objects that {@code @Valid} leads to. */
  public List<Use> reachedFrom(ClassNode type) {
    return withCascaded(type).stream().flatMap(each -> ofObjects(each).stream()).toList();
  }

  /** A class, and those that {@code @Valid} leads to from it at any depth. */
  public Set<ClassNode> withCascaded(ClassNode type) {
    Set<ClassNode> found = new LinkedHashSet<>();
    Deque<ClassNode> pending = new ArrayDeque<>(List.of(type));
    for (ClassNode next = pending.poll(); next != null; next = pending.poll()) {
      for (MemberNode property : found.add(next) ? properties(next) : List.<MemberNode>of()) {
        if (!cascades(property).isEmpty()) {
          pending.addAll(held(StaticTypes.in(next, property)));
        }
      }
    }
    return found;
  }

  /**
   * The classes outside the JDK that {@code @Valid} on a type leads to at once, such as that of a
   * list's elements. An own class passes on an argument only through a property with
   * {@code @Valid}.
   */
  public List<ClassNode> held(TypeTree<String> type) {
    if (!(type instanceof TypeTree.Named<String> named)) {
      return type instanceof TypeTree.ArrayOf<String> array ? held(array.component()) : List.of();
    }
    ClassNode outer = path.type(named.type());
    List<ClassNode> found = new ArrayList<>(outer.tableId() >= 0 ? List.of(outer) : List.of());
    if (!path.isOwn(outer)) {
      named.arguments().forEach(each -> found.addAll(held(StaticTypes.withoutWildcard(each))));
    } else {
      argumentsByProperty(named)
          .forEach(
              (property, argument) ->
                  found.addAll(cascades(property).isEmpty() ? List.of() : held(argument)));
    }
    return found;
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
      for (MemberNode property : properties(outer)) {
        if (StaticTypes.mentions(
            Types.genericType(property), signature.typeParameters().get(i).name())) {
          found.put(property, StaticTypes.withoutWildcard(type.arguments().get(i)));
        }
      }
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

    return outer.tableId() >= 0 && type instanceof TypeTree.Named<String>
        ? held(type)
        : List.of(outer);
  }

  /** The groups that a constraint is in. */
  public static List<String> groups(Use constraint) {
    List<String> named = groupNames(constraint.strings("groups"));
    // A default constraint is also in the group of the interface that declares it.
    return named.contains(DEFAULT) && constraint.owner().is(Modifier.INTERFACE)
        ? Names.join(named, List.of(constraint.owner().name()))
        : named;
  }

  /** Groups as {@link #groups} names them. None means the default one. */
  static List<String> groupNames(List<String> classes) {
    return classes.isEmpty()
        ? List.of(DEFAULT)
        : classes.stream()
            .map(each -> each.equals("javax.validation.groups.Default") ? DEFAULT : each)
            .toList();
  }

  /** Whether own code names an annotation, other than as the validator of a constraint. */
  public boolean isReadByOwnCode(String annotation) {
    return readByOwnCode.computeIfAbsent(
        annotation,
        absent ->
            path.references()
                .any(
                    annotation,
                    type ->
                        path.isOwn(type)
                            && !Beans.of(app).isAmongTests(type)
                            && !Types.isA(type, Names.standard("validation.ConstraintValidator"))));
  }
}
