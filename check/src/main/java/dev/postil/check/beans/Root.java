package dev.postil.check.beans;

import dev.postil.check.path.ClassPath;
import dev.postil.index.model.ClassNode;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** Where an application context starts. */
final class Root {
  final String name;
  final ClassNode start;
  final Set<String> classes = new LinkedHashSet<>();
  final Set<String> packages = new LinkedHashSet<>();
  final Set<String> xmlLocations = new LinkedHashSet<>();

  /** Whether it is also given classes or files that are computed. */
  boolean hasComputedSources;

  /** Whether the kind of its context reads annotations, whatever its sources are. */
  boolean readsAnnotations;

  /** Whether Boot starts it. */
  boolean isOfBoot;

  /** Those of its classes that every start may load into a context without a web server. */
  final Set<String> withoutServer = new HashSet<>();

  Root(String name, ClassNode start) {
    this.name = name;
    this.start = start;
  }

  /** The part of it that gets a web server. */
  Root served() {
    Root served = new Root(name, start);
    classes.stream().filter(each -> !withoutServer.contains(each)).forEach(served.classes::add);
    served.readsAnnotations = readsAnnotations;
    return served;
  }

  /** Adds a text that names a file, a class or a package, as Spring's contexts take them. */
  void addLocations(String text, ClassPath path) {
    for (String each : text.strip().split("[,;\\s]+", -1)) {
      if (each.contains("/") || each.contains(":") || each.endsWith(".xml")) {
        xmlLocations.add(each);
      } else if (!each.isEmpty()) {
        (path.has(each) ? classes : packages).add(each);
      }
    }
  }
}
