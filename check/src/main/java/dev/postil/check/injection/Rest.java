package dev.postil.check.injection;

import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.code.Value;
import dev.postil.check.lookups.Mentions;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The resources and providers of a JAX-RS application, and how they are registered. */
public final class Rest {
  public static final List<String> PATH = Names.standard("ws.rs.Path");
  public static final List<String> HTTP_METHOD = Names.standard("ws.rs.HttpMethod");
  public static final List<String> PARAMETERS =
      Names.standard(
          "ws.rs.PathParam",
          "ws.rs.QueryParam",
          "ws.rs.HeaderParam",
          "ws.rs.CookieParam",
          "ws.rs.FormParam",
          "ws.rs.MatrixParam");

  /** With one of these on it or a parameter, a method inherits no annotation (JAX-RS 3.6). */
  private static final List<String> DEFINING =
      Names.join(
          PATH,
          HTTP_METHOD,
          PARAMETERS,
          Names.standard(
              "ws.rs.Produces", "ws.rs.Consumes", "ws.rs.DefaultValue", "ws.rs.core.Context"));

  private static final List<String> APPLICATION = Names.standard("ws.rs.core.Application");
  private static final int MOST_LOCATORS = 3;
  private static final String ROLES =
      "org.glassfish.jersey.server.filter.RolesAllowedDynamicFeature";

  /** What takes resources and providers as arguments. */
  private static final List<String> REGISTRIES =
      Names.join(
          Names.standard("ws.rs.core.Configurable"),
          List.of(
              "io.dropwizard.jersey.setup.JerseyEnvironment",
              "org.jboss.resteasy.spi.Registry",
              "org.apache.cxf.jaxrs.JAXRSServerFactoryBean"));

  private final Application app;
  private final ClassPath path;
  private final Map<String, String> registered = new HashMap<>();
  private final Map<String, String> packages = new TreeMap<>();
  private @Nullable Answer roles;

  private Rest(Application app) {
    this.app = app;
    this.path = app.classPath();
    Stream<ClassNode> registries =
        REGISTRIES.stream()
            .flatMap(
                name ->
                    Stream.concat(
                        Stream.of(path.type(name)), path.subtypes(path.type(name)).stream()));
    Stream.concat(
            registries.flatMap(type -> path.references().mayName(type.name()).stream()),
            applications())
        .filter(path::isOwn)
        .distinct()
        .flatMap(app.code()::instructions)
        .forEach(this::read);
  }

  public static Rest of(Application app) {
    return app.model(Rest.class, Rest::new);
  }

  public static boolean isOfJersey(ClassNode type) {
    return type.name().startsWith("org.glassfish.jersey.");
  }

  private Stream<ClassNode> applications() {
    return APPLICATION.stream()
        .flatMap(each -> path.subtypes(path.type(each)).stream())
        .filter(path::isOwn);
  }

  private void read(Instruction call) {
    boolean isListed =
        Types.isA(call.element().type(), APPLICATION)
            && (call.owner().startsWith("java.util.")
                || call.owner().startsWith("kotlin.collections."))
            && !call.name().startsWith("remove");
    boolean isRegistered =
        Types.isA(call.ownerType(), REGISTRIES)
            && !call.owner().contains(".client.")
            && call.name()
                .matches(
                    "<init>|register.*|packages|add.*Resource|set(ResourceClasses|ServiceBean.*|Providers?)");
    for (Value argument : isListed || isRegistered ? call.arguments() : List.<Value>of()) {
      String place = Names.of(call.element());
      argument.classLiterals().forEach(each -> registered.putIfAbsent(each, place));
      for (Origin item : argument.items()) {
        if (item instanceof Instruction source) {
          registered.putIfAbsent(source.resultType(), place);
        }
      }
      if (call.name().equals("packages")) {
        argument.constants(String.class).stream()
            .flatMap(each -> Stream.of(each.split("[;, ]+")))
            .forEach(each -> packages.putIfAbsent(each + ".", place));
      }
    }
  }

  /** Whether own code sets a runtime up, so that this is no module of another application. */
  public boolean isApplication() {
    return !registered.isEmpty()
        || !packages.isEmpty()
        || applications().findAny().isPresent()
        || path.references().any("org.glassfish.jersey.servlet.ServletContainer", path::isOwn);
  }

  /** Whether a class or a subclass has a path or a resource method. */
  public boolean isResource(ClassNode type) {
    return path.concrete(type).stream()
        .anyMatch(
            each ->
                path.nearest(each, PATH).isPresent()
                    || Types.methods(each).stream().anyMatch(this::isEndpoint));
  }

  /** Whether a method is a resource method or a locator. */
  public boolean isEndpoint(MemberNode method) {
    return method.is(Modifier.PUBLIC)
        && path.nearest(method, Names.join(HTTP_METHOD, PATH)).isPresent();
  }

  /**
   * The method whose annotations of JAX-RS count for this one: itself, or one that it overrides.
   */
  public Optional<MemberNode> definition(MemberNode method) {
    return path.hierarchy(method).stream()
        .map(MemberNode.class::cast)
        .filter(
            each ->
                path.isOn(each, DEFINING)
                    || each.parameters().stream()
                        .anyMatch(parameter -> path.isOn(parameter, DEFINING)))
        .findFirst();
  }

  /** The definitions of the endpoints that a method implements or defines, in any class. */
  public List<MemberNode> endpointsOf(MemberNode method) {
    return path.concrete(method.type()).stream()
        .flatMap(type -> Types.implementation(type, method, path).stream())
        .flatMap(
            run ->
                definition(run).filter(each -> each.equals(method) || run.equals(method)).stream())
        .filter(each -> each.is(Modifier.PUBLIC) && path.isOn(each, Names.join(HTTP_METHOD, PATH)))
        .toList();
  }

  /** Whether Jersey's feature for roles looks at the place of an annotation. */
  public Answer seeksRoles(Use use) {
    if (use.element() instanceof MemberNode method) {
      return Answer.require(
          endpointsOf(method).stream().anyMatch(each -> path.isOn(each, HTTP_METHOD)),
          "Jersey looks for it only on a resource method, not on a locator or above an override with annotations of its own");
    }
    return Names.simple(use.type()).equals("DenyAll")
        ? Answer.no("Jersey does not look for @DenyAll on a class")
        : Answer.require(
            Types.isConcrete(use.owner()) || registered.containsKey(use.owner().name()),
            "Jersey looks for it only on the resource's own class, not on a supertype");
  }

  /** Whether the runtime injects the fields of a class. It leaves a locator's result as it is. */
  public boolean isInjected(ClassNode type) {
    return isRegistered(type, MOST_LOCATORS).isYes();
  }

  /** Whether a class or a subclass is given to the runtime, or returned by a locator that is. */
  public Answer isRegistered(ClassNode type) {
    return isRegistered(type, 0);
  }

  private Answer isRegistered(ClassNode type, int depth) {
    for (ClassNode each : path.concrete(type)) {
      // A class with resource methods and no path serves only as a sub-resource.
      if (path.nearest(each, PATH).isEmpty() && isResource(each)) {
        continue;
      }
      String place = registered.get(each.name());
      if (place != null) {
        return Answer.yes(Names.of(each) + ", which " + place + " registers");
      }
      for (Map.Entry<String, String> scan : packages.entrySet()) {
        if (each.name().startsWith(scan.getKey())
            && each.is(Modifier.PUBLIC)
            && each.outer() == null
            && path.isOn(each, Names.join(PATH, Names.standard("ws.rs.ext.Provider")))) {
          return Answer.yes(Names.of(each) + ", in a package that " + scan.getValue() + " scans");
        }
      }
    }
    Answer none = Answer.unknown("no code that Postil can follow registers " + Names.of(type));
    return Answer.best(
        path.uses(PATH).stream()
            .filter(
                use ->
                    depth < MOST_LOCATORS
                        && use.member() != null
                        && !path.isOn(use.element(), HTTP_METHOD))
            .filter(use -> Types.typeOf(use.element()).equals(type))
            .map(
                use ->
                    isRegistered(use.owner(), depth + 1)
                        .ifYes(reason -> Names.of(type) + ", a sub-resource of " + reason))
            .filter(Answer::isYes),
        none);
  }

  /** Whether Jersey's feature for roles is switched on. */
  public Answer enforcesRoles() {
    if (roles == null) {
      String place = registered.get(ROLES);
      boolean isNamed =
          path.references().any(ROLES, each -> !isOfJersey(each))
              || Mentions.of(app).anywhere(ROLES);
      roles =
          place != null
              ? Answer.yes(place + " registers RolesAllowedDynamicFeature")
              : isNamed
                  ? Answer.unknown("RolesAllowedDynamicFeature may be registered")
                  : Answer.no("nothing registers RolesAllowedDynamicFeature");
    }
    return roles;
  }
}
