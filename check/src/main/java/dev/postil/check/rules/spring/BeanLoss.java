package dev.postil.check.rules.spring;

import dev.postil.check.advice.Aspects;
import dev.postil.check.beans.Beans;
import dev.postil.check.events.Publications;
import dev.postil.check.injection.Cdi;
import dev.postil.check.injection.Containers;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.lookups.Mentions;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.index.model.ClassNode;
import java.util.List;
import java.util.Optional;

/**
 * What does not happen if a class is no bean.
 *
 * @param isSilent false if the application would not start if it needed the bean
 */
record BeanLoss(String effect, boolean isSilent) {
  private static final String S = "org.springframework.";
  static final List<String> SERVLET_PARTS =
      Names.standard(
          "servlet.annotation.WebFilter",
          "servlet.annotation.WebServlet",
          "servlet.annotation.WebListener");

  /** An annotation by which Spring calls a bean unasked, and what is lost without that. */
  private record EntryPoint(List<String> annotations, String effect) {}

  /** Interfaces by which Spring calls a bean unasked. */
  private static final List<String> CALLBACKS =
      Names.in(
          S,
          "boot.CommandLineRunner",
          "boot.ApplicationRunner",
          "context.ApplicationListener",
          "beans.factory.InitializingBean",
          "web.servlet.config.annotation.WebMvcConfigurer",
          "web.reactive.config.WebFluxConfigurer");

  private static final List<EntryPoint> ENTRY_POINTS =
      List.of(
          new EntryPoint(
              Names.in(S, "web.bind.annotation.RequestMapping"), "no request reaches it"),
          new EntryPoint(
              Names.in(S, "web.bind.annotation.ExceptionHandler"), "it handles no exception"),
          new EntryPoint(Names.in(S, "scheduling.annotation.Scheduled"), "its jobs never run"),
          new EntryPoint(List.of(Publications.LISTENER), "it hears no event"),
          new EntryPoint(
              Names.in(S, "messaging.handler.annotation.MessageMapping"), "it receives no message"),
          new EntryPoint(Names.in(S, "context.annotation.Bean"), "its beans are never made"),
          new EntryPoint(List.of(Aspects.ASPECT), "its advice never runs"),
          new EntryPoint(SERVLET_PARTS, "the server never calls it"));

  /** Empty if the class loses nothing. */
  static Optional<BeanLoss> of(ClassNode type, Application app) {
    ClassPath path = app.classPath();
    boolean stereotype = Beans.of(app).hasStereotype(type);
    for (EntryPoint entry : ENTRY_POINTS) {
      if (has(type, entry.annotations(), stereotype, path)) {
        return Optional.of(new BeanLoss(entry.effect(), Types.isConcrete(type)));
      }
    }
    boolean hasInitializer = has(type, InjectionPoints.POST_CONSTRUCT, false, path);
    boolean isCalledAtStart = hasInitializer || Types.isA(type, CALLBACKS);
    // Whoever reads a file that lists the class makes an object, and calls it by its interfaces.
    boolean isListed =
        Beans.of(app).madeBeforeContainer().contains(type) || path.resources().listsAsService(type);
    boolean isBound = path.isOn(type, Beans.PROPERTIES);
    if (!(stereotype || isCalledAtStart || isBound)
        || !Types.isConcrete(type)
        || (isListed && !hasInitializer)
        || !app.code().creations(type).isEmpty()) {
      return Optional.empty();
    }
    if (isCalledAtStart && (stereotype || isOnlyForSpring(type, app))) {
      return Optional.of(
          new BeanLoss("Spring never calls it", stereotype || path.subtypes(type).isEmpty()));
    }
    if (stereotype) {
      return Optional.of(
          new BeanLoss(
              "it is injected nowhere",
              !type.interfaces().isEmpty() || Types.superclasses(type).size() > 1));
    }
    return isBound ? Optional.of(new BeanLoss("no key is bound to it", false)) : Optional.empty();
  }

  /**
   * Whether nothing but Spring would make an object of a class. Servers and other frameworks call
   * {@code @PostConstruct} methods too, on classes that they know by a supertype or an annotation.
   */
  private static boolean isOnlyForSpring(ClassNode type, Application app) {
    ClassPath path = app.classPath();
    return !path.isInWar(type)
        && !Containers.GUICE.isOn(path)
        && !Cdi.isFor(type, path)
        && !Beans.of(app).madeBeforeContainer().contains(type)
        && !Mentions.of(app).inResources(type.name())
        && type.stored().stream().noneMatch(each -> each.type().matches("(jakarta|javax)\\..*"))
        && (Types.isA(type, CALLBACKS)
            || type.selfAndSupertypes().stream()
                .allMatch(each -> path.isOwn(each) || each.name().startsWith("java.")));
  }

  /**
   * Whether a class has or inherits an entry point. A class that only implements a mapped interface
   * may be a client's fallback.
   */
  private static boolean has(
      ClassNode type, List<String> annotations, boolean stereotype, ClassPath path) {
    if (annotations.equals(SERVLET_PARTS) && path.isInWar(type)) {
      return false;
    }
    boolean interfacesCount = stereotype || annotations.contains(Publications.LISTENER);
    return (interfacesCount ? type.selfAndSupertypes() : Types.superclasses(type))
        .stream()
            .filter(path::isOwn)
            .anyMatch(
                level -> annotations.stream().anyMatch(name -> level.uses(path.carriers(name))));
  }
}
