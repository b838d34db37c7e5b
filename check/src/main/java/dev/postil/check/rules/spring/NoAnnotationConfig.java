package dev.postil.check.rules.spring;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.beans.Injection;
import dev.postil.check.code.Instruction;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.wiring.ApplicationWiring;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.Wiring;
import dev.postil.index.model.MemberNode;
import java.util.List;
import java.util.regex.Pattern;

@RuleInfo(id = "no-annotation-config", summary = "A context from XML reads no annotations")
final class NoAnnotationConfig implements Rule<Application> {
  private static final String S = "org.springframework.";

  private static final List<String> ANNOTATIONS =
      Names.join(
          Injection.ANNOTATIONS,
          InjectionPoints.LIFECYCLE,
          Names.in(S + "context.", "event.EventListener", "annotation.Bean"));

  /** The XML elements that are known to add no reader of those annotations. */
  private static final Pattern PLAIN_ELEMENTS =
      Pattern.compile(
          "(beans|util|aop|tx|task|jdbc|jee|cache|mvc):.*|context:(property-.*|component-scan|.*-filter)");

  /** The classes by which code adds the readers to a context. */
  private static final List<String> SET_UP =
      Names.in(
          S,
          "context.annotation.AnnotationConfigUtils",
          "context.annotation.AnnotatedBeanDefinitionReader",
          "context.annotation.ClassPathBeanDefinitionScanner",
          "context.annotation.CommonAnnotationBeanPostProcessor",
          "beans.factory.annotation.AutowiredAnnotationBeanPostProcessor");

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    Beans beans = Beans.of(app);
    List<Container> deaf =
        beans.containers().stream().filter(each -> readsNone(each, path)).toList();
    for (Use use : deaf.isEmpty() ? List.<Use>of() : path.uses(ANNOTATIONS)) {
      List<Bean> having = beans.having(use.owner());
      MemberNode member = use.member();
      if (member != null
          && !member.name().equals("<init>")
          && !having.isEmpty()
          && having.stream().allMatch(bean -> deaf.contains(bean.container()))
          && beans.containers().stream()
              .allMatch(each -> each.openingFor(use.owner()).isEmpty() || deaf.contains(each))
          && !Injection.mayInjectItself(use.owner(), app)
          && !happensAnyway(member, app)) {
        verdicts.add(
            use.dead(
                "Spring makes the bean and reads none of its annotations, since nothing in the XML of %s asks for that. Add <context:annotation-config/>."
                    .formatted(having.get(0).container().name())));
      }
    }
  }

  private static boolean readsNone(Container container, ClassPath path) {
    return !container.readsAnnotations()
        && container.unseen().isEmpty()
        && container
            .xmlElements()
            .allMatch(each -> PLAIN_ELEMENTS.matcher(each.springName()).matches())
        && container.has(S + "beans.factory.config.BeanPostProcessor").isNo()
        && container
            .beansOf(path.type(S + "beans.factory.config.BeanFactoryPostProcessor"))
            .stream()
            .allMatch(
                bean ->
                    Types.isA(bean.type(), S + "beans.factory.config.PropertyResourceConfigurer"))
        && SET_UP.stream().noneMatch(each -> path.references().any(each, path::isOwn));
  }

  /** Whether XML, an interface or code calls a method, or gives a field its value. */
  private static boolean happensAnyway(MemberNode member, Application app) {
    if (member.isExecutable()) {
      return isCalled(member, app);
    }
    return app.code().accesses(member, Instruction.Kind.WRITE).stream()
        .anyMatch(write -> write.element() instanceof MemberNode writer && isCalled(writer, app));
  }

  private static boolean isCalled(MemberNode method, Application app) {
    Wiring wiring = ApplicationWiring.of(app);
    return wiring.isCalledByXml(method)
        || wiring.isNamedInXml(method.name())
        || !wiring.callers(method).isEmpty()
        || !app.classPath().hierarchy(method).stream().allMatch(app.classPath()::isOwn);
  }
}
