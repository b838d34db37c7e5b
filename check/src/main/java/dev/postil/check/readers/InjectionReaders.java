package dev.postil.check.readers;

import dev.postil.check.injection.Cdi;
import dev.postil.check.injection.Containers;
import dev.postil.check.injection.Guice;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.model.Application;
import dev.postil.check.model.Library;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The readers of the annotations of Guice and CDI. */
final class InjectionReaders {
  private static final String G = "com.google.inject.";

  private static final Library CDI =
      new Library("CDI", Names.standard("enterprise.inject.spi.CDI"));

  static final List<Reader> ROWS =
      List.of(
          Reader.direct(
              Containers.GUICE, InjectionPoints.INJECT, InjectionReaders::injectedByGuice),
          Reader.direct(Containers.GUICE, List.of(Guice.PROVIDES), InjectionReaders::provides),
          Reader.direct(
              Containers.GUICE,
              Names.join(Names.standard("inject.Singleton"), List.of(G + "Singleton")),
              (use, app) ->
                  readByGuice(use, app)
                      .and(use.member() == null ? makes(use, app) : provides(use, app))),
          Reader.composing(
              Containers.GUICE,
              Names.join(InjectionPoints.QUALIFIER_MARKS, Names.standard("inject.Named")),
              InjectionReaders::qualifiesForGuice),
          Reader.direct(CDI, Names.standard("inject.Inject"), InjectionReaders::injectedByWeld),
          Reader.direct(
              CDI,
              Names.join(
                  InjectionPoints.LIFECYCLE,
                  Cdi.PRODUCES,
                  Names.standard(
                      "enterprise.inject.Disposes",
                      "enterprise.event.Observes",
                      "enterprise.event.ObservesAsync")),
              InjectionReaders::inBean),
          Reader.composing(
              CDI,
              Names.standard(
                  "enterprise.context.NormalScope",
                  "inject.Scope",
                  "inject.Singleton",
                  "enterprise.inject.Stereotype",
                  "enterprise.inject.Alternative"),
              (use, app) ->
                  use.member() == null || app.classPath().isOn(use.element(), Cdi.PRODUCES)
                      ? inBean(use, app)
                      : Answer.no("it is on no bean or producer")),
          Reader.composing(
              CDI,
              Names.standard("inject.Qualifier", "inject.Named"),
              InjectionReaders::qualifiesForWeld),
          Reader.composing(CDI, Cdi.BINDING, InjectionReaders::binding),
          Reader.direct(
              CDI,
              Names.join(
                  Cdi.INTERCEPTOR,
                  Names.standard("interceptor.AroundInvoke", "annotation.Priority")),
              InjectionReaders::interceptor));

  private InjectionReaders() {}

  /**
   * Whether this version of Guice reads an annotation. Guice 6 reads both namespaces, older ones
   * only {@code javax}, and newer ones only {@code jakarta}.
   */
  private static Answer readByGuice(Use use, Application app) {
    return Answer.require(
        use.type().startsWith(G)
            || app.classPath().references().any(use.type(), each -> each.name().startsWith(G)),
        "this version of Guice does not read " + use.type());
  }

  /** Empty if no module picks methods by this annotation. */
  static Optional<Answer> interceptedByGuice(Use use, Application app) {
    if (!Containers.GUICE.isOn(app.classPath()) || !(use.element() instanceof MemberNode)) {
      return Optional.empty();
    }
    Guice guice = Guice.of(app);
    return Optional.ofNullable(guice.interceptedAnnotations().get(use.type()))
        .map(
            call ->
                call.arguments().get(0).sources().stream()
                        .allMatch(each -> each.name().equals("any"))
                    ? guice
                        .installs(call.element().type())
                        .ifYes(it -> "")
                        .and(guice.makes(use.owner()))
                        .ifYes(
                            it ->
                                "Guice makes "
                                    + it
                                    + ", and "
                                    + Names.of(call.element())
                                    + " binds an interceptor to it")
                    : Answer.unknown(
                        Names.of(call.element())
                            + " binds an interceptor to it, in some classes only"));
  }

  private static Answer makes(Use use, Application app) {
    return Guice.of(app).manages(use.owner()).ifYes(reason -> "injects " + reason);
  }

  private static Answer injectedByGuice(Use use, Application app) {
    return readByGuice(use, app)
        .and(
            use.element() instanceof MemberNode member && member.is(Modifier.STATIC)
                ? Guice.of(app).injectsStatics(use.owner()).ifYes(reason -> "injects " + reason)
                : makes(use, app));
  }

  private static Answer provides(Use use, Application app) {
    MemberNode member = use.member();
    return Answer.require(
            member != null && app.classPath().isOn(member, Guice.PROVIDES),
            "it is on no provider method")
        .and(Guice.of(app).installs(use.owner()).ifYes(reason -> "reads " + reason));
  }

  private static Answer qualifiesForGuice(Use use, Application app) {
    MemberNode member = use.member();
    List<Use> injections =
        member == null ? List.of() : app.classPath().on(member, InjectionPoints.INJECT);
    return readByGuice(use, app)
        .and(
            Answer.best(
                injections.stream().map(each -> injectedByGuice(each, app)), provides(use, app)));
  }

  private static Answer inBean(Use use, Application app) {
    ClassPath path = app.classPath();
    if (!Containers.WELD.isOn(path)) {
      return Answer.unknown("of CDI's containers Postil knows only Weld, which is not on the path");
    }
    String namespace = use.type().substring(0, use.type().indexOf('.') + 1);
    if (namespace.startsWith("ja")
        && !path.references()
            .any(namespace + "inject.Inject", each -> each.name().startsWith("org.jboss.weld."))) {
      return Answer.no("this version of Weld does not read " + use.type());
    }
    // Producers are not inherited.
    boolean isInherited = use.member() != null && !path.isOn(use.member(), Cdi.PRODUCES);
    return Answer.best(
            (isInherited ? path.concrete(use.owner()) : List.of(use.owner()))
                .stream().map(Cdi.of(app)::isBean),
            Answer.unknown(Names.of(use.owner()) + " has no concrete subclass on the path"))
        .ifYes(reason -> "manages " + reason);
  }

  private static Answer injectedByWeld(Use use, Application app) {
    return Answer.require(
            !(use.element() instanceof MemberNode member && member.is(Modifier.STATIC)),
            "it is static")
        .and(inBean(use, app));
  }

  private static Answer qualifiesForWeld(Use use, Application app) {
    ClassPath path = app.classPath();
    MemberNode member = use.member();
    boolean isRead =
        member == null
            || path.isOn(member, Names.join(Names.standard("inject.Inject"), Cdi.PRODUCES))
            || member.parameters().stream()
                .anyMatch(
                    each ->
                        path.isOn(
                            each,
                            Names.standard(
                                "enterprise.event.Observes", "enterprise.inject.Disposes")));
    return Answer.require(isRead, "it is on no injection point, producer or observer")
        .and(inBean(use, app));
  }

  private static Answer interceptor(Use use, Application app) {
    return app.classPath().isOn(use.owner(), Cdi.INTERCEPTOR) && Cdi.of(app).isEnabled(use.owner())
        ? inBean(use, app).ifYes(reason -> "enables the interceptor " + Names.of(use.owner()))
        : Answer.unknown(Names.of(use.owner()) + " is no enabled interceptor");
  }

  private static Answer binding(Use use, Application app) {
    Cdi cdi = Cdi.of(app);
    if (app.classPath().isOn(use.owner(), Cdi.INTERCEPTOR)) {
      return interceptor(use, app);
    }
    if (use.element() instanceof MemberNode method
        && app.code().callers(method).stream().anyMatch(call -> call.receiver().mayBeThis())) {
      return Answer.unknown("it is also called on this, and CDI does not intercept that");
    }
    Set<ClassNode> found = new LinkedHashSet<>();
    for (Use binding : cdi.bindings(use.element())) {
      List<ClassNode> enabled =
          cdi.interceptors(binding.type()).stream()
              .filter(each -> cdi.isEnabled(each) && cdi.matches(each, binding))
              .toList();
      // A binding may only stand for others.
      if (enabled.isEmpty() && cdi.bindings(binding.annotation().type()).isEmpty()) {
        return Answer.unknown("Postil finds no enabled interceptor for " + binding.name());
      }
      found.addAll(enabled);
    }
    return inBean(use, app)
        .ifYes(
            reason ->
                reason
                    + ", and applies "
                    + found.stream().map(Names::of).collect(Collectors.joining(" and ")));
  }
}
