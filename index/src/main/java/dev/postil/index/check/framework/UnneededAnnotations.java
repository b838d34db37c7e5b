package dev.postil.index.check.framework;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.UnreadAnnotations.Unread;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.ApplicationOrLibrary;
import dev.postil.index.store.Packaging;
import dev.postil.index.store.StoredAnnotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** The uses of an unread annotation whose effect comes about anyway, or is not meant to. */
final class UnneededAnnotations {
  private static final String S = "org.springframework.";

  private final ClassPathQueries path;
  private final Wiring wiring;
  private final InjectionCandidates candidates;

  UnneededAnnotations(Program program) {
    this.path = program.path();
    this.wiring = program.wiring();
    this.candidates = new InjectionCandidates(path);
  }

  boolean includes(ElementNode place, StoredAnnotation written, Unread annotation) {
    if (path.meta().isOn(place, annotation.counterpart())
        || hasAny(place, annotation.row().substitutes())) {
      return true;
    }
    ElementNode element = CompilerCopiedAnnotations.declarationOf(place);
    ClassNode owner = element.type();
    // A server that supplies the type may read it too. A library that lacks the type offers this
    // class to applications that have it.
    if (!path.has(annotation.name())
        && (owner.packaging() == Packaging.WAR
            || owner.ownership() == ApplicationOrLibrary.LIBRARY)) {
      return true;
    }
    boolean spring = annotation.readers().contains(KnownFrameworks.SPRING);
    return switch (Verdict.written(annotation.name())) {
      case "@Named" -> element.kind() != Kind.CLASS;
      case "@Qualifier" -> !candidates.needsQualifier(element, written, annotation.readers());
      case "@Singleton" -> path.has(KnownFrameworks.COMPONENT) || isScopedAnyway(element);
      case "@Inject", "@Resource" ->
          element instanceof MemberNode member && isInjectedAnyway(member, spring);
      case "@PostConstruct" ->
          element instanceof MemberNode method && isCalledAnyway(method, Lifecycle.START);
      case "@PreDestroy" ->
          element instanceof MemberNode method && isCalledAnyway(method, Lifecycle.STOP);
      case "@Valid" -> element instanceof ParameterNode parameter && mayBeBound(parameter);
      default -> repeatsName(element, written);
    };
  }

  /** Whether Jackson 1's {@code @JsonProperty} gives a property the name that it has anyway. */
  private static boolean repeatsName(ElementNode element, StoredAnnotation written) {
    if (!written.type().equals("org.codehaus.jackson.annotate.JsonProperty")
        || !(element instanceof MemberNode member)) {
      return false;
    }
    String name =
        member.isExecutable() ? member.name().replaceFirst("^(get|set|is)", "") : member.name();
    name =
        member.isExecutable() && !name.isEmpty()
            ? Character.toLowerCase(name.charAt(0)) + name.substring(1)
            : name;
    return name.equals(written.values().getOrDefault("value", name))
        && (member.is(Modifier.PUBLIC) || hasGetter(member));
  }

  private boolean hasAny(ElementNode element, List<String> annotations) {
    return annotations.stream().anyMatch(each -> path.meta().isOn(element, each));
  }

  private static boolean hasGetter(MemberNode field) {
    return field.type().members().stream()
        .map(MemberNode::name)
        .anyMatch(
            name ->
                name.equalsIgnoreCase("get" + field.name())
                    || name.equalsIgnoreCase("is" + field.name()));
  }

  private boolean isScopedAnyway(ElementNode element) {
    return element instanceof ClassNode type
        && (wiring.isScopedByModule(type)
            || candidates.factoriesOf(type, InjectionCandidates.PROVIDES).stream()
                .anyMatch(
                    method ->
                        hasAny(
                            method,
                            List.of("jakarta.inject.Singleton", "com.google.inject.Singleton"))));
  }

  /** Both containers fall back on a constructor with no parameters, and Spring on the only one. */
  private boolean isInjectedAnyway(MemberNode member, boolean spring) {
    if (member.kind() == Kind.CONSTRUCTOR) {
      long constructors =
          member.type().members().stream()
              .filter(each -> each.kind() == Kind.CONSTRUCTOR && !each.is(AccessFlags.SYNTHETIC))
              .count();
      if ((spring && constructors == 1)
          || (member.parameterCount() == 0 && (spring || !member.is(Modifier.PRIVATE)))) {
        return true;
      }
    }
    return member.isExecutable()
        && (wiring.isCalledByXml(member)
            || wiring.callers(member).stream().anyMatch(this::isFactory));
  }

  private boolean isFactory(ElementNode method) {
    return hasAny(method, List.of(InjectionCandidates.BEAN, InjectionCandidates.PROVIDES));
  }

  private boolean isCalledAnyway(MemberNode method, Lifecycle phase) {
    return isCallback(method, phase)
        || wiring.callers(method).stream()
            .anyMatch(
                caller ->
                    caller instanceof MemberNode member
                        && !member.equals(method)
                        && (isCallback(member, phase)
                            || hasAny(member, phase.annotationsBeside(method, path.meta()))
                            || (phase == Lifecycle.START
                                && (member.kind() == Kind.CONSTRUCTOR || isFactory(member)))));
  }

  /** Whether Spring calls a method because of an interface, a {@code @Bean} method or XML. */
  private boolean isCallback(MemberNode method, Lifecycle phase) {
    if (method.parameterCount() > 0) {
      return false;
    }
    String declarer = phase.callbacks().get(method.name());
    return method.type().selfAndSupertypes().stream().anyMatch(each -> each.name().equals(declarer))
        || wiring.isCalledByXml(method)
        || candidates.factoriesOf(method.type(), InjectionCandidates.BEAN).stream()
            .flatMap(factory -> path.declared(factory, InjectionCandidates.BEAN).stream())
            .map(bean -> bean.annotation().values().get(phase.beanMember()))
            .anyMatch(
                name ->
                    method.name().equals(name)
                        || ("(inferred)".equals(name) && isInferred(method)));
  }

  /** Spring looks for a public {@code close()}, and failing that for {@code shutdown()}. */
  private static boolean isInferred(MemberNode method) {
    boolean hasClose =
        method.type().selfAndSupertypes().stream()
            .flatMap(type -> type.members().stream())
            .anyMatch(
                each ->
                    each.name().equals("close")
                        && each.isExecutable()
                        && each.is(Modifier.PUBLIC)
                        && each.parameterCount() == 0);
    return method.is(Modifier.PUBLIC) && method.name().equals(hasClose ? "close" : "shutdown");
  }

  /** The binders of Spring's controllers and listeners go by an annotation's simple name. */
  private boolean mayBeBound(ParameterNode parameter) {
    if (!path.has(KnownFrameworks.COMPONENT)) {
      return false;
    }
    ClassNode owner = parameter.type();
    List<ClassNode> classes = new ArrayList<>(path.list(path.subtypesOf(owner)));
    classes.add(owner);
    boolean isHandler =
        classes.stream().anyMatch(type -> hasAny(type, KnownFrameworks.HANDLERS))
            || path.hierarchy().of(parameter.parent()).stream()
                .anyMatch(method -> hasAny(method, KnownFrameworks.HANDLERS));
    List<String> beans = List.of(KnownFrameworks.COMPONENT, S + "validation.annotation.Validated");
    return isHandler || classes.stream().noneMatch(type -> hasAny(type, beans));
  }
}
