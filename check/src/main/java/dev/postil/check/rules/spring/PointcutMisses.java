package dev.postil.check.rules.spring;

import dev.postil.check.advice.Advisors;
import dev.postil.check.advice.Aspects;
import dev.postil.check.advice.Features;
import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.SpringFeature.Trait;
import dev.postil.index.check.framework.SpringFeatureAnnotation;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** An advice matches no method, or no advice matches where its annotation stands. */
@RuleInfo(id = "pointcut-misses", summary = "The pointcut does not match")
final class PointcutMisses implements Rule<Application> {
  private static final String OVERRIDDEN =
      "A pointcut sees only the annotations of the code that runs, which overrides this. Annotate that.";
  private static final String INDIRECT =
      "A pointcut sees no annotation that is repeated, or is part of another. Write it on the method itself.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    if (Beans.of(app).containers().isEmpty()) {
      return;
    }
    Set<String> sought = new TreeSet<>();
    for (Aspects.Advice advice : Aspects.of(app).all()) {
      List<String> own =
          Stream.concat(
                  advice.pointcut().methodAnnotations().stream(),
                  advice.pointcut().classAnnotations().stream())
              .filter(name -> app.classPath().isOwn(app.classPath().type(name)))
              .toList();
      if (containersOf(advice, app).isEmpty()
          || app.spring().mayBeWoven(Features.ASPECTS, advice.method().type())) {
        continue;
      }
      // An advice that waits for an annotation is no mistake while nothing has that annotation.
      sought.addAll(own);
      if (own.isEmpty()) {
        judge(advice, app, verdicts);
      }
    }
    for (String annotation : sought) {
      if (!Aspects.of(app).isReadElsewhere(annotation)) {
        app.classPath().uses(annotation).forEach(use -> judge(use, app, verdicts));
      }
    }
    for (SpringFeatureAnnotation annotation : app.spring().annotations()) {
      if (annotation.feature().has(Trait.ASPECT)
          && !annotation.feature().has(Trait.ALWAYS_ON)
          && !Aspects.of(app).isReadElsewhere(annotation.name())) {
        app.classPath().uses(annotation.name()).stream()
            .filter(use -> isUnseen(use, annotation, app))
            .forEach(
                use ->
                    verdicts.add(
                        use.dead(
                            "%s does nothing here, so %s. %s"
                                .formatted(
                                    use.name(),
                                    annotation.feature().effect(),
                                    app.classPath().isWrittenOn(use.element(), List.of(use.type()))
                                        ? OVERRIDDEN
                                        : INDIRECT))));
      }
    }
  }

  /**
   * Whether a library's aspect is in place, but meets the annotation of a method or an interface in
   * none of its beans.
   */
  private static boolean isUnseen(Use use, SpringFeatureAnnotation annotation, Application app) {
    List<Bean> beans = Beans.of(app).having(use.owner());
    MemberNode annotated = use.member();
    return (annotated == null
            ? use.owner().is(Modifier.INTERFACE)
            : !annotated.is(Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL))
        && !beans.isEmpty()
        && beans.stream()
            .allMatch(
                bean ->
                    Types.isConcrete(bean.type())
                        && app.spring().isOn(annotation, bean.type()).isYes()
                        && !app.spring().mayBeWoven(annotation.feature(), bean.type())
                        && Types.methods(bean.type()).stream()
                            .filter(
                                method ->
                                    annotated == null || method.name().equals(annotated.name()))
                            .flatMap(method -> Advisors.of(app).on(bean.type(), method).stream())
                            .noneMatch(advice -> advice.annotation().equals(annotation)));
  }

  private static List<Container> containersOf(Aspects.Advice advice, Application app) {
    return Beans.of(app).containers().stream()
        .filter(each -> !Aspects.of(app).isAspectIn(advice, each).isNo())
        .toList();
  }

  private static void judge(Aspects.Advice advice, Application app, List<Verdict> verdicts) {
    List<Container> containers = containersOf(advice, app);
    if (containers.stream()
            .anyMatch(each -> Aspects.of(app).joinPoints(advice, each).findAny().isPresent())
        || !advice.pointcut().isConfined()
        || mayMatchUnseenBean(advice, containers.get(0), app)) {
      return;
    }
    String cause =
        "This advice never runs: its pointcut matches no method of any bean. Check its names; `a.*` is one package, and `a..*` includes those below.";
    // A shared module's aspect may be meant for another application.
    verdicts.add(
        Beans.of(app).isBesideApplication(advice.method().type())
            ? advice.use().dead(cause)
            : advice.use().doubt(cause));
  }

  private static boolean mayMatchUnseenBean(
      Aspects.Advice advice, Container container, Application app) {
    return app.classPath().own().stream()
        .anyMatch(
            type -> {
              Bean.Kind kind =
                  type.is(Modifier.INTERFACE) ? Bean.Kind.INTERFACE : Bean.Kind.COMPONENT;
              Bean possible = new Bean(container, type, type, kind, "", "", Answer.YES);
              return Aspects.of(app).advisable(type).stream()
                      .anyMatch(method -> !advice.pointcut().matches(possible, method).isNo())
                  && (type.is(Modifier.INTERFACE)
                      ? app.classPath().concrete(type).isEmpty()
                      : !Beans.of(app).isBeanItself(type).isNo());
            });
  }

  private static void judge(Use use, Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    List<Bean> beans = Beans.of(app).having(use.owner());
    MemberNode annotated =
        use.element() instanceof MemberNode method && method.isExecutable() ? method : null;
    boolean onClass = use.element() instanceof ClassNode;
    if (beans.isEmpty()
        || beans.stream().anyMatch(bean -> !Types.isConcrete(bean.type()))
        || (annotated == null
            ? !onClass
            : annotated.is(Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL))) {
      return;
    }
    List<Aspects.Advice> seeking = Aspects.of(app).seeking(use.type());
    boolean overridden = false;
    for (Bean bean : beans) {
      for (MemberNode method : Aspects.of(app).advisable(bean.type())) {
        if (annotated == null
            || (method.name().equals(annotated.name())
                && path.hierarchy(method).contains(annotated))) {
          if (seeking.stream()
              .anyMatch(advice -> !advice.pointcut().matches(bean, method).isNo())) {
            return;
          }
          overridden |= annotated != null && !method.equals(annotated);
        }
      }
    }
    boolean soughtHere =
        seeking.stream()
            .anyMatch(
                each ->
                    (onClass
                            ? each.pointcut().classAnnotations()
                            : each.pointcut().methodAnnotations())
                        .contains(use.type()));
    String why;
    if (!soughtHere) {
      why =
          onClass
              ? "Its pointcut seeks it on methods only. Add @within to the pointcut, or annotate the methods."
              : "Its pointcut seeks it on classes only. Add @annotation to the pointcut.";
    } else if (overridden || (onClass && use.owner().is(Modifier.INTERFACE))) {
      why = OVERRIDDEN;
    } else if (!path.isWrittenOn(use.element(), List.of(use.type()))) {
      why =
          "A pointcut sees no annotation that is repeated, or is part of another. Name the container or that other annotation in it too.";
    } else if (annotated != null) {
      why = "The rest of its pointcut does not match this method. Widen the pointcut.";
    } else if (declaresNoneOfItsMethods(use.owner(), beans, app)) {
      why =
          "Its pointcut seeks it on the class that declares a method, and this one declares none. Annotate that class.";
    } else {
      return;
    }
    // The container of repeats, or a composed annotation, may have a pointcut of its own.
    if (use.element().stored().stream()
        .noneMatch(
            each ->
                !each.type().equals(use.type())
                    && path.carriers(use.type()).contains(each.type())
                    && (!Aspects.of(app).seeking(each.type()).isEmpty()
                        || Aspects.of(app).isReadElsewhere(each.type())))) {
      verdicts.add(
          use.dead(
              "%s does nothing here, so the advice %s does not run. %s"
                  .formatted(use.name(), Names.of(seeking.get(0).method()), why)));
    }
  }

  /** Whether the beans of a class have own methods, and all stand above or below that class. */
  private static boolean declaresNoneOfItsMethods(
      ClassNode type, List<Bean> beans, Application app) {
    List<MemberNode> methods =
        beans.stream()
            .flatMap(bean -> Aspects.of(app).advisable(bean.type()).stream())
            .filter(app.classPath()::isOwn)
            .toList();
    return !methods.isEmpty() && methods.stream().noneMatch(method -> method.type().equals(type));
  }
}
