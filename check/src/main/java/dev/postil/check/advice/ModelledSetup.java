package dev.postil.check.advice;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.config.Configuration;
import dev.postil.check.config.XmlElement;
import dev.postil.check.config.XmlFiles;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.check.framework.SpringFeature;
import dev.postil.index.check.framework.SpringFeature.Trait;
import dev.postil.index.check.framework.SpringFeatureAnnotation;
import dev.postil.index.check.framework.SpringSetup;
import dev.postil.index.check.framework.StoredSpringSetup;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.util.List;
import java.util.stream.Stream;

/**
 * Answers the released rules from the models of beans and configuration. Where no container is
 * found, it falls back on what an index stores.
 */
public final class ModelledSetup implements SpringSetup {
  private static final String A = "org.springframework.context.annotation.";

  private final Application app;
  private final ClassPath path;
  private final StoredSpringSetup stored;
  private final List<SpringFeatureAnnotation> annotations;

  private ModelledSetup(Application app) {
    this.app = app;
    this.path = app.classPath();
    this.stored = new StoredSpringSetup(app.path());
    this.annotations = Features.inUse(app);
  }

  /** A saved index has no code or configuration for the models. */
  public static SpringSetup of(Application app) {
    return app.classPath().files().areAllAtHand()
        ? new ModelledSetup(app)
        : new StoredSpringSetup(app.path());
  }

  @Override
  public List<SpringFeatureAnnotation> annotations() {
    return annotations;
  }

  /** The containers that have a class as a bean, or else all that it may be meant for. */
  private List<Container> containersOf(ClassNode type) {
    List<Container> having =
        Beans.of(app).having(type).stream().map(Bean::container).distinct().toList();
    return having.isEmpty() ? Beans.of(app).containers() : having;
  }

  @Override
  public boolean isApplications(ClassNode type) {
    return stored.isApplications(type) || isBean(type);
  }

  @Override
  public boolean isBean(ClassNode type) {
    return path.isOwn(type) && !Beans.of(app).having(type).isEmpty();
  }

  @Override
  public boolean isCalledWithoutBridge(MemberNode method) {
    return app.code().callers(method).stream()
        .filter(call -> !call.receiver().isThis() && !path.isTest(call.element().type()))
        .anyMatch(call -> !Targets.passesBridge(call, method));
  }

  @Override
  public Answer isOn(SpringFeatureAnnotation annotation, ClassNode type) {
    List<Container> containers = containersOf(type);
    if (containers.isEmpty()) {
      return XmlFiles.of(app).springFiles().isEmpty()
          ? stored.isOn(annotation, type)
          : Answer.unknown("Postil cannot tell which XML files the application loads");
    }
    if (Beans.of(app).isAmongTests(type) && !stored.isOn(annotation, type).isNo()) {
      return Answer.unknown("a test may switch it on");
    }
    if (annotation.feature().has(Trait.ASPECT) || annotation.feature().equals(Features.ASPECTS)) {
      if (isTimedAnyway(annotation, type) || Beans.of(app).having(type).isEmpty()) {
        return Answer.unknown("no aspect is needed or applied here");
      }
    }
    List<Answer> answers =
        containers.stream().map(each -> Switches.of(app).isOn(annotation, each)).toList();
    if (answers.stream().allMatch(Answer::isNo)) {
      for (Container other : Beans.of(app).containers()) {
        if (Switches.of(app).isOn(annotation, other).isYes()) {
          return Answer.no(
              "It is switched on in the context of %s, but this bean is in that of %s, and a switch holds for its own context only. Add the switch there too."
                  .formatted(other.name(), containers.get(0).name()));
        }
      }
    }
    return answers.stream().anyMatch(Answer::isNo) && !answers.stream().allMatch(Answer::isNo)
        ? Answer.unknown(
            "it is switched on in only some of the contexts that have " + Names.of(type))
        : Answer.best(answers.stream(), Answer.YES);
  }

  /**
   * Whether a class is timed with no aspect. Boot times repositories itself, and before Boot 3
   * controllers too.
   */
  private boolean isTimedAnyway(SpringFeatureAnnotation annotation, ClassNode type) {
    return annotation.name().equals(Features.TIMED)
        && (Types.isA(type, "org.springframework.data.repository.Repository")
            || path.nearest(type, Names.standard("ws.rs.Path")).isPresent()
            || (!path.has(KnownFrameworks.SINCE_SPRING_6)
                && path.concrete(type).stream()
                    .anyMatch(
                        each ->
                            path.nearest(each, "org.springframework.stereotype.Controller")
                                .isPresent())));
  }

  @Override
  public boolean isWoven(ClassNode type) {
    return stored.isWoven(type)
        || type.members().stream().anyMatch(member -> member.name().equals("aspectOf"));
  }

  @Override
  public boolean mayBeWoven(SpringFeature feature, ClassNode type) {
    return stored.mayBeWoven(feature, type)
        || containersOf(type).stream()
            .anyMatch(
                container ->
                    !container.elements("context:load-time-weaver").isEmpty()
                        || elements(feature, container)
                            .anyMatch(each -> each.attribute("mode").equals("aspectj")));
  }

  private static Stream<XmlElement> elements(SpringFeature feature, Container container) {
    return feature.xmlElements().stream()
        .flatMap(name -> container.elements(name).stream())
        .map(Container.Loaded::what);
  }

  @Override
  public boolean makesClassProxies(SpringFeature feature, ClassNode type) {
    List<Bean> beans = Beans.of(app).having(type);
    if (beans.isEmpty()) {
      List<Container> containers = Beans.of(app).containers();
      return containers.isEmpty()
          ? stored.makesClassProxies(feature, type)
          : stored.isApplications(type)
              && !path.isOn(type, A + "Proxyable")
              && containers.stream().allMatch(each -> prefersClassProxies(feature, each));
    }
    return beans.stream()
        .allMatch(
            bean ->
                path.on(bean.definition(), A + "Proxyable").stream()
                    .filter(
                        use -> !use.string("value").equals("DEFAULT") || use.isSet("interfaces"))
                    .findFirst()
                    .map(use -> use.string("value").equals("TARGET_CLASS"))
                    .orElseGet(() -> prefersClassProxies(feature, bean.container())));
  }

  private boolean prefersClassProxies(SpringFeature feature, Container container) {
    boolean askedFor =
        feature.enablers().stream()
                .flatMap(each -> container.annotations(each.annotation()).stream())
                .anyMatch(
                    each ->
                        path.isOwn(each.what().owner())
                            && each.presence().isCertain()
                            && each.what().flag("proxyTargetClass"))
            || elements(feature, container)
                .anyMatch(each -> each.attribute("proxy-target-class").equals("true"));
    boolean byBoot =
        container.loads(
                path.type("org.springframework.boot.autoconfigure.aop.AopAutoConfiguration"))
            && Configuration.of(app).doubts().isEmpty()
            && Stream.of("spring.aop.auto", "spring.aop.proxy-target-class")
                .allMatch(
                    key ->
                        Beans.of(app).property(container, key, "true", true).isCertain()
                            && !path.references().any(key, path::isOwn));
    return askedFor
        || (byBoot && (!feature.has(Trait.OWN_PROXY) || path.has(KnownFrameworks.SINCE_SPRING_7)));
  }

  @Override
  public boolean advisesPublicOnly(SpringFeature feature, ClassNode type) {
    List<Container> containers = containersOf(type);
    return stored.advisesPublicOnly(feature, type)
        || (feature.has(Trait.PUBLIC_ONLY_IN_SPRING_5)
            && !containers.isEmpty()
            && !stored.isSetUpByHand(feature)
            && containers.stream()
                .allMatch(
                    container ->
                        elements(feature, container).findAny().isPresent()
                            && feature.enablers().stream()
                                .allMatch(
                                    each -> container.annotations(each.annotation()).isEmpty())));
  }
}
