package dev.postil.index.paths;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.testing.Jars;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;

/** A test that lays class paths out in a folder of its own. */
abstract class Scratch {
  static final String MANIFEST = "META-INF/MANIFEST.MF";
  static final byte[] SCRIPT = text("#!/bin/sh\nexec java -jar \"$0\" \"$@\"\n");

  @TempDir Path dir;

  Path file(String name, byte[] content) throws IOException {
    Path file = dir.resolve(name);
    Files.createDirectories(file.getParent());
    // Some file systems flush a file that is overwritten, and tests do that thousands of times.
    Files.deleteIfExists(file);
    return Files.write(file, content);
  }

  Path jar(String name, Map<String, byte[]> entries, String... manifestLines) throws IOException {
    return file(name, Jars.zip(Jars.withManifest(entries, manifestLines)));
  }

  Path folder(String name, Map<String, byte[]> entries) throws IOException {
    for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
      file(name + "/" + entry.getKey(), entry.getValue());
    }
    return Files.createDirectories(dir.resolve(name));
  }

  Path appJar(String name, String... manifestLines) throws IOException {
    return jar(name, Shop.under("", "shop/"), manifestLines);
  }

  Path libJar(String name, String... manifestLines) throws IOException {
    return jar(name, Shop.under("", "lib/"), manifestLines);
  }

  /** The index has what a plain jar of the shop has, and nothing went wrong. */
  void assertClean(AnnotationIndex index) throws IOException {
    assertThat(index.problems()).isEmpty();
    assertWhole(index);
  }

  void assertWhole(AnnotationIndex index) throws IOException {
    assertThat(Answers.contents(index)).isEqualTo(Shop.clean(dir));
  }

  /** The problems, with this folder's name taken out. */
  List<String> problems(AnnotationIndex index) {
    return local(Answers.problems(index));
  }

  List<String> local(List<String> lines) {
    return lines.stream()
        .map(line -> line.replace(dir + File.separator, "").replace('\\', '/'))
        .toList();
  }

  /** The files of this folder that the JVM holds open, where the system tells that. */
  List<String> openFiles() throws IOException {
    List<String> open = new ArrayList<>();
    for (File descriptor : requireNonNullElse(new File("/proc/self/fd").listFiles(), new File[0])) {
      open.add(descriptor.getCanonicalPath());
    }
    String folder = dir.toRealPath().toString();
    return open.stream().filter(file -> file.startsWith(folder)).toList();
  }

  static AnnotationIndex scan(Path... paths) {
    return AnnotationIndex.scan(List.of(paths));
  }

  /** The shop as Spring Boot lays it out under {@code BOOT-INF} or {@code WEB-INF}. */
  static Map<String, byte[]> application(String top) throws IOException {
    Map<String, byte[]> entries = Shop.under(top + "/classes/", "shop/");
    entries.put(top + "/lib/lib.jar", Jars.zip(Shop.under("", "lib/")));
    return Jars.withManifest(entries, "Implementation-Version: 7");
  }

  /** An empty class with a {@code lib.Tag} of this value. */
  static byte[] tagged(String internalName, String tag) {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(52, 1, internalName, null, "java/lang/Object", null);
    var annotation = writer.visitAnnotation("Llib/Tag;", true);
    annotation.visit("value", tag);
    annotation.visitEnd();
    return writer.toByteArray();
  }

  static String tagOf(AnnotationIndex index, String type) {
    return index
        .element(type)
        .map(each -> each.annotations().get(0).value("value", String.class))
        .orElse("absent");
  }

  static byte[] text(String text) {
    return text.getBytes(UTF_8);
  }

  static byte[] join(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }
}
