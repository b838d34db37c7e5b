package dev.postil.check.rules.spring;

import dev.postil.check.advice.Advisors;
import dev.postil.check.advice.Aspects;
import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.beans.Injection;
import dev.postil.check.code.Instruction;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.MemberNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A post-processor needs a bean, which is therefore made before the others are in place. */
@RuleInfo(
    id = "early-bean",
    summary = "The bean is made too early to be processed",
    needsWholePath = false)
final class EarlyBean implements Rule<Application> {
  private static final String S = "org.springframework.";
  private static final String PROCESSOR = S + "beans.factory.config.BeanPostProcessor";
  private static final String FACTORY_PROCESSOR =
      S + "beans.factory.config.BeanFactoryPostProcessor";

  /** The methods of a processor that run as it is made, or before any bean is. */
  private static final Pattern AT_ONCE =
      Pattern.compile(
          "<init>|afterPropertiesSet|setApplicationContext|setBeanFactory|postProcessBean(Factory|DefinitionRegistry)");

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    for (Container container : Beans.of(app).containers()) {
      Map<Bean, Bean> unprocessed =
          needed(processors(container, FACTORY_PROCESSOR, path).toList(), false, app);
      unprocessed.forEach((bean, processor) -> judgeInjection(bean, processor, app, verdicts));
      List<Bean> first =
          Stream.concat(
                  processors(container, PROCESSOR, path).filter(EarlyBean::isMadeFirst),
                  asyncConfigurers(container, path))
              .toList();
      Map<Bean, Bean> early = needed(first, true, app);
      early.putAll(unprocessed);
      early.forEach((bean, processor) -> judgeAdvice(bean, processor, app, verdicts));
    }
  }

  /**
   * The own processors of a type. Spring goes by the declared type, since the bean does not exist
   * yet.
   */
  private static Stream<Bean> processors(Container container, String type, ClassPath path) {
    return container.beansOf(path.type(type)).stream()
        .filter(
            bean ->
                path.isOwn(bean.definition())
                    && bean.presence().isYes()
                    && Types.isA(Types.typeOf(bean.definition()), type));
  }

  /**
   * Whether a processor is made before the proxy creator is in place. Processors with no order are
   * made once the proxy creator is in place, but factories before.
   */
  private static boolean isMadeFirst(Bean processor) {
    return Types.isA(
        Types.typeOf(processor.definition()), S + "core.Ordered", S + "beans.factory.FactoryBean");
  }

  /**
   * The {@code AsyncConfigurer}s that are made with the processors. Older versions hand these to
   * the processor of {@code @Async} at once, not by a provider.
   */
  private static Stream<Bean> asyncConfigurers(Container container, ClassPath path) {
    String scheduling = S + "scheduling.annotation.";
    boolean eager =
        !container.annotations(scheduling + "EnableAsync").isEmpty()
            && Types.member(
                    path.type(scheduling + "AbstractAsyncConfiguration"),
                    "setConfigurers",
                    "(Ljava/util/Collection;)V")
                .isPresent();
    return eager
        ? container.beansOf(path.type(scheduling + "AsyncConfigurer")).stream()
        : Stream.empty();
  }

  /** The processors and the beans that they need, each with the processor that needs it. */
  private static Map<Bean, Bean> needed(List<Bean> processors, boolean injected, Application app) {
    Map<Bean, Bean> found = new LinkedHashMap<>();
    for (Bean processor : processors) {
      Deque<Bean> pending = new ArrayDeque<>(List.of(processor));
      pending.addAll(lookedUp(processor, app));
      for (Bean next = pending.poll(); next != null; next = pending.poll()) {
        if (found.putIfAbsent(next, processor) == null
            && app.classPath().isOwn(next.definition())) {
          pending.addAll(Injection.neededToMake(next, app));
          pending.addAll(injected ? Injection.neededToInject(next, app.classPath()) : List.of());
        }
      }
    }
    return found;
  }

  private static List<Bean> lookedUp(Bean processor, Application app) {
    ClassPath path = app.classPath();
    return (path.isOwn(processor.type())
            ? app.code().instructions(processor.type())
            : Stream.<Instruction>empty())
        .filter(call -> call.name().matches("getBean|getBeansOfType") && call.lambda() == null)
        .filter(
            call ->
                call.element() instanceof MemberNode method
                    && AT_ONCE.matcher(method.name()).matches())
        .flatMap(call -> call.arguments().stream().flatMap(each -> each.classLiterals().stream()))
        .map(path::type)
        .filter(path::isOwn)
        .flatMap(type -> processor.container().beansOf(type).stream())
        .toList();
  }

  private static void judgeAdvice(
      Bean bean, Bean processor, Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    if (!path.isOwn(bean.type()) || bean.kind() == Bean.Kind.INTERFACE) {
      return;
    }
    for (MemberNode method : Aspects.of(app).advisable(bean.type())) {
      for (Advisors.Advice advice : Advisors.of(app).on(bean.type(), method)) {
        if (Advisors.of(app).isOn(advice, bean).isYes()
            && !app.spring().mayBeWoven(advice.feature(), bean.type())) {
          verdicts.add(dead(advice.use(), advice.lostEffect(), bean, processor));
        }
      }
      path.on(method, S + "scheduling.annotation.Scheduled")
          .forEach(use -> verdicts.add(dead(use, "the method is never run", bean, processor)));
    }
  }

  /**
   * Judges the injection points and initializers of a bean. What a processor of definitions needs
   * is made before even injection is in place.
   */
  private static void judgeInjection(
      Bean bean, Bean processor, Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    if (path.isOwn(bean.type())) {
      Injection.points(bean.type(), path)
          .forEach(use -> verdicts.add(dead(use, "nothing is injected", bean, processor)));
      Types.methods(bean.type()).stream()
          .flatMap(method -> path.on(method, Names.standard("annotation.PostConstruct")).stream())
          .forEach(use -> verdicts.add(dead(use, "the method is never called", bean, processor)));
    }
  }

  private static Verdict dead(Use use, String effect, Bean bean, Bean processor) {
    String by = Names.of(processor.definition());
    boolean owns =
        processor.definition() instanceof MemberNode method
            && Types.isA(bean.type(), method.type().name());
    String why =
        bean.equals(processor)
            ? "%s is part of Spring's set-up, and is made before the processors that would apply it. Move it to an ordinary bean."
                .formatted(by)
            : "The post-processor %s needs this bean, so Spring makes it before the processors that would apply it. %s"
                .formatted(
                    by,
                    owns
                        ? "Make that method static."
                        : "Inject it there with @Lazy or an ObjectProvider.");
    return use.dead("%s does nothing, so %s. %s".formatted(use.name(), effect, why));
  }
}
