package dev.postil.check.path;

import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.store.ApplicationOrLibrary;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.ClassTable;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Tells the application's classes from libraries that were named as if they were its own: jars
 * beside it, and those merged into it.
 */
final class OwnClasses {
  /** The packages of the libraries that rules know, and of those that come with them. */
  private static final List<String> LIBRARIES =
      List.of(
          "ch.qos.",
          "com.fasterxml.",
          "com.google.common.",
          "com.google.gson.",
          "com.google.inject.",
          "io.dropwizard.",
          "io.github.resilience4j.",
          "io.micrometer.",
          "io.micronaut.",
          "io.quarkus.",
          "io.smallrye.",
          "jakarta.",
          "javax.",
          "junit.",
          "kotlin.",
          "org.apache.catalina.",
          "org.aspectj.",
          "org.eclipse.jetty.",
          "org.glassfish.",
          "org.hibernate.",
          "org.jboss.",
          "org.junit.",
          "org.mockito.",
          "org.slf4j.",
          "org.testng.",
          "tools.jackson.");

  private OwnClasses() {}

  static BitSet of(ClassResolver resolver) {
    ClassTable table = resolver.table();
    BitSet own = new BitSet();
    for (int index = 0; index < table.classPath().size(); index++) {
      ClassPathEntry entry = table.classPath().get(index);
      if (entry.ownership() == ApplicationOrLibrary.OWN) {
        int first = table.firstIdOfEntry(index);
        List<ClassNode> classes =
            IntStream.range(first, first + table.sizeOfEntry(index))
                .filter(table::isFound)
                .mapToObj(resolver::type)
                .toList();
        classes.stream().filter(filter(entry, classes)).forEach(type -> own.set(type.tableId()));
      }
    }
    return own;
  }

  /**
   * Tests which classes of an entry are own. In a jar that holds a known library, only the packages
   * around its main class are own.
   */
  private static Predicate<ClassNode> filter(ClassPathEntry entry, List<ClassNode> classes) {
    if (!entry.source().endsWith(".jar") || classes.stream().noneMatch(OwnClasses::isOfLibrary)) {
      return type -> true;
    }
    String[] main = entry.manifest().mainClass().split("\\.", -1);
    String top = main.length < 2 ? "" : main[0] + "." + (main.length < 3 ? "" : main[1] + ".");
    return type -> type.name().startsWith(top) && !isOfLibrary(type);
  }

  private static boolean isOfLibrary(ClassNode type) {
    return KnownFrameworks.isSpringProject(type)
        || LIBRARIES.stream().anyMatch(type.name()::startsWith);
  }
}
