package dev.postil.check.injection;

import dev.postil.check.model.Library;
import dev.postil.check.path.ClassPath;
import dev.postil.index.model.ClassNode;

/** The containers that inject, known by their classes. */
public final class Containers {
  public static final Library GUICE = new Library("Guice", "com.google.inject.Guice");
  public static final Library WELD = new Library("Weld", "org.jboss.weld.bootstrap.WeldBootstrap");
  public static final Library JERSEY =
      new Library("Jersey", "org.glassfish.jersey.server.ResourceConfig");

  private Containers() {}

  public static boolean hasSpring(ClassPath path) {
    return path.has("org.springframework.beans.factory.BeanFactory");
  }

  /** Whether a container is there that wires at build time, by rules that Postil does not know. */
  public static boolean worksAtBuildTime(ClassPath path) {
    return path.has(
        "io.quarkus.arc.Arc",
        "io.micronaut.context.BeanContext",
        "dagger.Component",
        "io.avaje.inject.BeanScope");
  }

  /** Whether Spring, Guice or CDI is there to inject a class, and nothing else is. */
  public static boolean isAnyFor(ClassNode type, ClassPath path) {
    return !worksAtBuildTime(path)
        && (hasSpring(path) || GUICE.isOn(path) || Cdi.isFor(type, path));
  }
}
