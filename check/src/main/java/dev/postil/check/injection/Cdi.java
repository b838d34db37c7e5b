package dev.postil.check.injection;

import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.StoredAnnotation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The beans, scopes and interceptors of CDI, as its specification and Weld have them. */
public final class Cdi {
  public static final List<String> INTERCEPTOR = Names.standard("interceptor.Interceptor");
  public static final List<String> BINDING = Names.standard("interceptor.InterceptorBinding");
  public static final List<String> PRODUCES = Names.standard("enterprise.inject.Produces");
  public static final List<String> OBSERVES =
      Names.standard("enterprise.event.Observes", "enterprise.event.ObservesAsync");
  public static final List<String> EJBS =
      Names.standard("ejb.Stateless", "ejb.Stateful", "ejb.Singleton", "ejb.MessageDriven");

  private static final List<String> AROUND =
      Names.standard("interceptor.AroundInvoke", "interceptor.AroundTimeout");
  private static final List<String> STEREOTYPE = Names.standard("enterprise.inject.Stereotype");
  private static final List<String> DEPENDENT = Names.standard("enterprise.context.Dependent");
  private static final List<String> NORMAL_SCOPES =
      Names.standard(
          "enterprise.context.ApplicationScoped",
          "enterprise.context.RequestScoped",
          "enterprise.context.SessionScoped",
          "enterprise.context.ConversationScoped",
          "faces.view.ViewScoped");

  private final Application app;
  private final ClassPath path;
  private final Map<String, BeansXml> archives = new HashMap<>();

  private Cdi(Application app) {
    this.app = app;
    this.path = app.classPath();
    for (String name : List.of("META-INF/beans.xml", "WEB-INF/beans.xml")) {
      path.resources()
          .named(name)
          .forEach(file -> archives.put(archiveOf(file.source()), BeansXml.read(file, app)));
    }
  }

  public static Cdi of(Application app) {
    return app.model(Cdi.class, Cdi::new);
  }

  /**
   * The bean archive that a jar or folder belongs to. A war's classes belong to the archive that
   * its {@code WEB-INF} describes.
   */
  private static String archiveOf(String source) {
    return source.replaceFirst("!?/WEB-INF/classes/?$", "");
  }

  /** Whether a class is written for a CDI container that follows the specification at run time. */
  public static boolean isFor(ClassNode type, ClassPath path) {
    return !Containers.worksAtBuildTime(path)
        && (Names.standard("enterprise.inject.spi.CDI").stream().anyMatch(path::has)
            || (path.isInWar(type) && !Containers.hasSpring(path) && !Containers.GUICE.isOn(path)));
  }

  /** Whether the container discovers a class as a managed bean. */
  public Answer isBean(ClassNode type) {
    String name = Names.of(type);
    if (!isFor(type, path)) {
      return Answer.unknown("Postil does not know the container of " + name);
    }
    boolean canBeMade =
        Types.isConcrete(type)
            && type.outer() == null
            && Types.constructors(type).stream()
                .anyMatch(
                    each -> each.parameterCount() == 0 || path.isOn(each, InjectionPoints.INJECT));
    List<String> vetoed = Names.standard("enterprise.inject.Vetoed");
    String packageInfo =
        type.name().substring(0, type.name().lastIndexOf('.') + 1) + "package-info";
    if (!canBeMade || path.isOn(type, vetoed) || path.isOn(path.type(packageInfo), vetoed)) {
      return Answer.no(name + " cannot be a CDI bean");
    }
    BeansXml archive = archives.get(archiveOf(type.source()));
    if (archive == null && !path.isInWar(type)) {
      return Answer.unknown("no beans.xml stands beside " + name);
    }
    String mode = archive == null ? "annotated" : archive.mode();
    if (archive != null && archive.mayExclude()) {
      return Answer.unknown("beans.xml may exclude " + name);
    }
    if (path.isOn(type, Names.standard("enterprise.inject.Alternative", "decorator.Decorator"))
        && !isEnabled(type)) {
      return Answer.unknown("neither @Priority nor beans.xml enables " + name);
    }
    if (path.uses(Names.standard("enterprise.inject.Specializes")).stream()
        .anyMatch(use -> use.member() == null && type.equals(use.owner().superclass()))) {
      return Answer.unknown("a subclass specializes " + name);
    }
    if (mode.equals("all")) {
      return Answer.yes(name + ", a bean since beans.xml discovers all classes");
    }
    return definingAnnotation(type)
        .filter(each -> !mode.equals("none"))
        .map(each -> Answer.yes(name + ", a bean by its " + Verdict.written(each)))
        .orElse(Answer.unknown("CDI does not discover " + name + " by itself"));
  }

  private Optional<String> definingAnnotation(ClassNode type) {
    return Stream.concat(scopeOf(type).stream(), written(type))
        .filter(
            each ->
                isNormalScope(each)
                    || DEPENDENT.contains(each)
                    || INTERCEPTOR.contains(each)
                    || path.isWrittenOn(path.type(each), STEREOTYPE))
        .findFirst();
  }

  /** Whether a class is a bean, or has the scope or the annotation of one. */
  public boolean isMeantAsBean(ClassNode type) {
    return isFor(type, path)
        && (isBean(type).isYes() || path.isOn(type, EJBS) || scopeOf(type).isPresent());
  }

  /** Whether references to a bean of this class are client proxies. */
  public boolean hasNormalScope(ClassNode type) {
    return scopeOf(type).filter(this::isNormalScope).isPresent();
  }

  /** Its own scope, else an inherited one, else that of a stereotype. */
  private Optional<String> scopeOf(ClassNode type) {
    for (ClassNode level : Types.superclasses(type)) {
      Optional<String> scope = written(level).filter(this::isScope).findFirst();
      if (scope.isPresent()) {
        if (level.equals(type)
            || NORMAL_SCOPES.contains(scope.get())
            || DEPENDENT.contains(scope.get())
            || isInherited(scope.get())) {
          return scope;
        }
        break;
      }
    }
    return written(type)
        .map(path::type)
        .filter(each -> path.isWrittenOn(each, STEREOTYPE))
        .flatMap(each -> closure(each).stream())
        .map(Use::type)
        .filter(this::isScope)
        .findFirst();
  }

  private boolean isInherited(String annotation) {
    return path.type(annotation).asAnnotationType().lookupRules().inherited();
  }

  private static Stream<String> written(ElementNode element) {
    return element.stored().stream()
        .filter(StoredAnnotation::isVisible)
        .map(StoredAnnotation::type);
  }

  private boolean isScope(String annotation) {
    return isNormalScope(annotation)
        || DEPENDENT.contains(annotation)
        || Names.standard("inject.Singleton").contains(annotation)
        || path.isWrittenOn(path.type(annotation), Names.standard("inject.Scope"));
  }

  private boolean isNormalScope(String annotation) {
    return NORMAL_SCOPES.contains(annotation)
        || path.isWrittenOn(
            path.type(annotation), Names.standard("enterprise.context.NormalScope"));
  }

  /** The binding types in use. */
  public List<String> bindingTypes() {
    return BINDING.stream()
        .flatMap(each -> path.carriers(each).stream())
        .filter(this::isBinding)
        .sorted()
        .toList();
  }

  private boolean isBinding(String annotation) {
    return path.isWrittenOn(path.type(annotation), BINDING);
  }

  /** What CDI intercepts by. Beside Spring, the standard {@code @Transactional} is Spring's. */
  public List<String> intercepted() {
    Set<String> types = new TreeSet<>(bindingTypes());
    types.addAll(Names.standard("transaction.Transactional", "interceptor.Interceptors"));
    if (Containers.hasSpring(path)) {
      types.removeAll(Names.standard("transaction.Transactional"));
    }
    return List.copyOf(types);
  }

  /** The bindings on an element, with those on its bindings and stereotypes. */
  public List<Use> bindings(ElementNode element) {
    return closure(element).stream().filter(use -> isBinding(use.type())).toList();
  }

  private List<Use> closure(ElementNode element) {
    Map<AnnotationNode, Use> found = new LinkedHashMap<>();
    Deque<AnnotationNode> pending = new ArrayDeque<>(element.annotations());
    for (AnnotationNode next = pending.poll(); next != null; next = pending.poll()) {
      if (found.putIfAbsent(next, new Use(element, next)) == null
          && (isBinding(next.type().name()) || path.isWrittenOn(next.type(), STEREOTYPE))) {
        pending.addAll(next.type().annotations());
      }
    }
    return List.copyOf(found.values());
  }

  /** The interceptors that have a binding of this type, whatever its values. */
  public List<ClassNode> interceptors(String binding) {
    return INTERCEPTOR.stream()
        .flatMap(each -> path.annotatedWith(each).stream())
        .filter(each -> bindings(each).stream().anyMatch(use -> use.type().equals(binding)))
        .toList();
  }

  /** Whether an interceptor or alternative has a priority, or a {@code beans.xml} lists it. */
  public boolean isEnabled(ClassNode type) {
    return path.isOn(type, Names.standard("annotation.Priority"))
        || archives.values().stream().anyMatch(each -> each.listed().contains(type.name()));
  }

  /** Whether an interceptor has a method that runs around what an element stands for. */
  public boolean hasMethodFor(ClassNode interceptor, ElementNode element) {
    List<String> construct = Names.standard("interceptor.AroundConstruct");
    List<String> around =
        switch (element.kind()) {
          case CONSTRUCTOR -> construct;
          case METHOD ->
              path.isOn(element, InjectionPoints.LIFECYCLE)
                  ? Names.join(AROUND, InjectionPoints.LIFECYCLE)
                  : AROUND;
          default -> Names.join(AROUND, InjectionPoints.LIFECYCLE, construct);
        };
    return Types.missingSupertype(interceptor).isPresent()
        || Types.methods(interceptor).stream().anyMatch(each -> path.isOn(each, around));
  }

  /** Whether code or an unread file may enable it. */
  public boolean mayBeEnabled(ClassNode type) {
    return isEnabled(type)
        || archives.values().stream().anyMatch(each -> !each.wasRead())
        || app.code()
            .inClassesNaming(type.name())
            .filter(each -> !each.element().type().equals(type))
            .flatMap(each -> each.arguments().stream())
            .anyMatch(each -> each.classLiterals().contains(type.name()));
  }

  /**
   * Whether an interceptor has this binding with the same values, and the element has its others.
   */
  public boolean matches(ClassNode interceptor, Use binding) {
    List<Use> wanted = bindings(interceptor);
    List<Use> given = new ArrayList<>(bindings(binding.element()));
    for (ClassNode type : path.concrete(binding.owner())) {
      for (ClassNode level : Types.superclasses(type)) {
        bindings(level).stream()
            .filter(
                each ->
                    level.equals(type)
                        || isInherited(each.type())
                        || !path.isWrittenOn(level, List.of(each.type())))
            .forEach(given::add);
      }
      if (binding.member() == null) {
        Types.methods(type).forEach(method -> given.addAll(bindings(method)));
      }
    }
    return wanted.stream().anyMatch(each -> areEqual(each, binding))
        && wanted.stream()
            .allMatch(each -> given.stream().anyMatch(other -> areEqual(each, other)));
  }

  private boolean areEqual(Use first, Use second) {
    return first.type().equals(second.type())
        && first.annotation().type().asAnnotationType().members().values().stream()
            .filter(member -> !path.isOn(member, Names.standard("enterprise.util.Nonbinding")))
            .map(MemberNode::name)
            .allMatch(
                name ->
                    Objects.deepEquals(
                        first.annotation().values().get(name),
                        second.annotation().values().get(name)));
  }

  /** Whether own code may change beans and interceptors as the container starts. */
  public boolean hasOwnExtension() {
    return Names.standard(
            "enterprise.inject.spi.Extension",
            "enterprise.inject.build.compatible.spi.BuildCompatibleExtension")
        .stream()
        .flatMap(each -> path.subtypes(path.type(each)).stream())
        .anyMatch(path::isOwn);
  }
}
