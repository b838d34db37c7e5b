package dev.postil.check.rules.spring;

import dev.postil.check.advice.Advisors;
import dev.postil.check.advice.Aspects;
import dev.postil.check.advice.Dependencies;
import dev.postil.check.advice.Features;
import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.beans.Injection;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A post-processor needs a bean, which is therefore made before the others are in place. */
@RuleInfo(
    id = "early-bean",
    summary = "The bean is made too early to be processed",
    needsWholePath = false)
final class EarlyBean implements Rule<Application> {
  private static final String S = "org.springframework.";
  private static final String PROCESSOR = S + "beans.factory.config.BeanPostProcessor";
  private static final String ORDERED = S + "core.Ordered";
  private static final String FACTORY_PROCESSOR =
      S + "beans.factory.config.BeanFactoryPostProcessor";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    Beans.of(app).containers().forEach(container -> judge(container, app, verdicts));
  }

  private static void judge(Container container, Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    // The processors that inject have priority, so they serve no other processor that has.
    List<Bean> beforeInjection =
        Stream.concat(
                processors(container, FACTORY_PROCESSOR, path),
                processors(container, PROCESSOR, path)
                    .filter(bean -> isDeclaredAs(bean, S + "core.PriorityOrdered")))
            .toList();
    Map<Bean, Bean> early = new Dependencies(app, false, true).closure(beforeInjection, Set.of());
    early.forEach((bean, processor) -> judgeInjection(bean, processor, app, verdicts));
    Set<Bean> unprocessed = Set.copyOf(early.keySet());

    Dependencies certain = new Dependencies(app, true, true);
    List<Bean> beforeProxies =
        new ArrayList<>(
            processors(container, PROCESSOR, path)
                .filter(bean -> isDeclaredAs(bean, ORDERED))
                .toList());
    asyncConfigurers(container, path).forEach(beforeProxies::add);
    early.putAll(certain.closure(beforeProxies, unprocessed));
    List<Bean> factories =
        processors(container, PROCESSOR, path)
            .filter(bean -> isMadeForItsType(bean, early.keySet()))
            .toList();
    if (searchesByTypeEarly(container, path)) {
      early.putAll(certain.closure(factories, Set.copyOf(early.keySet())));
    }
    early.forEach((bean, processor) -> verdicts.addAll(judgeAdvice(bean, processor, app)));

    beforeProxies.addAll(factories);
    Map<Bean, Bean> perhaps =
        new Dependencies(app, true, false).closure(beforeProxies, unprocessed);
    perhaps.keySet().removeAll(early.keySet());
    perhaps.forEach(
        (bean, processor) -> {
          String because =
              "the post-processor "
                  + Names.of(processor.definition())
                  + " may need its bean before proxies are made";
          judgeAdvice(bean, processor, app).forEach(each -> verdicts.add(each.unknown(because)));
        });
  }

  /** The own processors of a type. */
  private static Stream<Bean> processors(Container container, String type, ClassPath path) {
    return container.beansOf(path.type(type)).stream()
        .filter(
            bean ->
                path.isOwn(bean.definition())
                    && bean.presence().isYes()
                    && isDeclaredAs(bean, type));
  }

  /**
   * Whether a bean's declared type is of a type. Spring goes by that, as the bean is yet to be
   * made.
   */
  private static boolean isDeclaredAs(Bean bean, String type) {
    return Types.isA(Types.typeOf(bean.definition()), type);
  }

  /**
   * Whether a search by type makes a factory, to ask what it produces. Spring reads that from an
   * instance method's type argument if it can, and makes no configuration just to call the method.
   */
  private static boolean isMadeForItsType(Bean bean, Set<Bean> made) {
    String factory = S + "beans.factory.FactoryBean";
    return isDeclaredAs(bean, factory)
        && (!(bean.definition() instanceof MemberNode method)
            || method.is(Modifier.STATIC)
            || (Types.argument(Types.typeOf(method), factory, 0).isEmpty()
                && made.stream().anyMatch(each -> Types.isA(each.type(), method.type().name()))));
  }

  /**
   * Whether Spring surely searches by type before the proxy creator is in place, for a parameter of
   * an ordered processor. From 6.2, which has {@code @Fallback}, it tries the name first.
   */
  private static boolean searchesByTypeEarly(Container container, ClassPath path) {
    return !path.has(S + "context.annotation.Fallback")
        && container.beansOf(path.type(PROCESSOR)).stream()
            .anyMatch(
                bean ->
                    isDeclaredAs(bean, ORDERED)
                        && bean.presence().isYes()
                        && bean.definition() instanceof MemberNode method
                        && method.parameterTypes().stream()
                            .anyMatch(type -> !type.endsWith("Provider")));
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

  private static List<Verdict> judgeAdvice(Bean bean, Bean processor, Application app) {
    ClassPath path = app.classPath();
    List<Verdict> verdicts = new ArrayList<>();
    if (!path.isOwn(bean.type()) || bean.kind() == Bean.Kind.INTERFACE) {
      return verdicts;
    }
    for (MemberNode method : Aspects.of(app).advisable(bean.type())) {
      for (Advisors.Advice advice : Advisors.of(app).on(bean.type(), method)) {
        if (Advisors.of(app).isOn(advice, bean).isYes()
            && !app.spring().mayBeWoven(advice.feature(), bean.type())) {
          verdicts.add(dead(advice.use(), advice.lostEffect(), bean, processor));
        }
      }
      path.on(method, Features.SCHEDULED)
          .forEach(use -> verdicts.add(dead(use, "the method is never run", bean, processor)));
    }
    return verdicts;
  }

  /** Judges the injection points and initializers of a bean that is made before injection works. */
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
