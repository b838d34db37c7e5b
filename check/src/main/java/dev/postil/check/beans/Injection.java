package dev.postil.check.beans;

import dev.postil.check.code.Instruction;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The places where Spring injects, and the beans that it needs for them at once. */
public final class Injection {
  private static final String BEANS = "org.springframework.beans.factory.annotation.";

  /** The annotations of Spring's own that ask for injection. */
  public static final List<String> OF_SPRING = Names.in(BEANS, "Autowired", "Value");

  public static final List<String> ANNOTATIONS =
      Names.join(OF_SPRING, Names.standard("inject.Inject", "annotation.Resource"));

  private static final String LAZY = Candidates.ANNOTATION + "Lazy";

  private Injection() {}

  /** The annotations on a class's instance fields and methods, inherited ones included. */
  public static List<Use> points(ClassNode type, ClassPath path) {
    return Stream.concat(Types.fields(type).stream(), Types.methods(type).stream())
        .filter(member -> !member.is(Modifier.STATIC))
        .flatMap(member -> path.on(member, ANNOTATIONS).stream())
        .toList();
  }

  /** Whether the objects of a class may be injected whoever makes them, as AspectJ can do. */
  public static boolean mayInjectItself(ClassNode type, Application app) {
    return app.spring().isWoven(type)
        || app.classPath().nearest(type, BEANS + "Configurable").isPresent()
        || Types.isA(type, "org.springframework.web.context.support.SpringBeanAutowiringSupport");
  }

  /** The constructor that Spring calls, where that is certain. */
  public static Optional<MemberNode> constructor(ClassNode type, ClassPath path) {
    List<MemberNode> all = Types.constructors(type);
    return all.stream().filter(each -> all.size() == 1 || path.isOn(each, ANNOTATIONS)).findFirst();
  }

  /** The fields and parameters through which a bean may get others. */
  public static Stream<ElementNode> places(Bean bean, ClassPath path) {
    Stream<MemberNode> makers =
        bean.definition() instanceof MemberNode method
            ? Stream.of(method)
            : Types.constructors(bean.type()).stream();
    return Stream.concat(
            makers, points(bean.type(), path).stream().map(use -> (MemberNode) use.element()))
        .flatMap(each -> each.isExecutable() ? each.parameters().stream() : Stream.of(each));
  }

  /** The beans that must exist before a bean can be made, as far as each is the only candidate. */
  public static List<Bean> neededToMake(Bean bean, Application app) {
    ClassPath path = app.classPath();
    List<Bean> needed = new ArrayList<>();
    if (!(bean.definition() instanceof MemberNode method)) {
      constructor(bean.type(), path)
          .ifPresent(each -> needed.addAll(forParameters(each, bean, path)));
      return needed;
    }
    needed.addAll(forParameters(method, bean, path));
    if (!method.is(Modifier.STATIC)) {
      needed.addAll(only(bean.container().beansOf(method.type())));
    }
    for (Instruction call :
        path.isOwn(method)
            ? app.code().body(method).instructions(Instruction.Kind.CALL)
            : List.<Instruction>of()) {
      if (call.receiver().isThis() && call.lambda() == null) {
        call.target()
            .ifPresent(
                target ->
                    bean.container().beansOf(Types.typeOf(target)).stream()
                        .filter(each -> each.definition().equals(target))
                        .forEach(needed::add));
      }
    }
    return needed;
  }

  /** As {@link #neededToMake}, for its injected fields and methods. */
  public static List<Bean> neededToInject(Bean bean, ClassPath path) {
    List<Bean> needed = new ArrayList<>();
    for (Use point : points(bean.type(), path)) {
      MemberNode member = (MemberNode) point.element();
      needed.addAll(
          member.isExecutable()
              ? forParameters(member, bean, path)
              : candidates(member, bean, path));
    }
    return needed;
  }

  private static List<Bean> forParameters(MemberNode method, Bean bean, ClassPath path) {
    boolean lazy = path.isOn(method, LAZY) && !method.equals(bean.definition());
    return lazy
        ? List.of()
        : method.parameters().stream()
            .flatMap(each -> candidates(each, bean, path).stream())
            .toList();
  }

  private static List<Bean> candidates(ElementNode point, Bean bean, ClassPath path) {
    List<String> types = Types.classesIn(Types.genericType(point));
    if (path.isOn(point, LAZY, BEANS + "Value") || types.isEmpty()) {
      return List.of();
    }
    ClassNode last = path.type(types.get(types.size() - 1));
    return types.size() > 1
            && Types.isA(
                Types.typeOf(point), "java.util.Collection", "java.util.Map", "java.util.Optional")
        ? bean.container().beansOf(last).stream().filter(each -> path.isOwn(last)).toList()
        : only(bean.container().beansOf(Types.typeOf(point)));
  }

  private static List<Bean> only(List<Bean> beans) {
    return beans.size() == 1 ? beans : List.of();
  }
}
