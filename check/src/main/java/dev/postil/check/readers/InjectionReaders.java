package dev.postil.check.readers;

import dev.postil.check.code.Instruction;
import dev.postil.check.injection.Cdi;
import dev.postil.check.injection.Containers;
import dev.postil.check.injection.Guice;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.model.Application;
import dev.postil.check.model.Library;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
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
                      .and(use.member() == null ? scopes(use, app) : provides(use, app))),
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
                  Names.standard("enterprise.inject.Disposes", "enterprise.event.Observes")),
              InjectionReaders::inBean),
          Reader.direct(
              CDI,
              Names.standard("enterprise.event.ObservesAsync"),
              (use, app) ->
                  app.code().calls("fireAsync").isEmpty()
                      ? Answer.unknown("no own code calls fireAsync")
                      : inBean(use, app)),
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
    if (!Containers.GUICE.isOn(app.classPath()) || !(use.element() instanceof MemberNode method)) {
      return Optional.empty();
    }
    Guice guice = Guice.of(app);
    return Optional.ofNullable(guice.interceptedAnnotations().get(use.type()))
        .map(
            call ->
                call.arguments()
                        .get(0)
                        .only(Instruction.Kind.CALL)
                        .filter(each -> each.name().equals("any"))
                        .isPresent()
                    ? guice
                        .installs(call.element().type())
                        .ifYes(it -> "")
                        .and(guice.canIntercept(method))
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

  private static Answer scopes(Use use, Application app) {
    return Guice.of(app).isScopedByBinding(use.owner())
        ? Answer.unknown("a binding gives " + Names.of(use.owner()) + " a scope of its own")
        : Guice.of(app)
            .manages(List.of(use.owner()), use.owner())
            .ifYes(reason -> "injects " + reason);
  }

  private static Answer injectedByGuice(Use use, Application app) {
    if (!(use.element() instanceof MemberNode member) || use.owner().is(Modifier.INTERFACE)) {
      return Answer.no("Guice injects only the members of classes");
    }
    // Guice's own annotation is inherited by an override.
    List<ClassNode> heirs =
        use.type().startsWith(G) && member.kind() == IndexedElement.Kind.METHOD
            ? app.classPath().concrete(use.owner())
            : InjectionPoints.of(app).heirs(member);
    return readByGuice(use, app)
        .and(
            member.is(Modifier.STATIC)
                ? Guice.of(app).injectsStatics(use.owner())
                : Guice.of(app).manages(heirs, use.owner()))
        .ifYes(reason -> "injects " + reason);
  }

  /** Whether a qualifier is on a field or a parameter, where it says what to inject. */
  private static boolean isOnValue(Use use) {
    return !(use.element() instanceof MemberNode member && member.isExecutable());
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
        member == null || !isOnValue(use)
            ? List.of()
            : app.classPath().on(member, InjectionPoints.INJECT);
    return readByGuice(use, app)
        .and(
            Answer.best(
                injections.stream().map(each -> injectedByGuice(each, app)), provides(use, app)));
  }

  private static Answer inBean(Use use, Application app) {
    MemberNode member = use.member();
    // Producers are not inherited.
    return inBean(
        use,
        member == null || app.classPath().isOn(member, Cdi.PRODUCES)
            ? List.of(use.owner())
            : InjectionPoints.of(app).heirs(member),
        app);
  }

  private static Answer inBean(Use use, List<ClassNode> classes, Application app) {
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
    return Answer.best(
            classes.stream().map(Cdi.of(app)::isBean),
            Answer.unknown("no concrete class on the path inherits it"))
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
            || path.isOn(member, Cdi.PRODUCES)
            || (isOnValue(use) && path.isOn(member, Names.standard("inject.Inject")))
            || member.parameters().stream()
                .anyMatch(
                    each ->
                        path.isOn(
                            each,
                            Names.join(
                                Cdi.OBSERVES, Names.standard("enterprise.inject.Disposes"))));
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
    if (use.element().kind() == IndexedElement.Kind.FIELD
        || (use.element().kind() == IndexedElement.Kind.METHOD
            && app.classPath()
                .isOn(
                    use.element(),
                    Names.join(InjectionPoints.INJECT, InjectionPoints.LIFECYCLE)))) {
      return Answer.unknown("it is on no business method");
    }
    Set<ClassNode> found = new LinkedHashSet<>();
    for (Use binding : cdi.bindings(use.element())) {
      List<ClassNode> enabled =
          cdi.interceptors(binding.type()).stream()
              .filter(each -> cdi.isEnabled(each) && cdi.matches(each, binding))
              .filter(each -> cdi.hasMethodFor(each, use.element()))
              .toList();
      // A binding may only stand for others.
      if (enabled.isEmpty() && cdi.bindings(binding.annotation().type()).isEmpty()) {
        return Answer.unknown("Postil finds no enabled interceptor for " + binding.name());
      }
      found.addAll(enabled);
    }
    // Weld also intercepts a default method.
    return (use.element() instanceof MemberNode method
            ? inBean(use, InjectionPoints.of(app).having(method), app)
            : inBean(use, app))
        .ifYes(
            reason ->
                reason
                    + ", and applies "
                    + found.stream().map(Names::of).collect(Collectors.joining(" and ")));
  }
}
