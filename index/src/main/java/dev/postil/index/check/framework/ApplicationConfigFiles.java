package dev.postil.index.check.framework;

import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.textfile.SpringXml;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The settings in Spring, AspectJ and JUnit files, as {@code scan.ConfigFiles} stored them. */
final class ApplicationConfigFiles {
  private final Set<String> facts = new HashSet<>();
  private final Set<String> xmlFiles = new HashSet<>();
  private final List<ClassPathEntry> classPath;

  /** Folders with no classes, in which a build such as Gradle's keeps a project's resources. */
  private final List<Integer> resourceFolders = new ArrayList<>();

  ApplicationConfigFiles(List<ClassPathEntry> classPath) {
    this.classPath = classPath;
    for (int entry = 0; entry < classPath.size(); entry++) {
      if (classPath.get(entry).segments().isEmpty()
          && !classPath.get(entry).source().endsWith(".jar")) {
        resourceFolders.add(entry);
      }
      for (Map.Entry<String, String> file : classPath.get(entry).configFiles().entrySet()) {
        file.getValue().lines().forEach(facts::add);
        if (file.getKey().endsWith(".xml")) {
          xmlFiles.add(SpringXml.fileName(file.getKey()));
        }
      }
    }
  }

  /** Whether a file of bean definitions has one of the {@linkplain SpringXml#facts facts}. */
  boolean hasXml(String fact) {
    return facts.contains(fact);
  }

  boolean hasXmlFor(int entry) {
    return factsFor(Set.of(entry)).anyMatch("beans:beans"::equals);
  }

  /** The facts of the files that go with the classes of these entries. */
  private Stream<String> factsFor(Set<Integer> entries) {
    return Stream.concat(entries.stream(), resourceFolders.stream())
        .flatMap(entry -> classPath.get(entry).configFiles().values().stream())
        .flatMap(String::lines);
  }

  /** Whether a location names bean definitions that were read. A pattern stands for any of them. */
  boolean wasRead(String location) {
    String name = SpringXml.fileName(location);
    return xmlFiles.contains(name) || (name.contains("*") && name.endsWith(".xml"));
  }

  /** Whether an XML file of these entries imports a file that was not read. */
  boolean importsUnreadFile(Set<Integer> entries) {
    return factsFor(entries)
        .anyMatch(
            fact -> fact.startsWith("import=") && !wasRead(fact.substring("import=".length())));
  }

  boolean hasAopXml(Set<Integer> entries) {
    return factsFor(entries).anyMatch("aop.xml"::equals);
  }

  boolean mayTurnOffClassProxies() {
    return facts.contains("interface-proxies");
  }

  boolean detectsJupiterExtensions() {
    return facts.contains("detects-extensions");
  }
}
