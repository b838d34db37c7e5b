package dev.postil.index.live;

import static java.util.Objects.requireNonNullElse;

import dev.postil.index.classpath.FileUrls;
import dev.postil.index.textfile.JarManifest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the jar or folder and the manifest of a loaded class's package. */
public final class LoadedPackages {
  private LoadedPackages() {}

  public static String sourceOf(Class<?> type) {
    CodeSource code = type.getProtectionDomain().getCodeSource();
    if (code == null || code.getLocation() == null) {
      boolean boot = type.getClassLoader() == null && type.getModule().isNamed();
      return boot ? "jrt:/" + type.getModule().getName() : "";
    }
    String url = code.getLocation().toString();
    return requireNonNullElse(FileUrls.sourceOf(url), url);
  }

  /** What the JDK knows of the package; in a named module, what the module's manifest says. */
  public static JarManifest manifestOf(Class<?> type) {
    Package live = type.getPackage();
    JarManifest own = type.getModule().isNamed() ? read(type.getModule()) : JarManifest.NONE;
    Map<String, @Nullable String> known = new HashMap<>();
    known.put("specification-title", live.getSpecificationTitle());
    known.put("specification-version", live.getSpecificationVersion());
    known.put("specification-vendor", live.getSpecificationVendor());
    known.put("implementation-title", live.getImplementationTitle());
    known.put("implementation-version", live.getImplementationVersion());
    known.put("implementation-vendor", live.getImplementationVendor());
    known.put("sealed", String.valueOf(live.isSealed()));
    Map<String, String> attributes = new HashMap<>();
    known.forEach(
        (key, value) -> {
          String attribute = value != null ? value : own.attribute(live.getName(), key);
          if (attribute != null) {
            attributes.put(key, attribute);
          }
        });
    return new JarManifest(attributes, Map.of());
  }

  private static JarManifest read(Module module) {
    try (InputStream in = module.getResourceAsStream(JarManifest.ENTRY)) {
      return in == null
          ? JarManifest.NONE
          : JarManifest.parse(in.readAllBytes(), new ArrayList<>());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the manifest of " + module, e);
    }
  }
}
