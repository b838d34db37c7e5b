package dev.postil.index.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.classpath.PackageRoot;
import dev.postil.index.textfile.SpringXml;
import dev.postil.index.textfile.TextEncoding;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Keeps what the checks need to know of configuration files, one fact to a line. An index is saved
 * and shipped, so no text is copied that could be secret.
 */
final class ConfigFiles {
  /** Larger files are taken for data, and are not read. */
  private static final int MAX_BYTES = 1 << 20;

  private ConfigFiles() {}

  /** The facts of each file that has any, by its name in the archive. */
  static Map<String, String> read(PackageRoot root) {
    Map<String, String> files = new TreeMap<>();
    for (ArchiveEntry entry : root.listing().resources()) {
      String facts = belongsToRoot(root.prefix(), entry.name()) ? factsOf(entry, root) : "";
      if (!facts.isEmpty()) {
        files.put(entry.name(), facts);
      }
    }
    return files;
  }

  /**
   * Whether a file belongs to the root with this prefix. In a Spring Boot jar or a war, those in
   * the outer {@code META-INF} and {@code WEB-INF} do too.
   */
  private static boolean belongsToRoot(String prefix, String name) {
    return name.startsWith(prefix)
        || (prefix.endsWith("-INF/classes/")
            && (name.startsWith("META-INF/") || name.startsWith("WEB-INF/")));
  }

  private static String factsOf(ArchiveEntry entry, PackageRoot root) {
    String name = entry.name();
    if (name.endsWith("META-INF/aop.xml")) {
      return "aop.xml";
    }
    if (name.endsWith(".xml")) {
      String xml = name.endsWith("/pom.xml") ? "" : text(entry, root);
      boolean beans =
          xml.contains("springframework.org/schema/") || xml.contains("<!DOCTYPE beans");
      return beans ? String.join("\n", SpringXml.facts(xml)) : "";
    }
    int file = name.lastIndexOf('/') + 1;
    if (name.startsWith("junit-platform.properties", file)) {
      return overridesDefault(text(entry, root), "autodetection.enabled", "false")
          ? "detects-extensions"
          : "";
    }
    if ((name.startsWith("application", file) || name.startsWith("bootstrap", file))
        && (name.endsWith(".properties") || name.endsWith(".yml") || name.endsWith(".yaml"))) {
      String text = text(entry, root);
      boolean usesInterfaceProxies =
          overridesDefault(text, "proxytargetclass", "true")
              || overridesDefault(text, "aop.auto", "true")
              || (text.contains("aop:") && overridesDefault(text, " auto:", "true"))
              || text.contains("AopAutoConfiguration");
      return usesInterfaceProxies ? "interface-proxies" : "";
    }
    return "";
  }

  private static String text(ArchiveEntry entry, PackageRoot root) {
    return sizeOf(entry) > MAX_BYTES
        ? ""
        : new String(TextEncoding.toUtf8(root.listing().read(entry)), ISO_8859_1);
  }

  private static long sizeOf(ArchiveEntry entry) {
    try {
      return entry.file() == null ? entry.size() : Files.size(entry.file());
    } catch (IOException e) {
      return 0; // Reading it then reports the cause.
    }
  }

  /** Whether a line gives a key, in any of Boot's spellings, a value other than its default. */
  private static boolean overridesDefault(String text, String key, String defaultValue) {
    for (String line :
        text.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").split("\n", -1)) {
      String trimmed = line.strip();
      if (line.contains(key) && !trimmed.startsWith("#") && !trimmed.endsWith(defaultValue)) {
        return true;
      }
    }
    return false;
  }
}
