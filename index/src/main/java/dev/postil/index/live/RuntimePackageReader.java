package dev.postil.index.live;

import static java.util.Objects.requireNonNullElse;

import dev.postil.index.classpath.FileUrls;
import dev.postil.index.textfile.JarManifest;
import dev.postil.instance.GeneratedClassLoader;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/**
 * Reads what the jar or folder of a loaded class says about its package. A {@link Package} cannot
 * tell: of a package in several jars, it has the manifest of the first class that was loaded, and
 * the first {@code package-info} on the path. It is the fallback where the jar or folder cannot be
 * read.
 */
public final class RuntimePackageReader {
  private RuntimePackageReader() {}

  public static String sourceOf(Class<?> type) {
    String url = locationOf(type);
    if (url == null) {
      boolean boot = type.getClassLoader() == null && type.getModule().isNamed();
      return boot ? "jrt:/" + type.getModule().getName() : "";
    }
    return requireNonNullElse(FileUrls.sourceOf(url), url);
  }

  public static JarManifest manifestOf(Class<?> type) {
    Package live = type.getPackage();
    Map<String, @Nullable String> known = new HashMap<>();
    known.put("specification-title", live.getSpecificationTitle());
    known.put("specification-version", live.getSpecificationVersion());
    known.put("specification-vendor", live.getSpecificationVendor());
    known.put("implementation-title", live.getImplementationTitle());
    known.put("implementation-version", live.getImplementationVersion());
    known.put("implementation-vendor", live.getImplementationVendor());
    JarManifest own = ownManifest(type);
    Map<String, String> attributes =
        new HashMap<>(Map.of("sealed", String.valueOf(live.isSealed())));
    known.forEach(
        (key, value) -> {
          String attribute = own == null ? value : own.attribute(live.getName(), key);
          if (attribute != null) {
            attributes.put(key, attribute);
          }
        });
    return new JarManifest(attributes, Map.of());
  }

  /** The annotations of the {@code package-info} beside the class. */
  public static List<Annotation> annotationsOf(Class<?> type) {
    String name = type.getPackageName() + ".package-info";
    String root = type.getModule().isNamed() ? null : rootOf(type);
    Class<?> loaded = Class.forName(type.getModule(), name);
    if (root == null || loaded == null || Objects.equals(locationOf(loaded), locationOf(type))) {
      return List.of(type.getPackage().getAnnotations());
    }
    byte[] classFile = read(root + name.replace('.', '/') + ".class", type);
    return classFile == null
        ? List.of()
        : List.of(GeneratedClassLoader.define(type.getClassLoader(), classFile).getAnnotations());
  }

  /** Null if only the class's loader can tell. */
  private static @Nullable JarManifest ownManifest(Class<?> type) {
    String root = rootOf(type);
    try {
      if (type.getModule().isNamed()) {
        try (InputStream in = type.getModule().getResourceAsStream(JarManifest.ENTRY)) {
          return parse(in == null ? null : in.readAllBytes());
        }
      }
      if (root == null) {
        return null;
      }
      if (root.startsWith("jar:") && open(root) instanceof JarURLConnection jar) {
        return manifestOf(jar, type);
      }
    } catch (IOException e) {
      throw cannotRead(type, e);
    }
    if (root.endsWith("/WEB-INF/classes/") || root.endsWith("/BOOT-INF/classes/")) {
      return parse(
          read(
              root.substring(0, root.lastIndexOf('/', root.length() - "/classes/".length() - 1) + 1)
                  + JarManifest.ENTRY,
              type));
    }
    // The JDK's loaders ignore a folder's manifest. Others, such as those of OSGi, may not.
    ClassLoader loader = type.getClassLoader();
    return loader instanceof URLClassLoader || loader == ClassLoader.getSystemClassLoader()
        ? JarManifest.NONE
        : null;
  }

  /** Asks the connection, because for a folder in a jar it knows to take the outer manifest. */
  private static JarManifest manifestOf(JarURLConnection connection, Class<?> type)
      throws IOException {
    try (JarFile jar = connection.getJarFile()) {
      Manifest manifest = jar.getManifest();
      if (manifest == null) {
        return JarManifest.NONE;
      }
      Map<String, String> attributes = new HashMap<>();
      Attributes section = manifest.getAttributes(type.getPackageName().replace('.', '/') + "/");
      for (Attributes each :
          List.of(manifest.getMainAttributes(), requireNonNullElse(section, new Attributes()))) {
        each.forEach(
            (key, value) ->
                attributes.put(key.toString().toLowerCase(Locale.ROOT), value.toString()));
      }
      return new JarManifest(attributes, Map.of());
    }
  }

  private static JarManifest parse(byte @Nullable [] manifest) {
    return manifest == null ? JarManifest.NONE : JarManifest.parse(manifest, new ArrayList<>());
  }

  private static @Nullable String locationOf(Class<?> type) {
    CodeSource code = type.getProtectionDomain().getCodeSource();
    return code == null || code.getLocation() == null ? null : code.getLocation().toString();
  }

  /**
   * The URL, with a final slash, below which the class lies; null if that is not on this machine.
   */
  private static @Nullable String rootOf(Class<?> type) {
    String url = locationOf(type);
    String source = url == null ? null : FileUrls.sourceOf(url);
    if (url == null || source == null || !new File(source.split("!/", -1)[0]).exists()) {
      return null;
    }
    if (url.endsWith("/")) {
      return url;
    }
    return new File(source).isDirectory()
        ? url + "/"
        : url.startsWith("jar:") ? null : "jar:" + url + "!/";
  }

  private static byte @Nullable [] read(String url, Class<?> type) {
    try (InputStream in = open(url).getInputStream()) {
      return in.readAllBytes();
    } catch (FileNotFoundException absent) {
      return null;
    } catch (IOException e) {
      throw cannotRead(type, e);
    }
  }

  @SuppressWarnings("deprecation") // A loader's URL need not be a legal URI.
  private static URLConnection open(String url) throws IOException {
    URLConnection connection = new URL(url).openConnection();
    connection.setUseCaches(false); // A cached jar would stay open.
    return connection;
  }

  private static UncheckedIOException cannotRead(Class<?> type, IOException cause) {
    return new UncheckedIOException(
        "Cannot read the package of " + type.getName() + " from " + sourceOf(type), cause);
  }
}
