package dev.postil.index.check.framework;

import dev.postil.index.ClassName;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.ApplicationOrLibrary;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.Packaging;
import dev.postil.search.SearchMatch;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tells the classes of a Spring application from those of a library, which leaves enabling and
 * configuring features to an application that is not on the path.
 *
 * <p>An application starts at a {@code @SpringBootApplication}, or at a class that makes or
 * auto-configures a context in a jar or folder with a {@code main} method. It has the classes in
 * that jar or folder, and those in the packages that it scans. The own classes and modules of a
 * Boot jar or a war are an application too.
 */
final class SpringApplications {
  private static final String CONTEXT = "org.springframework.context.";
  private static final String BOOT = "org.springframework.boot.";
  private static final List<String> CONTEXT_MAKERS =
      List.of(
          CONTEXT + "annotation.AnnotationConfigApplicationContext",
          CONTEXT + "support.ClassPathXmlApplicationContext",
          CONTEXT + "support.GenericXmlApplicationContext",
          "org.springframework.web.context.support.AnnotationConfigWebApplicationContext",
          BOOT + "SpringApplication",
          BOOT + "builder.SpringApplicationBuilder");

  private final ClassPathQueries path;
  private final Set<Integer> entries = new HashSet<>();
  private final Set<String> packages = new HashSet<>();

  private final BitSet bootClasses;
  private final Set<ClassNode> starts;

  /** An application in a jar or folder with {@code tests} is taken for a test fixture. */
  SpringApplications(ClassPathQueries path, BitSet tests) {
    this.path = path;
    Set<Integer> testEntries = new HashSet<>();
    path.list(tests).forEach(test -> testEntries.add(path.entryOf(test)));
    bootClasses =
        path.filter(
            path.annotatedWith(BOOT + "autoconfigure.EnableAutoConfiguration"),
            type ->
                mayStart(type)
                    && (path.meta().isOn(type, BOOT + "SpringBootConfiguration")
                        || path.hasMainMethodBeside(type)));
    starts = new HashSet<>(path.list(bootClasses));
    for (String maker : CONTEXT_MAKERS) {
      path.references().to(maker).stream()
          .filter(type -> mayStart(type) && path.hasMainMethodBeside(type))
          .filter(type -> !maker.contains("Xml") || path.config().hasXmlFor(path.entryOf(type)))
          .forEach(starts::add);
    }
    List<ClassPathEntry> classPath = path.resolver().table().classPath();
    for (int entry = 0; entry < classPath.size(); entry++) {
      if (classPath.get(entry).ownership() == ApplicationOrLibrary.OWN
          && isPackaged(classPath.get(entry).source())) {
        entries.add(entry);
      }
    }
    for (ClassNode start : starts) {
      boolean merged = isMerged(path.entryOf(start));
      if (!merged) {
        entries.add(path.entryOf(start));
      }
      if (merged || !testEntries.contains(path.entryOf(start))) {
        addScannedPackages(start, merged);
      }
    }
  }

  private static boolean mayStart(ClassNode type) {
    return !KnownFrameworks.isSpringProject(type)
        && (type.ownership() == ApplicationOrLibrary.OWN || !isPackaged(type.source()));
  }

  private static boolean isPackaged(String source) {
    return Packaging.of(source) != Packaging.NONE;
  }

  /** Whether an entry holds Spring too, and so perhaps any library. */
  boolean isMerged(int entry) {
    ClassNode spring = path.resolver().type(CONTEXT + "ApplicationContext");
    return spring.tableId() >= 0 && path.entryOf(spring) == entry;
  }

  private void addScannedPackages(ClassNode start, boolean merged) {
    List<SearchMatch<ElementNode, AnnotationNode>> scans =
        path.declared(start, CONTEXT + "annotation.ComponentScan");
    if (merged || !scans.isEmpty()) {
      packages.add(Descriptors.packageOf(start.name()));
    }
    for (SearchMatch<ElementNode, AnnotationNode> scan : scans) {
      for (String member : List.of("basePackages", "basePackageClasses")) {
        if (scan.annotation().values().get(member) instanceof List<?> items) {
          items.forEach(
              item ->
                  packages.add(
                      item instanceof ClassName type
                          ? Descriptors.packageOf(type.typeName())
                          : item.toString()));
        }
      }
    }
  }

  boolean includes(ClassNode type) {
    if (entries.contains(path.entryOf(type))) {
      return true;
    }
    String name = Descriptors.packageOf(type.name());
    while (!packages.contains(name) && name.contains(".")) {
      name = Descriptors.packageOf(name);
    }
    return packages.contains(name);
  }

  /**
   * Whether a class that starts an application extends one that is missing, which may have a
   * switch.
   */
  boolean lacksSuperclass() {
    return starts.stream()
        .flatMap(start -> start.selfAndSupertypes().stream())
        .anyMatch(each -> !each.exists());
  }

  /** The class path entries that belong to an application as a whole. */
  Set<Integer> entries() {
    return entries;
  }

  /** The classes that enable Boot's auto-configuration. */
  List<ClassNode> bootClasses() {
    return path.list(bootClasses);
  }
}
