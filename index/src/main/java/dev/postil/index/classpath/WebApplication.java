package dev.postil.index.classpath;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.FolderArchive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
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
  private @Nullable List<String> ownLayer;
  private @Nullable OwnModules builtTogether;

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
    return top.equals(BOOT)
        || listing.manifest().mainClass().startsWith("org.springframework.boot.loader.");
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
    for (String folder : List.of(top + "lib/", WAR + "lib-provided/")) {
      for (ArchiveEntry entry : listing.resources()) {
        if (entry.name().startsWith(top) && isLibrary(entry.name(), folder)) {
          libraries.put(entry.name(), entry);
        }
      }
    }
    // Boot follows its index only in an unpacked application, after the jars that it does not list.
    if (listing.archive() instanceof FolderArchive) {
      for (String name : itemsOf(linesOf("classpath.idx"))) {
        ArchiveEntry listed = libraries.remove(name);
        if (listed != null) {
          libraries.put(name, listed);
        }
      }
    }
    return new ArrayList<>(libraries.values());
  }

  /** A container takes {@code WEB-INF/lib/*.jar} (Servlet 10.5), and Boot all that lies below. */
  private boolean isLibrary(String name, String folder) {
    if (!name.startsWith(folder)) {
      return false;
    }
    boolean isForBoot = hasBootLauncher() || folder.endsWith("-provided/");
    return isForBoot
        ? ArchiveLayout.isArchive(name)
        : (name.endsWith(".jar") && name.indexOf('/', folder.length()) < 0);
  }

  /**
   * Which rule tells whether a library is one of the application's own modules: the layer {@code
   * application} of {@code layers.idx}, or else Maven's coordinates.
   */
  OwnModules ownRuleFor(String library) {
    if (ownLayer == null) {
      List<String> lines = linesOf("layers.idx");
      int start = lines.indexOf("- \"application\":") + 1;
      int end = start;
      while (start > 0 && end < lines.size() && !lines.get(end).endsWith(":")) {
        end++;
      }
      ownLayer = itemsOf(lines.subList(start, end));
      builtTogether = start > 0 ? null : OwnModules.builtWith(listing);
    }
    for (String item : ownLayer) {
      if (item.endsWith("/") ? library.startsWith(item) : library.equals(item)) {
        return OwnModules.ALL;
      }
    }
    return builtTogether != null ? builtTogether : OwnModules.NONE;
  }

  private List<String> linesOf(String index) {
    List<String> lines = new ArrayList<>();
    String text = new String(listing.read(listing.resource(top + index)), UTF_8);
    for (StringTokenizer each = new StringTokenizer(text, "\r\n"); each.hasMoreTokens(); ) {
      lines.add(each.nextToken().strip());
    }
    return lines;
  }

  /** Boot's indexes have lines such as {@code - "BOOT-INF/lib/a.jar"}. */
  private static List<String> itemsOf(List<String> lines) {
    List<String> items = new ArrayList<>();
    for (String line : lines) {
      if (line.startsWith("- \"") && line.endsWith("\"") && line.length() > 3) {
        items.add(line.substring(3, line.length() - 1));
      }
    }
    return items;
  }
}
