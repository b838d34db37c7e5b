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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The mapped handlers of {@link Controllers}, on which validation and JSON mapping start, with
 * those of classes that only may be beans.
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
    Controllers controllers = Controllers.of(app);
    Stream.of(Controllers.CONTROLLER, Controllers.MAPPING)
        .flatMap(annotation -> path.annotatedWith(annotation).stream())
        .flatMap(type -> path.concrete(type).stream())
        .filter(type -> path.isOwn(type) && controllers.isController(type))
        .distinct()
        .forEach(type -> addHandlers(type, controllers));
  }

  public static Endpoints of(Application app) {
    return app.model(Endpoints.class, Endpoints::new);
  }

  private void addHandlers(ClassNode controller, Controllers controllers) {
    for (MemberNode method : Types.methods(controller)) {
      Answer served =
          path.nearest(method, controllers.mappings()).isEmpty()
              ? Answer.no("")
              : Answer.best(
                  controllers.at(method).stream()
                      .filter(each -> each.bean().type().equals(controller))
                      .map(Controllers.Handler::called),
                  Beans.of(app).absence(controller));
      if (!served.isNo()) {
        Endpoint endpoint = new Endpoint(controller, method, served);
        all.add(endpoint);
        for (ElementNode level : path.hierarchy(method)) {
          byMethod.computeIfAbsent((MemberNode) level, absent -> new ArrayList<>()).add(endpoint);
        }
      }
    }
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
    return Controllers.of(app).hasResponseBody(controller, method)
        || Types.classesIn(Types.genericType(method)).stream()
            .anyMatch(each -> Types.isA(path.type(each), "org.springframework.http.HttpEntity"));
  }

  /** Whether a method belongs to a JAX-RS resource. */
  public boolean isResourceMethod(MemberNode method) {
    return path.nearest(method, Names.standard("ws.rs.HttpMethod", "ws.rs.Path")).isPresent();
  }
}
