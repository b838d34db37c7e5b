package dev.postil.integration.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs an application in Spring Boot's layout, uncompressed and without the launcher. */
final class BootJar {
  private BootJar() {}

  static Path write(Path jar, String startClass, Path classes, List<Path> libraries)
      throws IOException {
    try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      String manifest = "Manifest-Version: 1.0\nStart-Class: " + startClass + "\n\n";
      store(zip, "META-INF/MANIFEST.MF", manifest.getBytes(UTF_8));
      for (Path file : Case.filesIn(classes)) {
        String name = classes.relativize(file).toString().replace(File.separatorChar, '/');
        store(zip, "BOOT-INF/classes/" + name, Files.readAllBytes(file));
      }
      for (Path library : libraries) {
        store(zip, "BOOT-INF/lib/" + library.getFileName(), Files.readAllBytes(library));
      }
    }
    return jar;
  }

  private static void store(ZipOutputStream zip, String name, byte[] bytes) throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    ZipEntry entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(bytes.length);
    entry.setCrc(checksum.getValue());
    zip.putNextEntry(entry);
    zip.write(bytes);
  }
}
