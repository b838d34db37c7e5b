package dev.postil.check.rules.spring;

import dev.postil.check.advice.Aspects;
import dev.postil.check.advice.Features;
import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Injection;
import dev.postil.check.code.Flow;
import dev.postil.check.code.Instruction;
import dev.postil.check.events.Publications;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.readers.Informational;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.StoredAnnotation;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A class has annotations that only a bean's can act on, and no container loads it. */
@RuleInfo(id = "not-a-bean", summary = "Spring never makes the class a bean")
final class NotABean implements Rule<Application> {
  private static final String S = "org.springframework.";

  /** What the names of the annotations start with that do nothing outside a bean. */
  private static final List<String> FOR_BEANS =
      Names.join(
          Names.in(
              S,
              "stereotype.",
              "boot.autoconfigure.",
              "context.",
              "beans.factory.",
              "scheduling.",
              "web.bind.",
              "transaction.",
              "cache.",
              "security.access.",
              "kafka.",
              "amqp.",
              "jms.",
              "messaging."),
          List.of("org.aspectj."));

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    Beans beans = Beans.of(app);
    ClassPath path = app.classPath();
    for (ClassNode type : beans.containers().isEmpty() ? List.<ClassNode>of() : path.own()) {
      if (beans.isAmongTests(type) || !(Types.isConcrete(type) || isAbstractInVain(type, app))) {
        continue;
      }
      if (beans.having(type).isEmpty()) {
        BeanLoss.of(type, app)
            .filter(loss -> isNoBean(type, app))
            .ifPresent(loss -> judge(type, loss, app, verdicts));
      } else {
        judgeHiddenAspect(type, app, verdicts);
      }
    }
  }

  /** Whether an abstract class has a stereotype, and no subclass that could be a bean. */
  private static boolean isAbstractInVain(ClassNode type, Application app) {
    return !type.is(Modifier.INTERFACE)
        && Beans.of(app).hasStereotype(type)
        && app.classPath().subtypes(type).isEmpty();
  }

  /**
   * Whether a class is surely never a bean. Code that hands an object to a library may have it
   * registered or initialised by hand.
   */
  private static boolean isNoBean(ClassNode type, Application app) {
    return (Beans.of(app).isBean(type).isNo() || Beans.of(app).onlyInUnloadedFile(type).isPresent())
        && !app.spring().mayBeWoven(Features.ASPECTS, type)
        && !Injection.mayInjectItself(type, app)
        && !lendsMethods(type, app)
        && type.annotations().stream().noneMatch(each -> mayMakeBeans(each.type(), app.classPath()))
        && app.classPath().concrete(type).stream()
            .flatMap(each -> app.code().creations(each).stream())
            .filter(creation -> !Beans.of(app).isAmongTests(creation.element().type()))
            .allMatch(
                creation ->
                    new Flow(app.code(), app.classPath(), null)
                        .from(creation.body(), creation).exits().stream()
                            .allMatch(exit -> lacksBeanAnnotation(exit, app)));
  }

  /**
   * Whether an object is returned by a configuration's method that nothing calls, as when
   * {@code @Bean} is forgotten.
   */
  private static boolean lacksBeanAnnotation(Instruction exit, Application app) {
    ClassPath path = app.classPath();
    return exit.kind() == Instruction.Kind.RETURN
        && exit.element() instanceof MemberNode method
        && path.isOn(method.type(), S + "context.annotation.Configuration")
        && path.hierarchy(method).size() == 1
        && method.stored().stream().noneMatch(StoredAnnotation::isVisible);
  }

  /** Whether a class is a companion, whose {@code @JvmStatic} methods its outer bean has too. */
  private static boolean lendsMethods(ClassNode type, Application app) {
    return type.uses(Set.of("kotlin.jvm.JvmStatic"))
        && Types.around(type).filter(outer -> !Beans.of(app).isBean(outer).isNo()).isPresent();
  }

  /**
   * Whether an annotation may make its class a bean. A library that Postil does not know may scan
   * for an annotation of its own.
   */
  private static boolean mayMakeBeans(ClassNode annotation, ClassPath path) {
    return !path.isOwn(annotation)
        && Stream.concat(
                FOR_BEANS.stream(),
                Stream.of(
                    "jakarta.",
                    "javax.",
                    S + "core.",
                    S + "boot.",
                    S + "validation.",
                    S + "web.",
                    S + "security.",
                    S + "retry."))
            .noneMatch(annotation.name()::startsWith)
        && Informational.purposeOf(annotation, true, path).isEmpty();
  }

  /**
   * Why a class is no bean, and the mend.
   *
   * @param mayBeMeant whether the author may have wanted it so
   */
  private record Reason(String text, boolean mayBeMeant) {}

  private static Reason reasonFor(ClassNode type, Application app) {
    Beans beans = Beans.of(app);
    Optional<String> file = beans.onlyInUnloadedFile(type);
    if (file.isPresent()) {
      return new Reason(
          "Only %s names it, and nothing is seen to load that file. Import the file."
              .formatted(file.get()),
          true);
    }
    if (beans.containers().stream().anyMatch(each -> each.filtersOut(type))) {
      return new Reason(
          "The filters of the scan leave it out. Change them, or import the class.", true);
    }
    // A server to which the application is deployed as a war does look for servlets' annotations.
    ClassPath path = app.classPath();
    return new Reason(
        mistakeIn(type, app),
        path.isOn(type, BeanLoss.SERVLET_PARTS)
            && path.concrete(path.type(S + "web.WebApplicationInitializer")).stream()
                .anyMatch(path::isOwn));
  }

  private static String mistakeIn(ClassNode type, Application app) {
    Beans beans = Beans.of(app);
    if (beans.isListedInVain(type)) {
      return "Since Boot 3, spring.factories lists no auto-configurations. List it in META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports.";
    }
    if (!beans.hasStereotype(type)) {
      if (app.classPath().isOn(type, BeanLoss.SERVLET_PARTS)) {
        return "An embedded server does not look for this annotation. Add @ServletComponentScan to a configuration class.";
      }
      return app.classPath().isOn(type, Beans.PROPERTIES)
          ? "Nothing registers it. Name it in @EnableConfigurationProperties, or add @ConfigurationPropertiesScan."
          : "It has no stereotype, and no @Bean method or import defines it. Add @Component.";
    }
    if (!Types.isConcrete(type)) {
      return "A scan passes over an abstract class. Remove abstract.";
    }
    if (Types.around(type).isPresent() && !type.is(Modifier.STATIC)) {
      return "A scan passes over an inner class. Make it static.";
    }
    List<String> scanned =
        beans.containers().stream()
            .flatMap(each -> each.scannedPackages().stream())
            .distinct()
            .toList();
    return scanned.isEmpty()
        ? beans.containers().get(0).name() + " scans no package. Add a scan, or import the class."
        : "It lies outside the scan, which covers %s. Move it there, widen the scan, or import it."
            .formatted(String.join(", ", scanned));
  }

  private static void judge(
      ClassNode type, BeanLoss loss, Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    Beans beans = Beans.of(app);
    if (path.isOn(type, BeanLoss.SERVLET_PARTS)
        && !beans.hasStereotype(type)
        && !beans.containers().get(0).isAutoConfigured()) {
      return;
    }
    Reason reason = reasonFor(type, app);
    String cause = "The class is no bean, so %s. %s".formatted(loss.effect(), reason.text());
    // A shared module may serve another application.
    boolean certain = beans.isBesideApplication(type) && loss.isSilent() && !reason.mayBeMeant();
    for (ClassNode level : type.selfAndSupertypes()) {
      // A client may read the mappings of an interface.
      boolean isLost =
          path.isOwn(level)
              && beans.having(level).isEmpty()
              && !(level.is(Modifier.INTERFACE)
                  && !level.uses(path.carriers(Publications.LISTENER)));
      for (ElementNode element : isLost ? level.annotatedElements() : List.<ElementNode>of()) {
        element.annotations().stream()
            .filter(each -> isForBeans(each.type(), path))
            .map(each -> new Use(element, each))
            .forEach(
                use ->
                    verdicts.add(
                        (certain ? use.dead(cause) : use.doubt(cause))
                            .at(type)
                            .withSubject("class")));
      }
    }
  }

  private static boolean isForBeans(ClassNode annotation, ClassPath path) {
    return BeanLoss.SERVLET_PARTS.contains(annotation.name())
        || InjectionPoints.LIFECYCLE.contains(annotation.name())
        || annotation.name().equals(Beans.PROPERTIES)
        || FOR_BEANS.stream().anyMatch(annotation.name()::startsWith)
        || annotation.name().endsWith(".inject.Named")
        || (path.isOwn(annotation)
            && annotation.annotations().stream()
                .anyMatch(meta -> FOR_BEANS.stream().anyMatch(meta.type().name()::startsWith)));
  }

  /**
   * Judges an aspect that is a bean of another declared type. Spring looks for aspects before it
   * makes beans, so it goes by a method's declared type.
   */
  private static void judgeHiddenAspect(ClassNode type, Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    for (Use aspect : path.on(type, Aspects.ASPECT)) {
      List<Bean> beans = Beans.of(app).having(type);
      if (!app.spring().isWoven(type)
          && beans.stream()
              .allMatch(
                  bean ->
                      path.nearest(Types.typeOf(bean.definition()), Aspects.ASPECT).isEmpty())) {
        verdicts.add(
            aspect.dead(
                "Its advice never runs: Spring goes by the type that %s declares, which is no aspect. Declare the aspect's own class there."
                    .formatted(beans.get(0).origin())));
      }
    }
  }
}
