package dev.postil.check.beans;

import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The places where Spring injects. */
public final class Injection {
  private static final String BEANS = "org.springframework.beans.factory.annotation.";

  /** The annotations of Spring's own that ask for injection. */
  public static final List<String> OF_SPRING = Names.in(BEANS, "Autowired", "Value");

  public static final List<String> ANNOTATIONS =
      Names.join(OF_SPRING, Names.standard("inject.Inject", "annotation.Resource"));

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
}
