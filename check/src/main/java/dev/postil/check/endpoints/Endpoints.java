package dev.postil.check.endpoints;

import dev.postil.check.beans.Beans;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.web.Controllers;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import dev.postil.index.store.AccessFlags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The handlers on which validation and JSON mapping start. Unlike {@link Controllers}, it has those
 * of classes that only may be beans.
 */
public final class Endpoints {
  public static final String BIND = Controllers.BIND;
  public static final List<String> MAPPINGS = List.of(Controllers.MAPPING, Controllers.EXCHANGE);

  private final Application app;
  private final ClassPath path;
  private final Map<MemberNode, List<Endpoint>> byMethod = new HashMap<>();
  private final List<Endpoint> all = new ArrayList<>();

  private Endpoints(Application app) {
    this.app = app;
    this.path = app.classPath();
    Stream.of(Controllers.CONTROLLER, MAPPINGS.get(0))
        .flatMap(annotation -> path.annotatedWith(annotation).stream())
        .filter(type -> !type.is(AccessFlags.ANNOTATION))
        .flatMap(type -> path.concrete(type).stream())
        .filter(path::isOwn)
        .distinct()
        .forEach(this::addHandlers);
  }

  public static Endpoints of(Application app) {
    return app.model(Endpoints.class, Endpoints::new);
  }

  private void addHandlers(ClassNode controller) {
    Answer served = served(controller);
    for (MemberNode method : served.isNo() ? List.<MemberNode>of() : Types.methods(controller)) {
      if (path.nearest(method, MAPPINGS).isPresent()) {
        Endpoint endpoint = new Endpoint(controller, method, served);
        all.add(endpoint);
        for (ElementNode level : path.hierarchy(method)) {
          byMethod.computeIfAbsent((MemberNode) level, absent -> new ArrayList<>()).add(endpoint);
        }
      }
    }
  }

  /** Whether a class is a bean in a context that serves requests. */
  public Answer served(ClassNode type) {
    return Answer.best(
        Beans.of(app).having(type).stream()
            .filter(bean -> bean.type().equals(type))
            .map(
                bean -> bean.described().and(Controllers.of(app).servesRequests(bean.container()))),
        Beans.of(app).absence(type));
  }

  public List<Endpoint> all() {
    return all;
  }

  /** The endpoints that a method is, or that override it. */
  public List<Endpoint> at(MemberNode method) {
    return byMethod.getOrDefault(method, List.of());
  }

  /** Whether a message converter reads a handler's parameter from the request. */
  public boolean isBody(ParameterNode parameter) {
    return path.nearest(parameter, BIND + "RequestBody", BIND + "RequestPart").isPresent()
        || Types.isA(Types.typeOf(parameter), "org.springframework.http.HttpEntity");
  }

  /** Whether a message converter writes a method's result to the response. */
  public boolean returnsBody(ClassNode controller, MemberNode method) {
    return path.nearest(method, BIND + "ResponseBody").isPresent()
        || path.nearest(controller, BIND + "ResponseBody").isPresent()
        || Types.classesIn(Types.genericType(method)).stream()
            .anyMatch(each -> Types.isA(path.type(each), "org.springframework.http.HttpEntity"));
  }

  /** Whether a method belongs to a JAX-RS resource. */
  public boolean isResourceMethod(MemberNode method) {
    return path.nearest(method, Names.standard("ws.rs.HttpMethod", "ws.rs.Path")).isPresent();
  }
}
