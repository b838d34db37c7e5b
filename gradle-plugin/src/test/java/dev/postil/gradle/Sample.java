package dev.postil.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A copy of a project in {@code src/it}, with its versions filled in. */
record Sample(Path root) {
  static final String INDEX = "META-INF/postil.idx";

  static Sample copy(String name, Path root) throws IOException {
    return copy(name, root, Map.of());
  }

  static Sample copy(String name, Path root, Map<String, String> versions) throws IOException {
    Path original = Path.of("src/it", name);
    Sample sample = new Sample(root);
    try (Stream<Path> files = Files.walk(original)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String text = Files.readString(file).replace("@postil.version@", LocalRepository.VERSION);
        for (Map.Entry<String, String> version : versions.entrySet()) {
          text = text.replace("@" + version.getKey() + ".version@", version.getValue());
        }
        sample.write(original.relativize(file).toString(), text);
      }
    }
    return sample;
  }

  Path file(String name) {
    return root.resolve(name);
  }

  String read(String name) throws IOException {
    return Files.readString(file(name));
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    Files.writeString(file(name), text);
  }

  void append(String name, String text) throws IOException {
    write(name, read(name) + "\n" + text + "\n");
  }

  void edit(String name, String was, String now) throws IOException {
    assertThat(read(name)).contains(was);
    write(name, read(name).replace(was, now));
  }

  byte @Nullable [] entry(String archive, String name) throws IOException {
    try (ZipFile zip = new ZipFile(file(archive).toFile())) {
      ZipEntry entry = zip.getEntry(name);
      return entry == null ? null : zip.getInputStream(entry).readAllBytes();
    }
  }

  /** The classes that an index in an archive holds. */
  List<String> indexedClasses(String archive, String name) throws IOException {
    return AnnotationIndex.open(new ByteArrayInputStream(entry(archive, name))).classes().stream()
        .map(IndexedElement::id)
        .toList();
  }
}
