package dev.postil.index.classpath;

import dev.postil.index.archive.ArchiveEntry;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.Properties;
import java.util.Set;

/** Tells whether a jar is one of the application's own modules, or a library. */
public final class ApplicationJarMatcher {
  public static final ApplicationJarMatcher ALL = new ApplicationJarMatcher(Set.of(), true, false);
  public static final ApplicationJarMatcher NONE =
      new ApplicationJarMatcher(Set.of(), false, false);
  static final String MAVEN = "META-INF/maven/";

  /**
   * The application's Maven coordinates, each as {@code GROUP/VERSION} and as {@code GROUP/}, which
   * spares reading the files of other groups.
   */
  private final Set<String> coordinates;

  private final boolean all;
  private final boolean learns;

  private ApplicationJarMatcher(Set<String> coordinates, boolean all, boolean learns) {
    this.coordinates = coordinates;
    this.all = all;
    this.learns = learns;
  }

  /** The jars whose {@code pom.properties} has the group and the version of this archive's. */
  static ApplicationJarMatcher builtWith(ArchiveListing application) {
    ApplicationJarMatcher modules = stillUnknown();
    modules.application().includes(application);
    return modules;
  }

  /** As {@link #builtWith}, for the jars that are later given to {@link #application}. */
  static ApplicationJarMatcher stillUnknown() {
    return new ApplicationJarMatcher(new HashSet<>(), false, false);
  }

  /** Includes every jar, and adds its coordinates to these. */
  ApplicationJarMatcher application() {
    return new ApplicationJarMatcher(coordinates, true, true);
  }

  boolean includes(ArchiveListing jar) {
    if (!learns && coordinates.isEmpty()) {
      return all;
    }
    for (ArchiveEntry entry : jar.resources()) {
      String name = entry.name();
      if (name.startsWith(MAVEN) && name.endsWith("/pom.properties")) {
        String group = name.substring(MAVEN.length(), name.indexOf('/', MAVEN.length()) + 1);
        if (learns) {
          coordinates.add(group);
          coordinates.add(group + versionIn(jar.read(entry)));
        } else if (coordinates.contains(group)
            && coordinates.contains(group + versionIn(jar.read(entry)))) {
          return true;
        }
      }
    }
    return all;
  }

  private static String versionIn(byte[] pomProperties) {
    Properties properties = new Properties();
    try {
      properties.load(new ByteArrayInputStream(pomProperties));
    } catch (IOException | IllegalArgumentException notProperties) {
      return "?";
    }
    return properties.getProperty("version", "?");
  }
}
