package dev.postil.index.classpath;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.postil.index.archive.Archive;
import dev.postil.index.archive.Entry;
import dev.postil.index.archive.Zip;
import dev.postil.index.fault.BadInput;
import dev.postil.index.fault.Fault;
import dev.postil.index.text.JarManifest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Where an archive keeps its classes and its libraries, in the order in which they are loaded. */
final class Layout {
  private static final List<String> CLASS_FOLDERS =
      List.of("BOOT-INF/classes/", "WEB-INF/classes/");
  private static final List<String> LIBRARY_FOLDERS =
      List.of("BOOT-INF/lib/", "WEB-INF/lib/", "WEB-INF/lib-provided/");

  private final Archive archive;
  private final boolean searched;
  private final List<Fault> faults;
  private final Map<String, List<Entry>> classesByFolder = new TreeMap<>();
  private final Map<String, Entry> archives = new TreeMap<>();
  private final Map<String, Entry> descriptors = new HashMap<>();
  private final JarManifest manifest;

  /** Unless {@code searched}, only what a JVM or a launcher would load counts. */
  Layout(Archive archive, boolean searched, List<Fault> faults) {
    this.searched = searched;
    this.archive = archive;
    this.faults = faults;
    List<Entry> atTop = new ArrayList<>();
    classesByFolder.put(archive instanceof Zip zip && zip.isJmod() ? "classes/" : "", atTop);
    Entry manifestEntry = null;
    for (Entry entry : archive.entries()) {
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
    boolean counts = archive instanceof Zip || classesByFolder.size() > 1;
    manifest = manifestEntry != null && counts ? readManifest(manifestEntry) : JarManifest.NONE;
  }

  private List<Entry> classesFor(String name, List<Entry> atTop) {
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

  static boolean isLibrary(Entry entry) {
    for (String folder : LIBRARY_FOLDERS) {
      if (entry.name().startsWith(folder)) {
        return true;
      }
    }
    return false;
  }

  private JarManifest readManifest(Entry entry) {
    try {
      List<String> complaints = new ArrayList<>();
      List<String> notes = new ArrayList<>();
      JarManifest read = JarManifest.parse(archive.read(entry), complaints, notes);
      for (String note : notes) {
        faults.add(Fault.skipped(archive.name(), entry.name(), note));
      }
      for (String complaint : complaints) {
        faults.add(new Fault(Fault.Kind.DAMAGED, archive.name(), entry.name(), complaint));
      }
      return read;
    } catch (IOException | BadInput | OutOfMemoryError e) {
      faults.add(Fault.of(e, archive.name(), entry.name()));
      return JarManifest.NONE;
    }
  }

  JarManifest manifest() {
    return manifest;
  }

  List<Root> roots() {
    List<Root> roots = new ArrayList<>();
    for (Map.Entry<String, List<Entry>> folder : classesByFolder.entrySet()) {
      String prefix = folder.getKey();
      List<Entry> classes = folder.getValue();
      if (prefix.equals("classes/")) {
        classes.removeIf(entry -> !entry.name().startsWith(prefix));
      }
      String source =
          CLASS_FOLDERS.contains(prefix)
              ? archive.nameOf(prefix.substring(0, prefix.length() - 1))
              : archive.name();
      // Spring Boot moves an application's classes, but leaves its META-INF at the top.
      Entry index =
          descriptors.getOrDefault(
              prefix + Root.EMBEDDED_INDEX, descriptors.get(Root.EMBEDDED_INDEX));
      roots.add(new Root(archive, prefix, source, manifest, classes, index, searched));
    }
    return roots;
  }

  /**
   * The archives to read as well. Those outside a library folder are mere resources in a jar that
   * has classes, so they count only in a bundle of jars, or a folder that is searched.
   */
  List<Entry> libraries() {
    Map<String, Entry> ordered = new LinkedHashMap<>();
    for (String name : launchOrder()) {
      if (archives.containsKey(name)) {
        ordered.put(name, archives.get(name));
      }
    }
    for (String folder : LIBRARY_FOLDERS) {
      for (Entry entry :
          archive instanceof Zip && !archives.isEmpty() ? archive.entries() : archives.values()) {
        if (entry.name().startsWith(folder) && archives.containsKey(entry.name())) {
          ordered.put(entry.name(), entry);
        }
      }
    }
    if (searched && (!(archive instanceof Zip) || (ordered.isEmpty() && hasNoClasses()))) {
      ordered.putAll(archives);
    }
    return new ArrayList<>(ordered.values());
  }

  private boolean hasNoClasses() {
    for (List<Entry> classes : classesByFolder.values()) {
      if (!classes.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Spring Boot lists its libraries on lines such as {@code - "BOOT-INF/lib/a.jar"}. */
  private List<String> launchOrder() {
    Entry list =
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
    } catch (IOException | BadInput | OutOfMemoryError e) {
      faults.add(Fault.of(e, archive.name(), list.name()));
      return List.of();
    }
  }
}
