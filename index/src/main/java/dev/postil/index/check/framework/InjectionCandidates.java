package dev.postil.index.check.framework;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.ApplicationOrLibrary;
import dev.postil.index.store.StoredAnnotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What Spring or Guice could inject for a type, as far as declarations show it. */
final class InjectionCandidates {
  private static final String CONTEXT = "org.springframework.context.annotation.";
  static final String BEAN = CONTEXT + "Bean";
  static final String PROVIDES = "com.google.inject.Provides";

  private final ClassPathQueries path;

  /** For each annotation, its methods by the name of the class that they return. */
  private final Map<String, Map<String, List<MemberNode>>> factories = new HashMap<>();

  InjectionCandidates(ClassPathQueries path) {
    this.path = path;
  }

  /** The methods with an annotation that may return an object of a class. */
  List<MemberNode> factoriesOf(ClassNode type, String annotation) {
    return returning(
        Stream.concat(type.selfAndSupertypes().stream(), path.list(path.subtypesOf(type)).stream())
            .filter(each -> !each.name().equals("java.lang.Object")),
        annotation);
  }

  private List<MemberNode> returning(Stream<ClassNode> types, String annotation) {
    Map<String, List<MemberNode>> byType = factories.computeIfAbsent(annotation, this::factories);
    return types.flatMap(each -> byType.getOrDefault(each.name(), List.of()).stream()).toList();
  }

  /** Spring's own methods make none of an application's classes. */
  private Map<String, List<MemberNode>> factories(String annotation) {
    Set<String> carriers = path.meta().carriersOf(annotation);
    return path.list(path.users(carriers)).stream()
        .filter(type -> !KnownFrameworks.isSpringProject(type))
        .flatMap(type -> type.members().stream())
        .filter(method -> !method.is(AccessFlags.SYNTHETIC))
        .filter(method -> MetaAnnotations.anyOn(method, carriers))
        .collect(Collectors.groupingBy(MemberNode::typeName));
  }

  /** Whether something is injected here, and without the qualifier it is not what that names. */
  boolean needsQualifier(ElementNode point, StoredAnnotation qualifier, List<Framework> readers) {
    ElementNode injected = point instanceof ParameterNode ? point.parent() : point;
    if (!(injected instanceof MemberNode member)
        || (point.kind() != Kind.PARAMETER && point.kind() != Kind.FIELD)
        || point.type().ownership() == ApplicationOrLibrary.LIBRARY) {
      return false;
    }
    ClassNode type =
        path.resolver()
            .type(point instanceof ParameterNode each ? each.typeName() : member.typeName());
    // It is ignored on both sides, which therefore still match.
    Set<String> same = Set.of(qualifier.type());
    if (returning(Stream.of(type), PROVIDES).stream()
        .anyMatch(method -> MetaAnnotations.anyOn(method, same))) {
      return false;
    }
    boolean hasTwinInject =
        path.meta()
            .isOn(
                member,
                path.meta().isOn(path.resolver().type(qualifier.type()), "javax.inject.Qualifier")
                    ? "jakarta.inject.Inject"
                    : "javax.inject.Inject");
    if (!path.has(KnownFrameworks.COMPONENT)) {
      return hasTwinInject || hasAny(member, "com.google.inject.Inject", PROVIDES);
    }
    boolean isInjected =
        hasTwinInject
            || hasAny(member, "org.springframework.beans.factory.annotation.Autowired", BEAN)
            || (member.kind() == Kind.CONSTRUCTOR
                && hasAny(member.type(), KnownFrameworks.COMPONENT));
    return readers.contains(KnownFrameworks.SPRING)
        && isInjected
        && springPicksAnother(point, type, qualifier);
  }

  /** Among several beans, Spring takes the primary one, and else the one named like the point. */
  private boolean springPicksAnother(
      ElementNode point, ClassNode type, StoredAnnotation qualifier) {
    List<ClassNode> types = new ArrayList<>(path.list(path.subtypesOf(type)));
    types.add(type);
    List<ElementNode> beans = new ArrayList<>(returning(types.stream(), BEAN));
    types.stream()
        .filter(each -> each.exists() && ClassPathQueries.isConcrete(each))
        .filter(each -> hasAny(each, KnownFrameworks.COMPONENT, "jakarta.inject.Named"))
        .forEach(beans::add);
    beans.removeIf(bean -> bean.type().ownership() != ApplicationOrLibrary.OWN);
    List<ElementNode> wanted = beans.stream().filter(bean -> matches(bean, qualifier)).toList();
    List<ElementNode> rivals =
        beans.stream()
            .filter(bean -> !wanted.contains(bean))
            .filter(bean -> !hasAny(bean, CONTEXT + "Conditional", CONTEXT + "Fallback"))
            .filter(bean -> !hasAny(bean.type(), CONTEXT + "Conditional"))
            .toList();
    // Type arguments tell beans apart too, and are not compared here.
    boolean isGeneric = type.signature() != null && !type.signature().typeParameters().isEmpty();
    if (isGeneric || wanted.isEmpty() || rivals.isEmpty()) {
      return false;
    }
    return rivals.stream().anyMatch(bean -> hasAny(bean, CONTEXT + "Primary"))
        || wanted.stream()
            .noneMatch(bean -> hasAny(bean, CONTEXT + "Primary") || isNamedLike(bean, point));
  }

  private boolean matches(ElementNode bean, StoredAnnotation qualifier) {
    return bean.stored().stream()
            .anyMatch(
                each ->
                    each.type().equals(qualifier.type())
                        && each.values().equals(qualifier.values()))
        || (qualifier.values().get("value") instanceof String name && answersTo(bean, name));
  }

  private static boolean isNamedLike(ElementNode bean, ElementNode point) {
    if (point instanceof ParameterNode parameter) {
      List<String> names = parameter.parent().attributes().parameterNames();
      return parameter.index() >= names.size() || answersTo(bean, names.get(parameter.index()));
    }
    return point instanceof MemberNode field && answersTo(bean, field.name());
  }

  /** Whether a bean has this name by default, or from one of its annotations. */
  private static boolean answersTo(ElementNode bean, String name) {
    String own =
        bean instanceof MemberNode method
            ? method.name()
            : Verdict.written(bean.type().name()).substring(1);
    return own.equalsIgnoreCase(name)
        || bean.stored().stream()
            .flatMap(each -> each.values().values().stream())
            .anyMatch(
                value ->
                    value instanceof List<?> items ? items.contains(name) : name.equals(value));
  }

  private boolean hasAny(ElementNode element, String... annotations) {
    return Stream.of(annotations).anyMatch(each -> path.meta().isOn(element, each));
  }
}
