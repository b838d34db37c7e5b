package dev.postil.check.readers;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Injection;
import dev.postil.check.code.Instruction;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Whether Spring injects or calls a member of a bean: injection, lifecycle and listeners. */
final class BeanMembers {
  private static final String S = "org.springframework.";

  /** Boot publishes these before there are beans. */
  private static final List<String> EARLY_EVENTS =
      Names.in(
          S + "boot.context.event.Application",
          "StartingEvent",
          "EnvironmentPreparedEvent",
          "ContextInitializedEvent",
          "PreparedEvent");

  private BeanMembers() {}

  static Answer injection(Use use, Application app) {
    ClassPath path = app.classPath();
    MemberNode member = use.member();
    if (member == null) {
      return Answer.unknown("it stands on a class");
    }
    if (path.isOn(member, Beans.BEAN) && use.element() instanceof ParameterNode) {
      return SpringReaders.configuration(use, app);
    }
    boolean isConstructor = member.name().equals("<init>");
    boolean isCalled =
        isConstructor
            || !(use.element() instanceof ParameterNode)
            || path.isOn(member, Injection.ANNOTATIONS);
    if (member.is(Modifier.STATIC) || !isCalled) {
      return Answer.unknown("Spring's container does not inject here");
    }
    if (isConstant(member, app)) {
      return Answer.no(
          "the field is a constant, so the compiler has copied its literal to every use");
    }
    return SpringReaders.isSpringsToRead(use, app)
        .and(
            SpringReaders.onBeans(
                use,
                app,
                bean ->
                    isConstructor
                            && !(bean.kind() == Bean.Kind.COMPONENT
                                && Injection.constructor(bean.type(), path)
                                    .equals(Optional.of(member)))
                        ? Answer.unknown("Spring may not call this constructor")
                        : processed(bean, member, path).ifYes(it -> "injects " + it)));
  }

  private static boolean isConstant(MemberNode member, Application app) {
    if (member.kind() != IndexedElement.Kind.FIELD
        || !member.is(Modifier.FINAL)
        || member.type().isKotlin()
        || (member.typeName().contains(".") && !member.typeName().equals("java.lang.String"))) {
      return false;
    }
    return app.code().accesses(member, Instruction.Kind.READ).isEmpty()
        && app.code().accesses(member, Instruction.Kind.WRITE).stream()
            .anyMatch(
                write ->
                    write.arguments().get(0).isConstant() && !InjectionPoints.writesNull(write));
  }

  /**
   * Whether Spring reads a qualifier at an injection point. A qualifier counts where something is
   * injected, also in Lombok's copy on the constructor.
   */
  static Answer qualifier(Use use, Application app) {
    ClassPath path = app.classPath();
    if (!(use.element() instanceof MemberNode member) || path.isOn(member, Injection.ANNOTATIONS)) {
      return injection(use, app);
    }
    return Injection.constructor(use.owner(), path).stream()
        .flatMap(each -> Stream.concat(Stream.of(each), each.parameters().stream()))
        .filter(
            each ->
                each.equals(member)
                    || (each instanceof ParameterNode parameter
                        && parameter.typeName().equals(member.typeName())))
        .flatMap(each -> path.on(each, use.type()).stream())
        .findFirst()
        .map(copy -> injection(copy, app))
        .orElse(Answer.no("nothing is injected here"));
  }

  static Answer lifecycle(Use use, Application app) {
    if (use.owner().is(Modifier.INTERFACE)) {
      return Answer.no("Spring does not look for it in an interface");
    }
    return SpringReaders.isSpringsToRead(use, app)
        .and(SpringReaders.onBeans(use, app, bean -> lifecycle(use, bean, app)));
  }

  private static Answer lifecycle(Use use, Bean bean, Application app) {
    if (use.type().endsWith("PreDestroy")
        && app.classPath().on(bean.definition(), S + "context.annotation.Scope").stream()
            .anyMatch(scope -> scope.strings("value", "scopeName").contains("prototype"))) {
      return Answer.no("Spring does not destroy a prototype");
    }
    Answer called =
        processed(bean, use.element(), app.classPath()).ifYes(it -> "calls it on " + it);
    return Beans.of(app).isMadeOnDemand(bean)
        ? called.under("something asks for the bean")
        : called;
  }

  static Answer called(Use use, Application app) {
    return use.element() instanceof MemberNode method
        ? SpringReaders.onBeans(
            use,
            app,
            bean -> processed(bean, method, app.classPath()).ifYes(it -> "applies it on " + it))
        : Answer.no("it stands on no method that Spring calls");
  }

  /** Whether one of a listener's events can come while its bean listens. */
  static Answer canHear(Use use, Application app) {
    List<String> events = use.strings("value", "classes");
    if (events.isEmpty() && use.element() instanceof MemberNode method) {
      events = method.parameterTypes();
    }
    return Answer.best(events.stream().map(event -> isPublishedInTime(event, app)), Answer.YES);
  }

  private static Answer isPublishedInTime(String event, Application app) {
    if (event.equals(S + "context.event.ContextStartedEvent")) {
      return Answer.require(
          !app.code().calls(S + "context.ApplicationContext", "start").isEmpty(),
          "its event comes only when code calls start() on the context");
    }
    return Answer.require(
        !EARLY_EVENTS.contains(event), "Boot publishes its event before there are beans");
  }

  static Answer lookup(Use use, Application app) {
    boolean overridable =
        use.element() instanceof MemberNode method
            && !method.is(Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL);
    return called(use, app)
        .and(
            Answer.require(
                overridable
                    && Beans.of(app).having(use.owner()).stream()
                        .allMatch(bean -> bean.kind() == Bean.Kind.COMPONENT),
                "Spring can override the method only in an object that it makes itself, and only if a subclass could"));
  }

  /** Whether Spring looks at the annotations of a member of a bean. */
  private static Answer processed(Bean bean, ElementNode member, ClassPath path) {
    if (bean.kind() == Bean.Kind.PRODUCT || bean.kind() == Bean.Kind.INTERFACE) {
      return Answer.no(
          "a factory makes " + Names.of(bean.type()) + ", and Spring does not initialise it");
    }
    boolean overridden =
        member instanceof MemberNode method
            && method.kind() == IndexedElement.Kind.METHOD
            && !bean.type().equals(method.type())
            && !Types.methods(bean.type()).contains(method);
    return Answer.require(
            bean.container().readsAnnotations(),
            "nothing in the XML of " + bean.container().name() + " has annotations read")
        .and(
            overridden && path.isOn(member, Injection.ANNOTATIONS)
                ? Answer.unknown(Names.of(bean.type()) + " overrides it")
                : bean.described());
  }
}
