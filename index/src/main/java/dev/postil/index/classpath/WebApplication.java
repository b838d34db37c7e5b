package dev.postil.index.classpath;

import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.FolderArchive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Spring Boot jar or a war, packed or not: where its classes are, and its libraries in launch
 * order.
 */
final class WebApplication {
  private static final String BOOT = "BOOT-INF/";
  private static final String WAR = "WEB-INF/";

  private final ArchiveListing listing;
  private final String top;
  private @Nullable NestedApplicationJars own;

  private WebApplication(ArchiveListing listing, String top) {
    this.listing = listing;
    this.top = top;
  }

  /** Null if the archive is neither. */
  static @Nullable WebApplication of(ArchiveListing listing) {
    boolean boot = false;
    boolean war = false;
    for (ArchiveEntry entry : listing.archive().entries()) {
      if (isPartOfOne(entry.name())) {
        boot |= entry.name().startsWith(BOOT);
        war |= entry.name().startsWith(WAR);
      }
    }
    if (!boot && !war) {
      return null;
    }
    return new WebApplication(listing, boot && !(war && isCalledWar(listing)) ? BOOT : WAR);
  }

  /** Whether an entry is a class or a library that only a launcher or a container loads. */
  static boolean isPartOfOne(String name) {
    int top = name.startsWith(BOOT) ? BOOT.length() : name.startsWith(WAR) ? WAR.length() : -1;
    return top > 0
        && (name.startsWith("classes/", top)
            || name.startsWith("lib/", top)
            || name.startsWith("lib-provided/", top));
  }

  private static boolean isCalledWar(ArchiveListing listing) {
    return listing.archive().name().toLowerCase(Locale.ROOT).endsWith(".war");
  }

  String classesFolder() {
    return top + "classes/";
  }

  /** Whether Spring Boot's launcher starts it. The classes at its top are then that launcher. */
  boolean hasBootLauncher() {
    return top.equals(BOOT) || startsBootLauncher(listing);
  }

  static boolean startsBootLauncher(ArchiveListing listing) {
    return listing.manifest().mainClass().startsWith("org.springframework.boot.loader.");
  }

  /** A container never loads the classes at the top of a war; {@code java -jar} does. */
  boolean loadsClassesAtTop() {
    boolean isDeployed =
        listing.resource(WAR + "web.xml") != null
            || !listing.classesUnder(WAR + "classes/").isEmpty();
    return !(isDeployed && isCalledWar(listing) && listing.manifest().mainClass().isEmpty());
  }

  /** The libraries that are on its class path. */
  List<ArchiveEntry> libraries() {
    Map<String, ArchiveEntry> libraries = new LinkedHashMap<>();
    // Boot's launcher takes the two folders of a war together, in the order of the archive.
    boolean together = hasBootLauncher() && !(listing.archive() instanceof FolderArchive);
    for (String folder : List.of(top + "lib/", WAR + "lib-provided/")) {
      for (ArchiveEntry entry : listing.resources()) {
        String name = entry.name();
        if (name.startsWith(top)
            && (isLibrary(name, folder) || (together && isLibrary(name, WAR + "lib-provided/")))) {
          libraries.putIfAbsent(name, entry);
        }
      }
    }
    // Boot follows its index only in an unpacked application, after the jars that it does not list.
    if (listing.archive() instanceof FolderArchive) {
      for (String name :
          SpringBootIndexFiles.itemsOf(SpringBootIndexFiles.linesOf(read("classpath.idx")))) {
        ArchiveEntry listed = libraries.remove(name);
        if (listed != null) {
          libraries.put(name, listed);
        }
      }
    }
    return new ArrayList<>(libraries.values());
  }

  /** A container takes {@code WEB-INF/lib/*.jar} (Servlet 10.5), and Boot any file below. */
  private boolean isLibrary(String name, String folder) {
    if (!name.startsWith(folder)) {
      return false;
    }
    return hasBootLauncher()
        || (name.endsWith(".jar")
            && (folder.endsWith("-provided/") || name.indexOf('/', folder.length()) < 0));
  }

  /** The rule that tells whether this library is one of the application's own modules. */
  ApplicationJarMatcher ownRuleFor(String library) {
    if (own == null) {
      own = new NestedApplicationJars(read(NestedApplicationJars.LAYERS), listing);
    }
    return own.ruleFor(library);
  }

  private byte[] read(String index) {
    return listing.read(listing.resource(top + index));
  }
}
