package dev.postil.check.injection;

import dev.postil.check.code.Backtrace;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.ClassName;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What Guice makes and intercepts, as far as the application's own modules show it. */
public final class Guice {
  public static final String PROVIDES = "com.google.inject.Provides";
  private static final String PACKAGE = "com.google.inject.";

  /** The methods whose class literal names something to make. */
  private static final List<String> REQUESTS =
      List.of(
          "bind", "to", "toProvider", "getInstance", "getProvider", "implement", "with", "through");

  private final Application app;
  private final ClassPath path;
  private final Map<ClassNode, String> managed = new HashMap<>();
  private final Set<ClassNode> requested = new HashSet<>();
  private final Set<String> linked = new HashSet<>();
  private final boolean isStarted;

  private Guice(Application app) {
    this.app = app;
    this.path = app.classPath();
    this.isStarted = Containers.GUICE.isOn(path) && !calls("createInjector").isEmpty();
    if (isStarted) {
      findManaged();
    }
  }

  public static Guice of(Application app) {
    return app.model(Guice.class, Guice::new);
  }

  /** Whether Guice makes or injects objects of a class or of a subclass. */
  public Answer manages(ClassNode type) {
    return manages(path.concrete(type), type);
  }

  /** Whether Guice makes or injects objects of one of these heirs of a class. */
  public Answer manages(List<ClassNode> heirs, ClassNode type) {
    if (!isStarted) {
      return Answer.no("no own code makes a Guice injector");
    }
    return heirs.stream()
        .filter(managed::containsKey)
        .findFirst()
        .map(each -> Answer.yes(Names.of(each) + ", which " + managed.get(each)))
        .orElse(
            Answer.unknown(
                "no module or injection point that Postil can follow asks Guice for "
                    + Names.of(type)));
  }

  /** Whether Guice makes a subclass of a class that has a method, and so can intercept that. */
  public Answer canIntercept(MemberNode method) {
    List<ClassNode> heirs =
        InjectionPoints.of(app).heirs(method).stream()
            .filter(each -> !each.is(Modifier.FINAL))
            .filter(
                each ->
                    Types.constructors(each).stream().anyMatch(made -> !made.is(Modifier.PRIVATE)))
            .toList();
    if (heirs.isEmpty()) {
      return Answer.unknown("no class that Guice can extend has " + Names.of(method));
    }
    return heirs.stream().allMatch(each -> app.code().creations(each).isEmpty())
        ? manages(heirs, method.type())
        : Answer.unknown("own code also makes " + Names.of(method.type()) + " with new");
  }

  /** Whether Guice is given a new object of a class as an instance, and is not seen to make any. */
  public boolean onlyReceives(ClassNode type) {
    return !requested.contains(type)
        && app.code().creations(type).stream()
            .filter(made -> !path.isTest(made.element().type()))
            .flatMap(made -> made.consumers().stream())
            .anyMatch(call -> isCall(call, "toInstance"));
  }

  /** Whether a binding gives a class a scope, which wins over the class's annotation. */
  public boolean isScopedByBinding(ClassNode type) {
    return calls("in").stream()
        .flatMap(call -> call.receiver().sources().stream())
        .filter(bind -> bind.name().equals("bind"))
        .anyMatch(bind -> bind.arguments().get(0).classLiterals().contains(type.name()));
  }

  /** Whether own code makes a module, in an application that makes an injector. */
  public Answer installs(ClassNode module) {
    return path.concrete(module).stream()
        .filter(each -> isStarted && Types.isA(each, PACKAGE + "Module"))
        .flatMap(each -> app.code().creations(each).stream())
        .findFirst()
        .map(
            made ->
                Answer.yes(
                    "the module "
                        + Names.of(module)
                        + ", which "
                        + Names.of(made.element())
                        + " makes"))
        .orElse(
            Answer.unknown("no own code gives the module " + Names.of(module) + " to an injector"));
  }

  /**
   * What Guice intercepts by: those of {@link #interceptedAnnotations}, and that of Guice Persist.
   */
  public List<String> intercepted() {
    return Containers.GUICE.isOn(path)
        ? Names.join(
            List.copyOf(interceptedAnnotations().keySet()),
            List.of(PACKAGE + "persist.Transactional"))
        : List.of();
  }

  /** The annotations by which {@code bindInterceptor} picks methods, each with that call. */
  public Map<String, Instruction> interceptedAnnotations() {
    Map<String, Instruction> found = new TreeMap<>();
    for (Instruction call : calls("bindInterceptor")) {
      if (call.arguments().size() == 3) {
        matched(call.arguments().get(1), call, 0).forEach(each -> found.putIfAbsent(each, call));
      }
    }
    return found;
  }

  private Stream<String> matched(Value matcher, Instruction at, int depth) {
    return Backtrace.of(matcher, at, app.code(), path).stream()
        .filter(each -> depth < 5 && each instanceof Instruction)
        .map(Instruction.class::cast)
        .flatMap(
            source ->
                switch (source.name()) {
                  case "annotatedWith" ->
                      source.arguments().stream()
                          .flatMap(each -> Backtrace.of(each, source, app.code(), path).stream())
                          .flatMap(
                              each ->
                                  each instanceof Origin.Constant constant
                                          && constant.value() instanceof ClassName type
                                      ? Stream.of(type.typeName())
                                      : Stream.empty());
                  case "and", "or" ->
                      source.operands().stream().flatMap(each -> matched(each, source, depth + 1));
                  default -> Stream.empty();
                });
  }

  /** Whether a module asks for the static members of a class to be injected. */
  public Answer injectsStatics(ClassNode type) {
    Answer answer = Answer.no("no module requests static injection of " + Names.of(type));
    for (Instruction call : calls("requestStaticInjection")) {
      Value classes = call.arguments().get(0);
      if (classes.classLiterals().stream()
          .anyMatch(each -> Types.isA(path.type(each), type.name()))) {
        return Answer.yes(
            "the static members of "
                + Names.of(type)
                + ", as "
                + Names.of(call.element())
                + " requests");
      }
      answer =
          classes.isConstant()
              ? answer
              : Answer.unknown(Names.of(call.element()) + " may request static injection");
    }
    return answer;
  }

  /** Whether an instruction calls a method of Guice with this name. */
  public static boolean isCall(Instruction call, String name) {
    return call.name().equals(name)
        && call.target().filter(each -> each.type().name().startsWith(PACKAGE)).isPresent();
  }

  private List<Instruction> calls(String name) {
    return app.code().calls(name).stream().filter(call -> isCall(call, name)).toList();
  }

  private boolean mayRun(Instruction call) {
    ClassNode type = call.element().type();
    return !Types.isA(type, PACKAGE + "Module") || installs(type).isYes();
  }

  private void findManaged() {
    // A class that is bound to something else is not made itself.
    for (String link : List.of("to", "toProvider", "toInstance")) {
      calls(link).stream()
          .flatMap(call -> call.receiver().sources().stream())
          .filter(bind -> bind.name().equals("bind"))
          .forEach(bind -> linked.addAll(bind.arguments().get(0).classLiterals()));
    }
    for (Use provides : path.uses(PROVIDES)) {
      if (provides.element().stored().stream()
          .noneMatch(each -> path.isOn(path.type(each.type()), InjectionPoints.QUALIFIER_MARKS))) {
        linked.add(Types.typeOf(provides.element()).name());
      }
    }
    for (String name : REQUESTS) {
      for (Instruction call : calls(name)) {
        call.arguments().stream()
            .filter(each -> mayRun(call))
            .flatMap(each -> each.classLiterals().stream())
            .forEach(each -> request(each, Names.of(call.element()) + " asks for"));
      }
    }
    for (String name : List.of("toInstance", "injectMembers", "requestInjection")) {
      for (Instruction call : calls(name)) {
        if (mayRun(call) && call.arguments().size() == 1) {
          call.body()
              .typesOf(call.arguments().get(0))
              .forEach(each -> add(each, Names.of(call.element()) + " hands over"));
        }
      }
    }
    for (Use provides : path.uses(PROVIDES)) {
      if (provides.element() instanceof MemberNode method && installs(provides.owner()).isYes()) {
        method.parameters().forEach(this::request);
      }
    }
  }

  private void request(ElementNode point) {
    List<String> classes = Types.classesIn(Types.genericType(point));
    boolean isProvider = classes.size() > 1 && Names.simple(classes.get(0)).equals("Provider");
    classes.stream()
        .skip(isProvider ? 1 : 0)
        .limit(1)
        .forEach(each -> request(each, Names.of(point) + " needs"));
  }

  private void request(String name, String reason) {
    ClassNode type = path.type(name);
    if (!linked.contains(name) && path.isOwn(type)) {
      List<Use> defaults = path.on(type, PACKAGE + "ImplementedBy", PACKAGE + "ProvidedBy");
      ClassNode made = defaults.isEmpty() ? type : path.type(defaults.get(0).string("value"));
      requested.add(made);
      add(made, reason);
    }
  }

  private void add(ClassNode type, String reason) {
    if (path.isOwn(type) && Types.isConcrete(type) && managed.putIfAbsent(type, reason) == null) {
      Stream.of(Types.constructors(type), Types.fields(type), Types.methods(type))
          .flatMap(List::stream)
          .filter(member -> path.isOn(member, InjectionPoints.INJECT))
          .<ElementNode>flatMap(
              member -> member.isExecutable() ? member.parameters().stream() : Stream.of(member))
          .forEach(this::request);
    }
  }
}
