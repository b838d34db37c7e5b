package dev.postil.check.readers;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.injection.Containers;
import dev.postil.check.injection.Rest;
import dev.postil.check.model.Application;
import dev.postil.check.model.Library;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The readers of the annotations of JAX-RS, and of those that only a server reads. */
final class RestReaders {
  private static final List<Library> RUNTIMES =
      List.of(
          Containers.JERSEY,
          new Library("RESTEasy", "org.jboss.resteasy.core.SynchronousDispatcher"),
          new Library("CXF", "org.apache.cxf.jaxrs.JAXRSServerFactoryBean"));

  private static final List<String> OF_ENDPOINTS =
      Names.join(
          Rest.PATH,
          Rest.HTTP_METHOD,
          Rest.PARAMETERS,
          Names.standard(
              "ws.rs.Produces",
              "ws.rs.Consumes",
              "ws.rs.BeanParam",
              "ws.rs.DefaultValue",
              "ws.rs.core.Context",
              "ws.rs.container.Suspended",
              "ws.rs.ext.Provider"));

  private static final List<String> SERVLET_SCANS =
      Names.in(
          "org.springframework.boot.web.",
          "servlet.ServletComponentScan",
          "server.servlet.context.ServletComponentScan");

  static final List<Reader> ROWS =
      Stream.concat(
              RUNTIMES.stream()
                  .map(
                      runtime ->
                          Reader.composing(
                              runtime, OF_ENDPOINTS, (use, app) -> served(runtime, use, app))),
              Stream.of(
                  Reader.direct(
                      Containers.JERSEY,
                      Names.standard(
                          "annotation.security.RolesAllowed",
                          "annotation.security.DenyAll",
                          "annotation.security.PermitAll"),
                      (use, app) ->
                          served(Containers.JERSEY, use, app)
                              .and(Rest.of(app).enforcesRoles())
                              .and(Rest.of(app).seeksRoles(use))),
                  Reader.direct(
                      SpringReaders.BOOT,
                      Names.standard(
                          "servlet.annotation.WebServlet",
                          "servlet.annotation.WebFilter",
                          "servlet.annotation.WebListener"),
                      RestReaders::scanned),
                  Reader.direct(
                      new Library(
                          "an EJB container",
                          "org.apache.openejb.OpenEJB",
                          "org.jboss.as.ejb3.component.EJBComponent",
                          "com.sun.ejb.Container"),
                      Names.standard("ejb.*"),
                      (use, app) ->
                          Answer.unknown("Postil does not know what this EJB container deploys"))))
          .toList();

  private RestReaders() {}

  /**
   * Whether a scan registers a class by its annotation. As a plain component it is registered too,
   * but without what the annotation says.
   */
  private static Answer scanned(Use use, Application app) {
    return SpringReaders.onBeans(
        use,
        app,
        bean ->
            bean.described()
                .ifYes(it -> "registers " + it)
                .and(
                    bean.kind() == Bean.Kind.COMPONENT
                            && !Beans.of(app).hasStereotype(bean.type())
                            && SERVLET_SCANS.stream()
                                .anyMatch(each -> !bean.container().annotations(each).isEmpty())
                        ? Answer.YES
                        : Answer.unknown("it is not seen to be found by a @ServletComponentScan")));
  }

  private static Answer served(Library runtime, Use use, Application app) {
    ClassPath path = app.classPath();
    String marker = runtime.markers().get(0);
    String home = marker.substring(0, marker.indexOf('.', marker.indexOf('.', 4) + 1));
    String namespace = use.type().substring(0, use.type().indexOf('.'));
    if (!path.references().any(namespace + ".ws.rs.Path", each -> each.name().startsWith(home))) {
      return Answer.no("this version of " + runtime.name() + " does not read " + use.type());
    }
    return isInPlace(use, app)
        .and(Rest.of(app).isRegistered(use.owner()).ifYes(reason -> "serves " + reason));
  }

  /** Whether a runtime reads an annotation at this place of a class that it serves. */
  private static Answer isInPlace(Use use, Application app) {
    ClassPath path = app.classPath();
    MemberNode member = use.member();
    String name = Names.simple(use.type());
    if (member == null) {
      boolean hasContract =
          path.concrete(use.owner()).stream()
              .flatMap(each -> each.selfAndSupertypes().stream())
              .anyMatch(
                  each ->
                      each.is(Modifier.INTERFACE)
                          && !path.isOwn(each)
                          && !each.name().startsWith("java."));
      return Answer.require(
          !name.equals("Provider") || hasContract, "it implements no provider's interface");
    }
    if (member.kind() != IndexedElement.Kind.METHOD) {
      return name.equals("Context")
              && !member.is(Modifier.STATIC)
              && Rest.of(app).isInjected(use.owner())
          ? Answer.YES
          : Answer.unknown("a runtime fills it only in an object that it makes itself");
    }
    if (name.equals("DefaultValue") && !path.isOn(use.element(), Rest.PARAMETERS)) {
      return Answer.unknown("it is on no parameter of a request");
    }
    boolean isServed =
        Rest.of(app).endpointsOf(member).stream()
            .anyMatch(each -> path.isOn(each, Rest.HTTP_METHOD) || isLocator(each, app));
    return isServed ? Answer.YES : Answer.unknown(Names.of(member) + " is no resource method");
  }

  private static boolean isLocator(MemberNode method, Application app) {
    return Set.of("java.lang.Object", "java.lang.Class").contains(method.typeName())
        || Rest.of(app).isResource(Types.typeOf(method));
  }
}
