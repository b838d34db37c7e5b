package dev.postil.check;

import dev.postil.check.build.BuildFacts;
import dev.postil.check.path.ClassPath;
import dev.postil.index.model.ClassNode;
import dev.postil.index.store.ApplicationOrLibrary;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.Packaging;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The classes that a check reports on. The rules read the others too. */
final class Scope {
  private final ClassPath path;
  private final Settings settings;
  private final BuildFacts build;
  private final Map<String, Boolean> excluded = new HashMap<>();

  Scope(ClassPath path, Settings settings, BuildFacts build) {
    this.path = path;
    this.settings = settings;
    this.build = build;
  }

  /** The own classes that were asked for, excluded or not. */
  List<ClassNode> askedFor() {
    return path.own().stream()
        .filter(type -> type.resolver().table().isReported(type.tableId()))
        .filter(type -> build.reports().test(type.source()))
        .toList();
  }

  List<ClassNode> classes() {
    return askedFor().stream().filter(this::includes).toList();
  }

  /** Whether the own jars and folders are the modules of an application, and not just some jars. */
  boolean isOneApplication() {
    return build.isBuild()
        || isPackaged()
        || entries().anyMatch(entry -> entry.ownership() != ApplicationOrLibrary.OWN);
  }

  /** Whether the path has a Boot jar or a war. */
  boolean isPackaged() {
    return entries().anyMatch(entry -> Packaging.of(entry.source()) != Packaging.NONE);
  }

  private Stream<ClassPathEntry> entries() {
    return path.queries().resolver().table().classPath().stream();
  }

  boolean includes(ClassNode type) {
    return includes(type.name(), type.source());
  }

  /** Whether the element of this id, or the class or package of this name, is reported on. */
  boolean includes(String element, String source) {
    return build.reports().test(source)
        && (settings.exclusions().isEmpty()
            || !excluded.computeIfAbsent(
                element.split("#", 2)[0],
                name -> settings.exclusions().stream().anyMatch(each -> each.covers(name))));
  }
}
