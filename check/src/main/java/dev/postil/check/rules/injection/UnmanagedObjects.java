package dev.postil.check.rules.injection;

import dev.postil.check.code.Flow;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.injection.Cdi;
import dev.postil.check.injection.Containers;
import dev.postil.check.injection.Guice;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Follows an object that is made with new, also into the libraries known to take it as it is. */
final class UnmanagedObjects {
  /** What only runs the task that it is given. */
  private static final List<String> RUNNERS =
      List.of(
          "java.lang.Thread",
          "java.util.Timer",
          "java.util.concurrent.Executor",
          "java.util.concurrent.CompletableFuture",
          "java.util.concurrent.FutureTask",
          "org.springframework.scheduling.TaskScheduler");

  /** What calls an object through its interfaces, and takes it as it is. */
  private static final List<String> REGISTRIES =
      Names.in(
          "org.springframework.",
          "web.servlet.config.annotation.InterceptorRegistry",
          "web.socket.config.annotation.WebSocketHandlerRegistry",
          "web.socket.config.annotation.WebSocketHandlerRegistration",
          "messaging.simp.config.ChannelRegistration",
          "core.convert.converter.ConverterRegistry",
          "validation.DataBinder",
          "jdbc.core.JdbcOperations",
          "jdbc.core.namedparam.NamedParameterJdbcOperations",
          "scheduling.config.ScheduledTaskRegistrar",
          "security.config.annotation.web.HttpSecurityBuilder",
          "http.client.support.InterceptingHttpAccessor",
          "context.ConfigurableApplicationContext",
          "boot.SpringApplication",
          "boot.builder.SpringApplicationBuilder",
          "boot.web.servlet.RegistrationBean");

  private static final Pattern REGISTERS =
      Pattern.compile(
          "<init>|add.*|query.*|set(Filter|Servlet|Validator|Interceptors|Listeners)|listeners|initializers|interceptors");

  /** Their methods are given lists to add such objects to. */
  private static final List<String> CONFIGURERS =
      Names.in(
          "org.springframework.web.",
          "servlet.config.annotation.WebMvcConfigurer",
          "servlet.config.annotation.WebMvcConfigurationSupport");

  /** A container does not inject what these methods return. */
  private static final List<String> PRODUCERS = Names.join(Cdi.PRODUCES, List.of(Guice.PROVIDES));

  private UnmanagedObjects() {}

  /** All that happens to the object; empty if it may reach a container. */
  static Optional<Flow> follow(Instruction creation, Application app) {
    ClassPath path = app.classPath();
    ClassNode type = creation.ownerType();
    Flow flow = new Flow(app.code(), path, type).from(creation.body(), creation);
    creation.target().ifPresent(flow::into);
    Set<Instruction> handled = new HashSet<>();
    while (handled.size() < flow.exits().size()) {
      for (Instruction exit : List.copyOf(flow.exits())) {
        if (!handled.add(exit)) {
          continue;
        }
        if (isProduced(exit, path)) {
          // Whoever has it injected may call any method.
          Types.methods(type).stream()
              .filter(each -> path.isOwn(each) && !each.is(Modifier.PRIVATE | Modifier.STATIC))
              .filter(
                  each -> !isCalledByContainer(each, app) || !app.code().callers(each).isEmpty())
              .filter(
                  each -> !each.name().startsWith("set") || InjectionPoints.of(app).mayRun(each))
              .forEach(flow::into);
        } else if (isRegistration(exit, path)) {
          Types.methods(type).stream()
              .filter(
                  each ->
                      path.isOwn(each)
                          && (!path.hierarchy(each).stream().allMatch(path::isOwn)
                              || isSetByInitParameter(each, exit)))
              .forEach(flow::into);
        } else if (isRunner(exit) || isStart(exit)) {
          runTask(type, flow);
        } else if (!isHarmless(exit)) {
          return Optional.empty();
        }
      }
    }
    if (flow.uses().stream().anyMatch(UnmanagedObjects::isStart)) {
      int exits = flow.exits().size();
      runTask(type, flow);
      return Optional.of(flow)
          .filter(each -> each.exits().stream().skip(exits).allMatch(UnmanagedObjects::isHarmless));
    }
    return Optional.of(flow);
  }

  /** Whether the object goes to a container as a finished product, which is not injected. */
  private static boolean isProduced(Instruction exit, ClassPath path) {
    if (exit.kind() != Instruction.Kind.RETURN) {
      return Guice.isCall(exit, "toProvider")
          && exit.arguments().get(0).only(Instruction.Kind.LAMBDA).isPresent();
    }
    return path.isOn(exit.element(), PRODUCERS)
        || (Containers.GUICE.isOn(path)
            && path.hierarchy(exit.element()).stream()
                .anyMatch(each -> each.type().name().equals("com.google.inject.Provider")));
  }

  /** Whether a library takes the object only to call it through its interfaces. */
  private static boolean isRegistration(Instruction exit, ClassPath path) {
    if (exit.kind() == Instruction.Kind.WRITE) {
      return false;
    }
    boolean addsToList = exit.name().equals("add") && Types.isA(exit.ownerType(), "java.util.List");
    if (addsToList) {
      return exit.receiver().origins().stream()
          .allMatch(
              list ->
                  list instanceof Instruction getter
                      ? Types.isA(getter.ownerType(), REGISTRIES)
                      : list instanceof Origin.Parameter
                          && path.hierarchy(exit.element()).stream()
                              .anyMatch(each -> CONFIGURERS.contains(each.type().name())));
    }
    return Guice.isCall(exit, "bindInterceptor")
        || (Types.isA(exit.ownerType(), REGISTRIES) && REGISTERS.matcher(exit.name()).matches());
  }

  /** Whether a registration gives a filter or servlet a parameter with a setter's name. */
  private static boolean isSetByInitParameter(MemberNode method, Instruction registration) {
    return registration.body().instructions(Instruction.Kind.CALL).stream()
        .filter(call -> call.name().matches("addInitParameter|setInitParameters"))
        .map(call -> call.arguments().get(0))
        .anyMatch(
            names ->
                names.isConstant()
                    ? names.constants(String.class).stream()
                        .anyMatch(name -> method.name().equalsIgnoreCase("set" + name))
                    : method.name().startsWith("set"));
  }

  private static void runTask(ClassNode type, Flow flow) {
    Types.methods(type).stream()
        .filter(
            each ->
                each.parameterCount() == 0 && Set.of("run", "call", "get").contains(each.name()))
        .forEach(flow::into);
  }

  private static boolean isCalledByContainer(MemberNode method, Application app) {
    return app.classPath()
        .isOn(method, Names.join(InjectionPoints.ANNOTATIONS, InjectionPoints.LIFECYCLE));
  }

  private static boolean isRunner(Instruction exit) {
    return exit.kind() != Instruction.Kind.WRITE && Types.isA(exit.ownerType(), RUNNERS);
  }

  private static boolean isStart(Instruction call) {
    return call.name().equals("start") && Types.isA(call.ownerType(), "java.lang.Thread");
  }

  private static boolean isHarmless(Instruction exit) {
    return exit.kind() == Instruction.Kind.CALL
        && Set.of(
                "java.io.PrintStream",
                "java.lang.String",
                "java.lang.StringBuilder",
                "java.util.Objects",
                "org.slf4j.Logger")
            .contains(exit.owner())
        && !exit.resultType().equals("java.lang.Object");
  }
}
