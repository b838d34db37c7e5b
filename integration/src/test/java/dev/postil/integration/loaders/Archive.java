package dev.postil.integration.loaders;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.integration.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The files of a jar, a war or a folder that a test puts together. */
final class Archive {
  private final Map<String, byte[]> files = new LinkedHashMap<>();

  /** The files of a folder or a jar, but for its manifest. */
  static Archive of(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      try (FileSystem jar = FileSystems.newFileSystem(path)) {
        return of(jar.getPath("/"));
      }
    }
    Archive archive = new Archive();
    try (Stream<Path> all = Files.walk(path)) {
      for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
        archive.files.put(path.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    archive.files.remove("META-INF/MANIFEST.MF");
    return archive;
  }

  /** Classes that say, with {@code @Deprecated(since = copy)}, which copy they are. */
  static Archive copy(Path scratch, String copy, String... classes) throws IOException {
    Path folder = Files.createTempDirectory(scratch, copy);
    Path sources = Files.createDirectory(folder.resolve("sources"));
    for (String name : classes) {
      int dot = name.lastIndexOf('.');
      Files.writeString(
          sources.resolve(name.substring(dot + 1) + ".java"),
          "package %s; @Deprecated(since = \"%s\") public class %s {}"
              .formatted(name.substring(0, dot), copy, name.substring(dot + 1)));
    }
    return of(
        Fixtures.compile(folder.resolve("classes"), List.of(), List.of(), sources.toString())
            .get(0));
  }

  /** Postil's library and what it needs, as one jar. */
  static Archive postil() throws IOException {
    Archive all = new Archive();
    for (Class<?> type :
        List.of(AnnotationIndex.class, Search.class, org.objectweb.asm.ClassReader.class)) {
      URL location = type.getProtectionDomain().getCodeSource().getLocation();
      all.add("", of(Path.of(URI.create(location.toString()))));
    }
    all.files.remove("module-info.class");
    return all;
  }

  Archive add(String folder, Archive other) {
    other.files.forEach((name, bytes) -> files.put(folder + name, bytes));
    return this;
  }

  Archive addJar(String name, Archive jar) throws IOException {
    files.put(name, jar.zip());
    return this;
  }

  Archive addJars(String folder, List<Path> jars) throws IOException {
    for (Path jar : jars) {
      files.put(folder + jar.getFileName(), Files.readAllBytes(jar));
    }
    return this;
  }

  Archive addText(String name, String text) {
    files.put(name, text.getBytes(UTF_8));
    return this;
  }

  Archive manifest(String... lines) {
    return addText(
        "META-INF/MANIFEST.MF", "Manifest-Version: 1.0\n" + String.join("\n", lines) + "\n");
  }

  /** As Maven marks what it builds. */
  Archive builtAs(String group, String artifact) {
    return addText("META-INF/maven/%s/%s/pom.properties".formatted(group, artifact), "version=1.0");
  }

  List<String> names() {
    return List.copyOf(files.keySet());
  }

  Path pack(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.write(file, zip());
  }

  Path unpack(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
    return folder;
  }

  /** With an entry for each folder, and nothing compressed, as Boot's launcher needs it. */
  private byte[] zip() throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    files.forEach(
        (name, content) -> {
          for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
            entries.put(name.substring(0, slash + 1), new byte[0]);
          }
          entries.put(name, content);
        });
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> each : entries.entrySet()) {
        CRC32 crc = new CRC32();
        crc.update(each.getValue());
        ZipEntry entry = new ZipEntry(each.getKey());
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(each.getValue().length);
        entry.setCrc(crc.getValue());
        zip.putNextEntry(entry);
        zip.write(each.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
