package dev.postil.check.advice;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.beans.Injection;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.StaticTypes;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.generics.TypeTree;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The beans that Spring must make before it has finished another. */
public final class Dependencies {
  private static final String S = "org.springframework.";
  private static final String A = S + "context.annotation.";
  private static final String VALUE = S + "beans.factory.annotation.Value";

  private static final List<String> QUALIFIERS =
      Names.join(List.of(S + "beans.factory.annotation.Qualifier"), Names.standard("inject.Named"));

  private static final List<String> PROVIDERS =
      Names.join(List.of(S + "beans.factory.ObjectFactory"), Names.standard("inject.Provider"));

  private static final Pattern BEAN_IN_EXPRESSION = Pattern.compile("#\\{\\s*@?(\\w+)");

  private final Application app;
  private final ClassPath path;
  private final boolean injects;
  private final boolean certainOnly;

  /**
   * Makes the model for one phase of the start.
   *
   * @param injects whether the processors for injection and {@code @PostConstruct} are in place
   * @param certainOnly whether to leave out the beans of a place where several fit
   */
  public Dependencies(Application app, boolean injects, boolean certainOnly) {
    this.app = app;
    this.path = app.classPath();
    this.injects = injects;
    this.certainOnly = certainOnly;
  }

  /**
   * Some beans and all that they need, each with the first of them that needs it.
   *
   * @param made the beans that exist already, and so need nothing
   */
  public Map<Bean, Bean> closure(List<Bean> roots, Set<Bean> made) {
    Map<Bean, Bean> found = new LinkedHashMap<>();
    for (Bean root : roots) {
      Deque<Bean> pending = new ArrayDeque<>(List.of(root));
      for (Bean next = pending.poll(); next != null; next = pending.poll()) {
        if (!made.contains(next)
            && found.putIfAbsent(next, root) == null
            && path.isOwn(next.definition())) {
          // A factory that is asked for its type is only made, and not yet injected.
          of(
                  next,
                  injects
                      && !(next.equals(root)
                          && Types.isA(root.type(), S + "beans.factory.FactoryBean")))
              .forEach(pending::add);
        }
      }
    }
    return found;
  }

  /** The beans that one needs to be made and, if it is {@code injected}, for its members. */
  public Stream<Bean> of(Bean bean, boolean injected) {
    Container container = bean.container();
    List<MemberNode> points = new ArrayList<>();
    List<Bean> needed = new ArrayList<>();
    if (bean.definition() instanceof MemberNode method) {
      points.add(method);
      if (!method.is(Modifier.STATIC)) {
        needed.addAll(chosen(container.beansOf(method.type())));
      }
    } else {
      Injection.constructor(bean.type(), path).ifPresent(points::add);
    }
    if (injected) {
      Injection.points(bean.type(), path).forEach(use -> points.add((MemberNode) use.element()));
    }
    for (MemberNode point : points) {
      if (point.equals(bean.definition()) || !path.isOn(point, Beans.LAZY)) {
        (point.isExecutable() ? point.parameters() : List.of(point))
            .forEach(place -> needed.addAll(injectedAt(place, bean)));
      }
    }
    path.on(bean.definition(), A + "DependsOn")
        .forEach(use -> needed.addAll(named(use.strings("value"), container)));
    Set<MemberNode> seen = new HashSet<>();
    Stream.concat(points.stream(), Types.methods(bean.type()).stream().filter(this::runsAtOnce))
        .forEach(method -> addFetched(method, bean, needed, seen));
    return needed.stream();
  }

  private boolean runsAtOnce(MemberNode method) {
    return method
            .name()
            .matches(
                "afterPropertiesSet|setApplicationContext|setBeanFactory|postProcessBean(Factory|DefinitionRegistry)")
        || (injects && path.isOn(method, Names.standard("annotation.PostConstruct")));
  }

  /**
   * Adds the beans that a method and its helpers get from a context, a provider or a {@code @Bean}
   * method.
   */
  private void addFetched(MemberNode method, Bean bean, List<Bean> needed, Set<MemberNode> seen) {
    if (!method.isExecutable() || !path.isOwn(method) || !seen.add(method)) {
      return;
    }
    Container container = bean.container();
    for (Instruction call : app.code().body(method).instructions(Instruction.Kind.CALL)) {
      if (!Callbacks.of(app).around(call).isEmpty()) {
        continue;
      }
      if (call.name().matches("getBean|getBeansOfType") && !call.arguments().isEmpty()) {
        Value wanted = call.arguments().get(0);
        needed.addAll(named(wanted.constants(String.class), container));
        wanted.classLiterals().forEach(type -> needed.addAll(ownBeansOf(type, container)));
      } else if (Types.isA(call.ownerType(), PROVIDERS)) {
        StaticTypes.of(call.receiver(), call.body()).stream()
            .flatMap(type -> Types.classesIn(type).stream().skip(1).limit(1))
            .forEach(type -> needed.addAll(chosen(ownBeansOf(type, container))));
      } else if (call.receiver().isThis() && call.target().isPresent()) {
        MemberNode target = call.target().get();
        container.beansOf(Types.typeOf(target)).stream()
            .filter(each -> each.definition().equals(target))
            .forEach(needed::add);
        addFetched(target, bean, needed, seen);
      }
    }
  }

  private List<Bean> injectedAt(ElementNode place, Bean bean) {
    Container container = bean.container();
    if (path.isOn(place, Beans.LAZY, VALUE)) {
      return path.on(place, VALUE).stream()
          .flatMap(use -> BEAN_IN_EXPRESSION.matcher(use.string("value")).results())
          .flatMap(found -> named(List.of(found.group(1)), container).stream())
          .toList();
    }
    TypeTree<String> type = StaticTypes.in(bean.type(), place);
    List<String> classes = Types.classesIn(type);
    ClassNode declared = classes.isEmpty() ? Types.typeOf(place) : path.type(classes.get(0));
    boolean several =
        Types.isA(declared, "java.util.Collection", "java.util.Map", "java.util.Optional");
    List<Bean> fitting =
        several && classes.size() > 1
            ? ownBeansOf(classes.get(classes.size() - 1), container)
            : container.beansOf(declared).stream()
                .filter(each -> !Types.isA(declared, PROVIDERS) && mayHaveArguments(each, type))
                .toList();
    List<String> qualifiers =
        Stream.concat(
                path.on(place, QUALIFIERS).stream().map(use -> use.string("value")),
                path.on(place, Names.standard("annotation.Resource")).stream()
                    .map(use -> use.string("name")))
            .filter(name -> !name.isEmpty())
            .toList();
    fitting = preferring(fitting, each -> namesOf(each).anyMatch(qualifiers::contains));
    if (several) {
      return fitting;
    }
    if (!path.isOn(place, Names.standard("annotation.Resource"))) {
      fitting = preferring(fitting, each -> path.isOn(each.definition(), A + "Primary"));
    }
    String name =
        place instanceof ParameterNode parameter
            ? parameter.parent().attributes().parameterNames().stream()
                .skip(parameter.index())
                .findFirst()
                .orElse("")
            : ((MemberNode) place).name();
    return chosen(preferring(fitting, each -> each.name().equals(name)));
  }

  /** False if a bean's class gives other type arguments than a place asks for. */
  private boolean mayHaveArguments(Bean bean, TypeTree<String> type) {
    return !(type instanceof TypeTree.Named<String> wanted)
        || IntStream.range(0, wanted.arguments().size())
            .allMatch(
                index ->
                    !(wanted.arguments().get(index) instanceof TypeTree.Named<String> argument)
                        || StaticTypes.isOpen(argument)
                        || Types.argument(bean.type(), wanted.type(), index)
                            .filter(given -> !Types.isA(path.type(given), argument.type()))
                            .isEmpty());
  }

  private Stream<String> namesOf(Bean bean) {
    return Stream.concat(
        Stream.of(bean.name()),
        path.on(bean.definition(), QUALIFIERS).stream().map(use -> use.string("value")));
  }

  private List<Bean> ownBeansOf(String type, Container container) {
    return path.isOwn(path.type(type)) ? container.beansOf(path.type(type)) : List.of();
  }

  private static List<Bean> named(List<String> names, Container container) {
    return container.beans().stream().filter(each -> names.contains(each.name())).toList();
  }

  private static List<Bean> preferring(List<Bean> beans, Predicate<Bean> preferred) {
    return beans.stream().anyMatch(preferred) ? beans.stream().filter(preferred).toList() : beans;
  }

  private List<Bean> chosen(List<Bean> fitting) {
    return certainOnly && fitting.size() > 1 ? List.of() : fitting;
  }
}
