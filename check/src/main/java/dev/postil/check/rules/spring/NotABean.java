package dev.postil.check.rules.spring;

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
import dev.postil.check.readers.Informational;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A class has annotations that only a bean's can act on, and no container loads it. */
@RuleInfo(id = "not-a-bean", summary = "Spring never makes the class a bean")
final class NotABean implements Rule<Application> {
  private static final String S = "org.springframework.";

  private static final List<String> SERVLET_PARTS =
      Names.standard(
          "servlet.annotation.WebFilter",
          "servlet.annotation.WebServlet",
          "servlet.annotation.WebListener");

  /** An annotation by which Spring calls a bean unasked, and what is lost without that. */
  private record EntryPoint(List<String> annotations, String effect) {}

  private static final List<EntryPoint> ENTRY_POINTS =
      List.of(
          new EntryPoint(
              Names.in(S, "web.bind.annotation.RequestMapping"), "no request reaches it"),
          new EntryPoint(
              Names.in(S, "web.bind.annotation.ExceptionHandler"), "it handles no exception"),
          new EntryPoint(Names.in(S, "scheduling.annotation.Scheduled"), "its jobs never run"),
          new EntryPoint(Names.in(S, "context.event.EventListener"), "it hears no event"),
          new EntryPoint(
              Names.in(S, "messaging.handler.annotation.MessageMapping"), "it receives no message"),
          new EntryPoint(Names.in(S, "context.annotation.Bean"), "its beans are never made"),
          new EntryPoint(List.of(Aspects.ASPECT), "its advice never runs"),
          new EntryPoint(SERVLET_PARTS, "the server never calls it"));

  /** What the names of the annotations start with that do nothing outside a bean. */
  private static final List<String> FOR_BEANS =
      Names.join(
          Names.in(
              S,
              "stereotype.",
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
      if (!Types.isConcrete(type) || beans.isAmongTests(type)) {
        continue;
      }
      boolean stereotype = beans.hasStereotype(type);
      if (beans.having(type).isEmpty()) {
        Optional<EntryPoint> entry =
            ENTRY_POINTS.stream().filter(each -> has(type, each, stereotype, path)).findFirst();
        if ((entry.isPresent() || (stereotype && app.code().creations(type).isEmpty()))
            && isNoBean(type, app)) {
          judge(type, entry, stereotype, app, verdicts);
        }
      } else {
        judgeHiddenAspect(type, app, verdicts);
      }
    }
  }

  /**
   * Whether a class has or inherits an entry point. A class that only implements a mapped interface
   * may be a client's fallback.
   */
  private static boolean has(ClassNode type, EntryPoint entry, boolean stereotype, ClassPath path) {
    if (entry.annotations().equals(SERVLET_PARTS) && path.isInWar(type)) {
      return false;
    }
    return (stereotype ? type.selfAndSupertypes() : Types.superclasses(type))
        .stream()
            .filter(path::isOwn)
            .anyMatch(
                level ->
                    entry.annotations().stream().anyMatch(name -> level.uses(path.carriers(name))));
  }

  /**
   * Whether a class is surely never a bean. Code that hands an object to a library may have it
   * registered or initialised by hand.
   */
  private static boolean isNoBean(ClassNode type, Application app) {
    return Beans.of(app).isBean(type).isNo()
        && !app.spring().mayBeWoven(Features.ASPECTS, type)
        && !app.classPath().isOn(type, S + "beans.factory.annotation.Configurable")
        && type.annotations().stream().noneMatch(each -> mayMakeBeans(each.type(), app.classPath()))
        && app.classPath().concrete(type).stream()
            .flatMap(each -> app.code().creations(each).stream())
            .filter(creation -> !Beans.of(app).isAmongTests(creation.element().type()))
            .allMatch(
                creation ->
                    creation.consumers().stream()
                        .allMatch(each -> each.receiver().origins().contains(creation)));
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

  private static void judge(
      ClassNode type,
      Optional<EntryPoint> entry,
      boolean stereotype,
      Application app,
      List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    Container container = Beans.of(app).containers().get(0);
    List<String> scanned =
        Beans.of(app).containers().stream()
            .flatMap(each -> each.scannedPackages().stream())
            .distinct()
            .toList();
    String why;
    if (stereotype && Types.around(type).isPresent() && !type.is(Modifier.STATIC)) {
      why = "A scan passes over an inner class. Make it static.";
    } else if (stereotype) {
      why =
          scanned.isEmpty()
              ? container.name() + " scans no package. Add a scan, or import the class."
              : "It lies outside the scan, which covers %s. Move it there, widen the scan, or import it."
                  .formatted(String.join(", ", scanned));
    } else if (path.isOn(type, SERVLET_PARTS)) {
      if (!container.isAutoConfigured()) {
        return;
      }
      why =
          "An embedded server does not look for this annotation. Add @ServletComponentScan to a configuration class.";
    } else {
      why = "It has no stereotype, and no @Bean method or import defines it. Add @Component.";
    }
    String cause =
        "The class is no bean, so %s. %s"
            .formatted(entry.map(EntryPoint::effect).orElse("it is injected nowhere"), why);
    // A shared module may serve another application, and a plain class that is missed fails loudly.
    boolean certain =
        Beans.of(app).isBesideApplication(type)
            && (entry.isPresent()
                || !type.interfaces().isEmpty()
                || Types.superclasses(type).size() > 1);
    for (ClassNode level : Types.superclasses(type)) {
      for (ElementNode element :
          path.isOwn(level) && Beans.of(app).having(level).isEmpty()
              ? level.annotatedElements()
              : List.<ElementNode>of()) {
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
    return SERVLET_PARTS.contains(annotation.name())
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
