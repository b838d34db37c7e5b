package dev.postil.index.classpath;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.postil.index.Problem;
import dev.postil.index.archive.Archive;
import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.ZipArchive;
import dev.postil.index.error.BadInputException;
import dev.postil.index.error.Problems;
import dev.postil.index.textfile.JarManifest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Where an archive keeps its classes and its libraries, in the order in which they are loaded. */
final class ArchiveLayout {
  private static final List<String> CLASS_FOLDERS =
      List.of("BOOT-INF/classes/", "WEB-INF/classes/");
  private static final List<String> LIBRARY_FOLDERS =
      List.of("BOOT-INF/lib/", "WEB-INF/lib/", "WEB-INF/lib-provided/");

  private final Archive archive;
  private final boolean searched;
  private final List<Problem> problems;
  private final Map<String, List<ArchiveEntry>> classesByFolder = new TreeMap<>();
  private final Map<String, ArchiveEntry> archives = new TreeMap<>();
  private final Map<String, ArchiveEntry> descriptors = new HashMap<>();
  private final JarManifest manifest;

  /** Unless {@code searched}, only what a JVM or a launcher would load counts. */
  ArchiveLayout(Archive archive, boolean searched, List<Problem> problems) {
    this.searched = searched;
    this.archive = archive;
    this.problems = problems;
    List<ArchiveEntry> atTop = new ArrayList<>();
    classesByFolder.put(archive instanceof ZipArchive zip && zip.isJmod() ? "classes/" : "", atTop);
    ArchiveEntry manifestEntry = null;
    for (ArchiveEntry entry : archive.entries()) {
      String name = entry.name();
      if (name.endsWith(".class")) {
        (name.startsWith("-INF/", 4) || name.startsWith("-INF/", 3)
                ? classesFor(name, atTop)
                : atTop)
            .add(entry);
      } else if (isArchive(name)) {
        archives.put(name, entry);
      } else if (name.endsWith(".idx")) {
        descriptors.put(name, entry);
      } else if (name.equalsIgnoreCase(JarManifest.ENTRY)) {
        manifestEntry = entry;
      }
    }
    // The JVM reads no manifest in a folder; a launcher does in an unpacked application.
    boolean counts = archive instanceof ZipArchive || classesByFolder.size() > 1;
    manifest = manifestEntry != null && counts ? readManifest(manifestEntry) : JarManifest.NONE;
  }

  private List<ArchiveEntry> classesFor(String name, List<ArchiveEntry> atTop) {
    for (String folder : CLASS_FOLDERS) {
      if (name.startsWith(folder)) {
        classesByFolder.putIfAbsent(folder, new ArrayList<>());
        return requireNonNull(classesByFolder.get(folder));
      }
    }
    return atTop;
  }

  static boolean isArchive(String name) {
    String extension = name.substring(Math.max(0, name.lastIndexOf('.')));
    return extension.equalsIgnoreCase(".jar")
        || extension.equalsIgnoreCase(".war")
        || extension.equalsIgnoreCase(".ear")
        || extension.equalsIgnoreCase(".jmod");
  }

  static boolean isLibrary(ArchiveEntry entry) {
    for (String folder : LIBRARY_FOLDERS) {
      if (entry.name().startsWith(folder)) {
        return true;
      }
    }
    return false;
  }

  private JarManifest readManifest(ArchiveEntry entry) {
    try {
      List<String> errors = new ArrayList<>();
      List<String> notes = new ArrayList<>();
      JarManifest read = JarManifest.parse(archive.read(entry), errors, notes);
      for (String note : notes) {
        problems.add(Problems.skipped(archive.name(), entry.name(), note));
      }
      for (String error : errors) {
        problems.add(Problems.of(Problem.Kind.DAMAGED, archive.name(), entry.name(), error));
      }
      return read;
    } catch (IOException | BadInputException | OutOfMemoryError e) {
      problems.add(Problems.of(e, archive.name(), entry.name()));
      return JarManifest.NONE;
    }
  }

  JarManifest manifest() {
    return manifest;
  }

  List<PackageRoot> roots() {
    List<PackageRoot> roots = new ArrayList<>();
    for (Map.Entry<String, List<ArchiveEntry>> folder : classesByFolder.entrySet()) {
      String prefix = folder.getKey();
      List<ArchiveEntry> classes = folder.getValue();
      if (prefix.equals("classes/")) {
        classes.removeIf(entry -> !entry.name().startsWith(prefix));
      }
      String source =
          CLASS_FOLDERS.contains(prefix)
              ? archive.nameOf(prefix.substring(0, prefix.length() - 1))
              : archive.name();
      // Spring Boot moves an application's classes, but leaves its META-INF at the top.
      ArchiveEntry index =
          descriptors.getOrDefault(
              prefix + PackageRoot.EMBEDDED_INDEX, descriptors.get(PackageRoot.EMBEDDED_INDEX));
      roots.add(new PackageRoot(archive, prefix, source, manifest, classes, index, searched));
    }
    return roots;
  }

  /**
   * The archives to read as well. Those outside a library folder are mere resources in a jar that
   * has classes, so they count only in a bundle of jars, or a folder that is searched.
   */
  List<ArchiveEntry> libraries() {
    Map<String, ArchiveEntry> ordered = new LinkedHashMap<>();
    for (String name : launchOrder()) {
      if (archives.containsKey(name)) {
        ordered.put(name, archives.get(name));
      }
    }
    for (String folder : LIBRARY_FOLDERS) {
      for (ArchiveEntry entry :
          archive instanceof ZipArchive && !archives.isEmpty()
              ? archive.entries()
              : archives.values()) {
        if (entry.name().startsWith(folder) && archives.containsKey(entry.name())) {
          ordered.put(entry.name(), entry);
        }
      }
    }
    if (searched && (!(archive instanceof ZipArchive) || (ordered.isEmpty() && hasNoClasses()))) {
      ordered.putAll(archives);
    }
    return new ArrayList<>(ordered.values());
  }

  private boolean hasNoClasses() {
    for (List<ArchiveEntry> classes : classesByFolder.values()) {
      if (!classes.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Spring Boot lists its libraries on lines such as {@code - "BOOT-INF/lib/a.jar"}. */
  private List<String> launchOrder() {
    ArchiveEntry list =
        descriptors.getOrDefault(
            "BOOT-INF/classpath.idx", descriptors.get("WEB-INF/classpath.idx"));
    if (list == null) {
      return List.of();
    }
    try {
      return new String(archive.read(list), UTF_8)
          .lines()
          .map(line -> line.strip().replaceAll("^- \"|\"$", ""))
          .toList();
    } catch (IOException | BadInputException | OutOfMemoryError e) {
      problems.add(Problems.of(e, archive.name(), list.name()));
      return List.of();
    }
  }
}
