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
import dev.postil.generics.TypeTree;
import dev.postil.index.check.framework.CompilerCopiedAnnotations;
import dev.postil.index.check.framework.MetaAnnotations;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.TypeUseNode;
import dev.postil.index.store.AccessFlags;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The constraints and the {@code @Valid} marks, and the properties that carry them. */
public final class Constraints {
  public static final List<String> VALID = Names.standard("validation.Valid");
  public static final String VALIDATED = "org.springframework.validation.annotation.Validated";

  /** Stands for the default group of either namespace. */
  public static final String DEFAULT = "jakarta.validation.groups.Default";

  private static final String ARGUMENT = "argument ";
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

  /**
   * Whether a constraint has an own or a third party's validator, which may do anything. One that
   * is only composed of the standard's has none.
   */
  public static boolean isCustom(Use constraint) {
    ClassNode type = constraint.annotation().type();
    List<Use> parts = type.annotations().stream().map(each -> new Use(type, each)).toList();
    return !isStandard(constraint)
        && (parts.stream()
                .noneMatch(
                    each -> isStandard(each) && each.annotation().values().containsKey("groups"))
            || parts.stream()
                .anyMatch(
                    each ->
                        !each.strings("validatedBy").isEmpty()
                            || (!isStandard(each)
                                && each.annotation().values().containsKey("groups"))));
  }

  private static boolean isStandard(Use use) {
    return Stream.of("jakarta.validation.", "javax.validation.", "org.hibernate.validator.")
        .anyMatch(use.type()::startsWith);
  }

  /** Whether a constraint is a bare {@code @NotNull}, which is often there as documentation. */
  public static boolean mayDocument(Use constraint) {
    return Names.standard("validation.constraints.NotNull").contains(constraint.type())
        && constraint.annotation().setMembers().isEmpty();
  }

  /**
   * The type argument, at any depth, that a type annotation stands on. Validation reads none on a
   * whole type, an array's component or a bound.
   */
  public static Optional<TypeTree<String>> argumentAt(
      TypeUseNode place, TypeTree<String> declared) {
    String[] steps = place.position().split("/", -1);
    TypeTree<String> type = declared;
    for (int i = 1; i < steps.length; i++) {
      int index =
          steps[i].startsWith(ARGUMENT)
              ? Integer.parseInt(steps[i].substring(ARGUMENT.length()))
              : -1;
      if (index < 0
          || !(type instanceof TypeTree.Named<String> named)
          || index >= named.arguments().size()) {
        return Optional.empty();
      }
      type = StaticTypes.withoutWildcard(named.arguments().get(index));
    }
    return Optional.of(type).filter(any -> steps.length > 1);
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
