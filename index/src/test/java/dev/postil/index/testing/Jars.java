package dev.postil.index.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs fixtures, and loads them apart from the tests. */
public final class Jars {
  private Jars() {}

  /** The files under a folder by entry name, in name order. The map may be changed. */
  public static Map<String, byte[]> entries(Path folder) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        entries.put(
            folder.relativize(file).toString().replace(File.separatorChar, '/'),
            Files.readAllBytes(file));
      }
    }
    return entries;
  }

  /** Packs a folder, with a manifest of these lines if there are any. */
  public static Path jar(Path file, Path folder, String... manifestLines) throws IOException {
    return Files.write(file, zip(withManifest(entries(folder), manifestLines)));
  }

  /** The entries after a manifest of these lines, if there are any. The map may be changed. */
  public static Map<String, byte[]> withManifest(Map<String, byte[]> entries, String... lines) {
    Map<String, byte[]> all = new LinkedHashMap<>();
    if (lines.length > 0) {
      all.put(
          "META-INF/MANIFEST.MF",
          ("Manifest-Version: 1.0\n" + String.join("\n", lines) + "\n").getBytes(UTF_8));
    }
    all.putAll(entries);
    return all;
  }

  public static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** A loader that sees these paths and the JDK, as an index of them does. */
  public static URLClassLoader loader(List<Path> paths) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path path : paths) {
      urls.add(path.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
  }

  /** The jar or folder that a class of the tests' class path came from. */
  public static Path locationOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
