package dev.postil.check.validation;

import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Value;
import dev.postil.check.endpoints.Endpoint;
import dev.postil.check.endpoints.Endpoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.framework.CompilerCopiedAnnotations;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether Spring checks the constraints on a method's parameters and result. */
public final class MethodValidation {
  private static final String S = "org.springframework.";
  private static final String VALIDATION = S + "validation.beanvalidation.";
  private static final List<String> AUTO_CONFIGURATIONS =
      Names.in(
          S + "boot.",
          "autoconfigure.validation.ValidationAutoConfiguration",
          "validation.autoconfigure.ValidationAutoConfiguration");

  /** How the annotations end by which a framework calls a method, and may validate for it. */
  private static final Pattern ENTRY_POINT =
      Pattern.compile(
          ".*(Mapping|Listener|Handler|Exchange|ModelAttribute|ShellMethod|Command|Tool)");

  private final Application app;
  private final ClassPath path;
  private final Beans beans;
  private @Nullable Answer switchedOn;

  private MethodValidation(Application app) {
    this.app = app;
    this.path = app.classPath();
    this.beans = Beans.of(app);
  }

  public static MethodValidation of(Application app) {
    return app.model(MethodValidation.class, MethodValidation::new);
  }

  /** Whether controllers validate their handlers' parameters by themselves, as from Spring 6.1. */
  public boolean isBuiltIntoControllers() {
    return path.has(S + "web.method.annotation.HandlerMethodValidator");
  }

  /**
   * Whether a post-processor gives the {@code @Validated} beans their proxies, given a provider.
   */
  public Answer isSwitchedOn() {
    if (switchedOn == null) {
      switchedOn =
          Answer.best(
              beans.containers().stream().map(this::isSwitchedOn),
              Answer.unknown("no Spring application is on the path"));
    }
    return switchedOn;
  }

  private Answer isSwitchedOn(Container container) {
    Answer declared = container.has(VALIDATION + "MethodValidationPostProcessor");
    if (declared.isYes()) {
      return declared.because("");
    }
    if (container.isAutoConfigured()) {
      // Boot's starter for validation would bring both the provider and the post-processor.
      if (Providers.of(app).areAbsent()) {
        return Answer.YES;
      }
      for (String each : AUTO_CONFIGURATIONS) {
        if (path.has(each) && container.whyRuledOut(path.type(each)).isEmpty()) {
          return Answer.YES;
        }
      }
    }
    boolean named =
        path.references()
            .any(VALIDATION + "MethodValidationPostProcessor", type -> !type.name().startsWith(S));
    return declared.isNo() && !named
        ? Answer.no("there is no MethodValidationPostProcessor bean")
        : Answer.unknown("a MethodValidationPostProcessor may be missing");
  }

  /** Whether own code validates calls in a way of its own, which may reach any bean. */
  public boolean isCustomized() {
    return Stream.of("setValidatedAnnotationType", "validateParameters", "validateReturnValue")
            .flatMap(method -> app.code().calls(method).stream())
            .anyMatch(call -> !beans.isAmongTests(call.element().type()))
        || path.references().any(VALIDATION + "MethodValidationInterceptor", path::isOwn);
  }

  public boolean isMarked(ClassNode type) {
    return path.nearest(type, Constraints.VALIDATED).isPresent();
  }

  /** Whether a framework other than Spring's proxy calls a method, and may validate for it. */
  public boolean isEntryPoint(MemberNode method) {
    return Endpoints.of(app).isResourceMethod(method)
        || path.hierarchy(method).stream()
            .flatMap(level -> level.stored().stream())
            .anyMatch(each -> ENTRY_POINT.matcher(each.type()).matches());
  }

  /** Whether a class is a bean with a validating proxy. A yes names the bean. */
  public Answer proxies(ClassNode type) {
    if (path.isOn(type, Triggers.PROPERTIES)) {
      return Answer.no("Spring Boot gives @ConfigurationProperties no validating proxy");
    }
    return Answer.best(
        path.concrete(type).stream()
            .filter(this::isMarked)
            .map(each -> beans.isBeanItself(each).and(isSwitchedOn())),
        isMarked(type)
            ? beans.isBean(type).and(isSwitchedOn())
            : Answer.no(Names.of(type) + " has no @Validated"));
  }

  /** Whether calls of a method are validated. A yes names the method and its bean. */
  public Answer covers(MemberNode method) {
    Answer asHandler =
        Answer.best(
            Endpoints.of(app).at(method).stream()
                .filter(each -> isBuiltIntoControllers() && !isMarked(each.controller()))
                .map(Endpoint::served),
            Answer.no("nothing that Postil knows validates the calls of " + Names.of(method)));
    Answer byProxy =
        method.kind() == IndexedElement.Kind.METHOD
                && !method.is(Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL)
            ? proxies(method.type())
            : asHandler;
    return byProxy.or(asHandler).ifYes(bean -> "the calls of " + Names.of(method) + " on " + bean);
  }

  /** The groups with which the calls of a method are validated. */
  public List<String> groups(MemberNode method) {
    Stream<Use> ofClasses =
        Stream.concat(Stream.of(method.type()), path.concrete(method.type()).stream())
            .flatMap(type -> path.nearest(type, Constraints.VALIDATED).stream());
    return Constraints.groupNames(
        Stream.concat(path.nearest(method, Constraints.VALIDATED).stream(), ofClasses)
            .findFirst()
            .map(use -> use.strings("value"))
            .orElse(List.of()));
  }

  /** Whether a method's calls would be validated with a group of one of its constraints. */
  public boolean isInGroups(Use constraint, MemberNode method) {
    return Constraints.groups(constraint).stream()
        .anyMatch(Validated.of(app).covered(groups(method))::contains);
  }

  /**
   * The calls of a method, outside tests, on {@code this} or on an object made with {@code new}.
   */
  public List<Instruction> callsPastProxy(MemberNode method) {
    return app.code().callers(method).stream()
        .filter(
            call ->
                call.receiver().isThis()
                    ? !path.hierarchy(call.element()).contains(method)
                    : isNew(call.receiver()))
        .filter(
            call ->
                !CompilerCopiedAnnotations.isInAddedMember(call.element())
                    && !beans.isAmongTests(call.element().type()))
        .toList();
  }

  /** Whether a value is a new object, or a final field that is given one. */
  private boolean isNew(Value value) {
    List<Instruction> writes =
        value
            .only(Instruction.Kind.READ)
            .flatMap(Instruction::target)
            .filter(field -> field.is(Modifier.FINAL))
            .map(field -> app.code().accesses(field, Instruction.Kind.WRITE))
            .orElse(List.of());
    return (writes.isEmpty()
            ? Stream.of(value)
            : writes.stream().map(each -> each.arguments().get(0)))
        .allMatch(each -> each.only(Instruction.Kind.NEW).isPresent());
  }

  /**
   * As {@link #covers}, for one parameter or for the result. WebFlux validates a handler's result
   * only through a proxy.
   */
  public Answer covers(MemberNode method, ElementNode declaration) {
    return declaration.equals(method) && !isServlet() && proxies(method.type()).isNo()
        ? Answer.no("nothing that Postil knows validates the result of " + Names.of(method))
        : covers(method);
  }

  /** Whether Spring MVC, rather than WebFlux, calls the handlers. */
  boolean isServlet() {
    return path.has(S + "web.servlet.DispatcherServlet");
  }
}
