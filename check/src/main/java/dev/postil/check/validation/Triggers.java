package dev.postil.check.validation;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.code.StaticTypes;
import dev.postil.check.endpoints.Endpoint;
import dev.postil.check.endpoints.Endpoints;
import dev.postil.check.jpa.Entities;
import dev.postil.check.jpa.Units;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.validation.Trigger.Kind;
import dev.postil.generics.TypeTree;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.framework.CompilerCopiedAnnotations;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import dev.postil.index.model.TypeUseNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the places where validation starts. */
public final class Triggers {
  public static final String PROPERTIES =
      "org.springframework.boot.context.properties.ConfigurationProperties";

  private static final String ENTITY = "org.springframework.http.HttpEntity";

  /** What Spring's binder takes the object out of before it validates. */
  private static final List<String> WRAPPERS =
      List.of(
          "java.util.Optional",
          ENTITY,
          "org.reactivestreams.Publisher",
          "kotlinx.coroutines.flow.Flow");

  private static final List<String> SINGLE_VALUES =
      Names.join(
          Names.in(
              Endpoints.BIND,
              "RequestParam",
              "RequestHeader",
              "PathVariable",
              "CookieValue",
              "MatrixVariable",
              "RequestAttribute",
              "SessionAttribute"),
          List.of("org.springframework.security.core.annotation.AuthenticationPrincipal"));

  private final Application app;
  private final ClassPath path;
  private final Constraints constraints;
  private final MethodValidation methods;
  private final Endpoints endpoints;
  private final List<Trigger> all = new ArrayList<>();
  private final Map<ElementNode, List<Trigger>> bySite = new HashMap<>();

  private Triggers(Application app) {
    this.app = app;
    this.path = app.classPath();
    this.constraints = Constraints.of(app);
    this.methods = MethodValidation.of(app);
    this.endpoints = Endpoints.of(app);
    endpoints.all().forEach(this::addRequests);
    addMethods();
    path.uses(PROPERTIES).forEach(this::addProperties);
    addEntities();
    ValidatorCalls.in(app).forEach(this::add);
  }

  public static Triggers of(Application app) {
    return app.model(Triggers.class, Triggers::new);
  }

  public List<Trigger> all() {
    return all;
  }

  /** Those that an element asks for, also through one that overrides it. */
  public List<Trigger> at(ElementNode site) {
    return bySite.getOrDefault(site, List.of());
  }

  private void add(Trigger trigger) {
    if (!trigger.runs().isNo()) {
      all.add(trigger);
      for (ElementNode level : path.hierarchy(trigger.site())) {
        bySite.computeIfAbsent(level, absent -> new ArrayList<>()).add(trigger);
      }
    }
  }

  /**
   * The annotation that makes Spring's binder validate, and gives the groups: the first that is
   * {@code @Validated} or whose name starts with Valid.
   */
  public Optional<Use> binderMark(ParameterNode parameter) {
    Set<String> validated = path.carriers(Constraints.VALIDATED);
    return path.hierarchy(parameter).stream()
        .flatMap(level -> level.annotations().stream().map(each -> new Use(level, each)))
        .filter(use -> validated.contains(use.type()) || use.name().startsWith("@Valid"))
        .findFirst()
        .map(
            use ->
                validated.contains(use.type())
                    ? path.nearest(parameter, Constraints.VALIDATED).orElse(use)
                    : use);
  }

  /** Whether a parameter is an HttpEntity under Spring MVC, whose binder passes over it. */
  public boolean isUnboundEntity(ParameterNode parameter) {
    return Types.isA(Types.typeOf(parameter), ENTITY) && methods.isServlet();
  }

  /**
   * Whether the binder gets a parameter: a body, a part or a form, and not what a resolver
   * supplies.
   */
  private Answer isBound(ParameterNode parameter) {
    if (isUnboundEntity(parameter) || path.nearest(parameter, SINGLE_VALUES).isPresent()) {
      return Answer.no("Spring's binder does not validate such a parameter");
    }
    if (endpoints.isBody(parameter)
        || path.nearest(parameter, Names.in(Endpoints.BIND, "ModelAttribute", "RequestPart"))
            .isPresent()) {
      return Answer.YES;
    }
    boolean resolved =
        Stream.concat(
                parameter.annotations().stream().map(AnnotationNode::type),
                Types.typeOf(parameter).selfAndSupertypes().stream())
            .filter(path::isOwn)
            .anyMatch(
                each ->
                    path.references()
                        .any(
                            each.name(),
                            user -> Types.isA(user, KnownFrameworks.ARGUMENT_RESOLVERS)));
    return resolved ? Answer.unknown("an own argument resolver may supply it") : Answer.YES;
  }

  /** The type of the object that Spring binds for a handler's parameter. */
  public TypeTree<String> bound(Endpoint endpoint, ParameterNode parameter) {
    TypeTree<String> type = StaticTypes.in(endpoint.controller(), parameter);
    return type instanceof TypeTree.Named<String> named
            && named.arguments().size() == 1
            && Types.isA(path.type(named.type()), WRAPPERS)
        ? named.arguments().get(0)
        : type;
  }

  private void addRequests(Endpoint endpoint) {
    for (ParameterNode parameter : endpoint.method().parameters()) {
      Use mark = binderMark(parameter).orElse(null);
      if (mark != null) {
        TypeTree<String> bound = bound(endpoint, parameter);
        String where = "at " + Names.of(endpoint.method()) + " of ";
        add(
            new Trigger(
                Kind.REQUEST,
                parameter,
                Cascades.of(app).outermost(bound, parameter),
                Constraints.groupNames(mark.strings("value")),
                endpoint
                    .served()
                    .and(isBound(parameter))
                    .and(Binders.of(app).keepsConstraints(endpoint.controller()))
                    .ifYes(bean -> where + bean)));
      }
    }
  }

  private void addMethods() {
    Set<ElementNode> marked = new LinkedHashSet<>();
    path.uses(Constraints.VALID)
        .forEach(use -> marked.add(CompilerCopiedAnnotations.declarationOf(use.element())));
    path.uses(Constraints.VALIDATED).forEach(use -> marked.add(use.element()));
    for (ElementNode site : marked) {
      if ((site instanceof ParameterNode ? site.parent() : site) instanceof MemberNode method
          && method.kind() == IndexedElement.Kind.METHOD) {
        addMethod(site, method);
      }
    }
  }

  private void addMethod(ElementNode site, MemberNode method) {
    List<ClassNode> types =
        Stream.concat(Stream.of(method.type()), path.concrete(method.type()).stream())
            .flatMap(
                type ->
                    (constraints.cascades(site).isEmpty()
                            ? Cascades.of(app).held(StaticTypes.in(type, site))
                            : Cascades.of(app).reached(type, site))
                        .stream())
            .distinct()
            .toList();
    if (types.isEmpty()) {
      types = List.of(Types.typeOf(site));
    }
    boolean cascades = !constraints.cascades(site).isEmpty() && !isLeftToBinder(site, method);
    Answer covered = methods.covers(method, site).ifYes(calls -> "in " + calls);
    if (cascades && !covered.isNo()) {
      add(new Trigger(Kind.METHOD, site, types, methods.groups(method), covered));
    } else if (site instanceof ParameterNode
        && endpoints.at(method).isEmpty()
        && (methods.isEntryPoint(method)
            || methods.isCustomized()
            || !Beans.of(app).isBean(method.type()).isYes())) {
      String because =
          "Postil cannot tell whether the caller of " + Names.of(method) + " validates";
      add(
          new Trigger(
              Kind.OTHER, site, types, List.of(Trigger.ANY_GROUP), Answer.unknown(because)));
    }
  }

  /**
   * Whether only the binder validates a handler's parameter. A controller without a proxy validates
   * a call only for constraints, and for a mark on a list, an array, a map or a direct type
   * argument.
   */
  private boolean isLeftToBinder(ElementNode site, MemberNode method) {
    ClassNode type = Types.typeOf(site);
    return site instanceof ParameterNode
        && !endpoints.at(method).isEmpty()
        && methods.proxies(method.type()).isNo()
        && (!(type.name().endsWith("[]") || Types.isA(type, "java.util.List", "java.util.Map"))
            || !path.isWrittenOn(site, Constraints.VALID))
        && constraints.cascades(site).stream()
            .noneMatch(
                use ->
                    use.element() instanceof TypeUseNode place
                        && place.position().split("/", -1).length == 2)
        && method.parameters().stream().allMatch(each -> constraints.within(each).isEmpty());
  }

  private void addProperties(Use properties) {
    ClassNode type = Types.typeOf(properties.element());
    Optional<Use> mark =
        Stream.concat(
                Stream.of(properties.element(), type),
                Beans.of(app).having(type).stream().map(Bean::definition))
            .flatMap(each -> path.nearest(each, Constraints.VALIDATED).stream())
            .findFirst();
    if (mark.isPresent()) {
      add(
          new Trigger(
              Kind.PROPERTIES,
              mark.get().element(),
              List.of(type),
              List.of(Constraints.DEFAULT),
              Beans.of(app).isBean(type).ifYes(bean -> "when Spring Boot binds " + bean)));
    }
  }

  private void addEntities() {
    Entities entities = Entities.of(app);
    List<ClassNode> own = entities.own();
    if (own.isEmpty()) {
      return;
    }
    Units units = Units.of(app);
    Answer mode =
        units.setsProperty("persistence.validation.")
            ? Answer.unknown("the persistence unit has settings of its own for validation")
            : Answer.YES;
    for (ClassNode entity : own) {
      add(
          new Trigger(
              Kind.ENTITY,
              entity,
              List.of(entity),
              List.of(mode.isYes() ? Constraints.DEFAULT : Trigger.ANY_GROUP),
              units.has(entity).and(mode).ifYes(unit -> "before Hibernate writes " + unit)));
    }
  }
}
