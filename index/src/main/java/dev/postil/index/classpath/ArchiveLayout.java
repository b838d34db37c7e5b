package dev.postil.index.classpath;

import dev.postil.index.Problem;
import dev.postil.index.archive.Archive;
import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.FolderArchive;
import dev.postil.index.archive.ReadBuffers;
import dev.postil.index.archive.ZipArchive;
import dev.postil.index.classpath.InputPath.Origin;
import dev.postil.index.error.BadInputException;
import dev.postil.index.error.InputLimits;
import dev.postil.index.error.Problems;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Where an archive keeps its classes and its other archives, in the order in which they are loaded.
 */
final class ArchiveLayout {
  /** An archive in this one, and how it is to be read. */
  record Inner(ArchiveEntry entry, Origin origin, ApplicationJarMatcher own) {}

  private static final Set<String> JARS = Set.of("jar", "war", "ear", "jmod");

  /** Zip files that may hold classes or jars, though the same extensions have other uses. */
  private static final Set<String> OTHER_ZIPS =
      Set.of(
          "zip", "aar", "rar", "sar", "har", "par", "nar", "kar", "mar", "car", "hpi", "jpi", "nbm",
          "wab", "eba", "esa");

  /** What may hold classes in a form that Postil does not read. */
  private static final Set<String> FOREIGN =
      Set.of("tar", "tgz", "txz", "tbz2", "7z", "apk", "dex", "rpm", "deb");

  /** How much of the zip files among a jar's resources is inflated to see what they hold. */
  private static final long PEEK_BYTES = 32 << 20;

  private final ArchiveListing listing;
  private final Archive archive;
  private final InputPath input;
  private final List<Problem> problems;
  private final List<PackageRoot> roots = new ArrayList<>();
  private final Map<String, Inner> inner = new LinkedHashMap<>();
  private long peeked;

  ArchiveLayout(ArchiveListing listing, InputPath input, List<Problem> problems) {
    this.listing = listing;
    this.archive = listing.archive();
    this.input = input;
    this.problems = problems;
    WebApplication application = input.isSearched() ? WebApplication.of(listing) : null;
    if (application == null && archive instanceof FolderArchive) {
      listing.ignoreManifest();
    }
    boolean isJmod = archive instanceof ZipArchive zip && zip.isJmod();
    if (isJmod) {
      addRoot("classes/", archive.name(), listing.classesUnder("classes/"), true);
    } else if (application != null) {
      addApplication(application);
    } else {
      addRoot("", archive.name(), input.isSearched() ? listing.classes() : classesAtTop(""), true);
    }
    if (input.isSearched() && !isJmod) {
      addOtherArchives(application != null);
    }
  }

  List<PackageRoot> roots() {
    return roots;
  }

  Collection<Inner> innerArchives() {
    return inner.values();
  }

  static boolean isJar(String name) {
    return JARS.contains(extensionOf(name));
  }

  static boolean isArchive(String name) {
    return isJar(name) || OTHER_ZIPS.contains(extensionOf(name));
  }

  private static String extensionOf(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  private void addRoot(String prefix, String source, List<ArchiveEntry> classes, boolean mayBeOwn) {
    roots.add(
        new PackageRoot(
            listing, prefix, source, classes, mayBeOwn && input.own().includes(listing), input));
  }

  private void addApplication(WebApplication application) {
    String folder = application.classesFolder();
    List<ArchiveEntry> atTop = classesAtTop(folder);
    if (!application.loadsClassesAtTop() && !atTop.isEmpty()) {
      skip(atTop, "is left out, as a container leaves it: it is not in " + folder);
      atTop = List.of();
    }
    addRoot("", archive.name(), atTop, !application.hasBootLauncher());
    List<ArchiveEntry> classes = listing.classesUnder(folder);
    if (!classes.isEmpty()) {
      addRoot(folder, archive.nameOf(folder.substring(0, folder.length() - 1)), classes, true);
    }
    for (ArchiveEntry library : application.libraries()) {
      inner.put(
          library.name(),
          new Inner(library, Origin.LIBRARY, application.ownRuleFor(library.name())));
    }
  }

  /**
   * The classes outside {@code BOOT-INF} and {@code WEB-INF}. Others are noted unless they are in
   * {@code loaded}.
   */
  private List<ArchiveEntry> classesAtTop(String loaded) {
    List<ArchiveEntry> atTop = new ArrayList<>(listing.classes().size());
    List<ArchiveEntry> leftOut = new ArrayList<>(0);
    for (ArchiveEntry entry : listing.classes()) {
      if (!WebApplication.isPartOfOne(entry.name())) {
        atTop.add(entry);
      } else if (loaded.isEmpty() || !entry.name().startsWith(loaded)) {
        leftOut.add(entry);
      }
    }
    // In a running application, the launcher's own loader names them.
    if (!leftOut.isEmpty() && input.loadedBy() == null) {
      skip(
          leftOut,
          loaded.isEmpty()
              ? "is left out, as the JVM leaves it: on a class path, only the classes at the top of an executable jar or a war are loaded"
              : "is left out, as the application leaves it: it is not in " + loaded);
    }
    return atTop;
  }

  /** In a jar that has classes, other archives are mere resources. Anywhere else they are read. */
  private void addOtherArchives(boolean isApplication) {
    Map<String, ArchiveEntry> archives = new TreeMap<>();
    List<ArchiveEntry> foreign = new ArrayList<>(0);
    List<String> quarkusFolders = new ArrayList<>(0);
    for (ArchiveEntry entry : listing.resources()) {
      String name = entry.name();
      if (isArchive(name) && !inner.containsKey(name)) {
        archives.put(name, entry);
      } else if (FOREIGN.contains(extensionOf(name))
          || name.contains(".tar.")
          || name.endsWith(".jar.gz")) {
        foreign.add(entry);
      } else if (("/" + name).endsWith("/" + QuarkusApplication.JAR_LIST)) {
        quarkusFolders.add(name.substring(0, name.length() - QuarkusApplication.JAR_LIST.length()));
      }
    }
    boolean isFolder = archive instanceof FolderArchive;
    boolean isBundle =
        isFolder
            || (!isApplication
                && (listing.classes().isEmpty() || !archive.name().endsWith(".jar")));
    for (String folder : isBundle ? quarkusFolders : List.<String>of()) {
      addQuarkusApplication(folder, archives);
    }
    List<ArchiveEntry> leftOut = new ArrayList<>(0);
    for (ArchiveEntry entry : archives.values()) {
      if (isBundle && !(isApplication && WebApplication.isPartOfOne(entry.name()))) {
        inner.putIfAbsent(
            entry.name(),
            new Inner(entry, isJar(entry.name()) ? input.origin() : Origin.LISTED, input.own()));
      } else if (isJar(entry.name())
          || WebApplication.isPartOfOne(entry.name())
          || mayHoldClasses(entry)) {
        leftOut.add(entry);
      }
    }
    if (!leftOut.isEmpty()) {
      skip(
          leftOut,
          "is not read, since it is not on the class path of the archive around it; unpack it to scan it");
    }
    if (isBundle && !foreign.isEmpty()) {
      skip(foreign, "is not read, since it is no zip file; if it holds class files, unpack it");
    }
  }

  /** Most zip files in a jar are data, and a note on them would be noise. */
  private boolean mayHoldClasses(ArchiveEntry entry) {
    peeked += Math.max(0, Math.min(entry.size(), PEEK_BYTES)) + InputLimits.NESTED_ARCHIVE_MINIMUM;
    if (peeked > PEEK_BYTES || !(archive instanceof ZipArchive zip)) {
      return true;
    }
    try {
      return zip.nested(entry, null, new ReadBuffers(), new ArrayList<>()).entries().stream()
          .anyMatch(each -> each.name().endsWith(".class") || isJar(each.name()));
    } catch (IOException | BadInputException noZipFile) {
      return false;
    }
  }

  private void addQuarkusApplication(String folder, Map<String, ArchiveEntry> archives) {
    List<String> files = new ArrayList<>();
    for (String name : archives.keySet()) {
      if (name.startsWith(folder)) {
        files.add(name.substring(folder.length()));
      }
    }
    QuarkusApplication application = new QuarkusApplication();
    byte[] list = listing.read(listing.resource(folder + QuarkusApplication.JAR_LIST));
    List<String> jars = QuarkusApplication.jars(list, files);
    jars.addAll(files);
    for (String jar : jars) {
      ArchiveEntry entry = archives.get(folder + jar);
      if (entry != null) {
        inner.putIfAbsent(
            entry.name(), new Inner(entry, Origin.LIBRARY, application.ownRuleFor(jar)));
      }
    }
  }

  private void skip(List<ArchiveEntry> entries, String why) {
    problems.add(
        Problems.skipped(archive.name(), entries.stream().map(ArchiveEntry::name).toList(), why));
  }
}
