package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Problem;
import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLClassLoader;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class ManifestClassPathTest extends Scratch {
  /**
   * Each place has a class of its own, and shares one with every other place, which shows their
   * order.
   */
  private static final List<String> PLACES = List.of("a", "b", "c", "d", "e", "f", "g", "h");

  private static Map<String, byte[]> classesOf(String place) {
    Map<String, byte[]> entries = new HashMap<>();
    for (String other : PLACES) {
      String name = "p/" + (place.compareTo(other) < 0 ? place + other : other + place);
      entries.put(name + ".class", tagged(name, place));
    }
    return entries;
  }

  @Test
  void theIndexHasWhatAClassLoaderLoadsFromWhereItLoadsIt() throws IOException {
    Path absolute = jar("far/f.jar", classesOf("f"));
    Path first =
        jar(
            "a.jar",
            classesOf("a"),
            "Class-Path: lib/b.jar missing.jar  with%20space+.jar\n  d/ g lib/* a.j\n ar "
                + absolute.toUri().toString().replaceAll("(.{40})", "$1\n "));
    jar("lib/b.jar", classesOf("b"), "Class-Path: ../a.jar ./e.jar b.jar");
    jar("with space+.jar", classesOf("c"));
    folder("d", classesOf("d"));
    jar("lib/e.jar", classesOf("e"), "Class-Path: b.jar");
    folder("g", classesOf("g"));
    jar("d/h.jar", classesOf("h"));
    folder("d/deeper", classesOf("h"));
    AnnotationIndex index = scan(first);
    assertThat(index.problems()).noneMatch(Problem::isError);
    assertThat(local(index.sources()))
        .containsExactly("a.jar", "lib/b.jar", "lib/e.jar", "with space+.jar", "d", "far/f.jar");
    try (URLClassLoader loader = Jars.loader(List.of(first))) {
      for (String place : PLACES) {
        for (String entry : classesOf(place).keySet()) {
          String name = entry.replace(".class", "").replace('/', '.');
          String tag = tagOf(index, name);
          try (InputStream in = loader.getResourceAsStream(entry)) {
            assertThat(in == null ? null : in.readAllBytes())
                .as(name)
                .isEqualTo(tag.equals("absent") ? null : classesOf(tag).get(entry));
          }
        }
      }
    }
  }

  @Test
  void aFolderThatAManifestNamedStillGivesItsJarsWhenItIsNamedItself() throws IOException {
    libJar("lib.jar");
    assertClean(scan(appJar("app.jar", "Class-Path: ."), dir));
  }

  @Test
  void aLongChainThatComesBackToItsStartEnds() throws IOException {
    int length = 2000;
    for (int i = 0; i < length; i++) {
      jar(i + ".jar", Map.of(), "Class-Path: " + (i + 1) + ".jar");
    }
    jar(length + ".jar", Shop.classes(), "Class-Path: 0.jar");
    AnnotationIndex index = scan(dir.resolve("0.jar"));
    assertClean(index);
    assertThat(index.sources()).hasSize(length + 1);
  }

  @Test
  void aFileThatIsNoJarIsOnlyANote() throws IOException {
    file("app.properties", text("a=b"));
    assertThat(problems(scan(appJar("app.jar", "Class-Path: app.properties"))))
        .containsExactly("SKIPPED app.properties: is on the class path but is not a jar");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void entriesStartAtTheRealJarAndNotAtALinkToIt() throws IOException {
    libJar("real/lib.jar");
    assertClean(
        scan(
            Files.createSymbolicLink(
                dir.resolve("link.jar"), appJar("real/app.jar", "Class-Path: lib.jar"))));
  }

  @Test
  void whatIsNotALocalFileIsNeverFetched() throws IOException {
    try (ServerSocketChannel server = ServerSocketChannel.open()) {
      server
          .bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
          .configureBlocking(false);
      String host =
          InetAddress.getLoopbackAddress().getHostAddress() + ":" + server.socket().getLocalPort();
      List<String> urls =
          Stream.of(
                  "http://%s/a.jar",
                  "HTTPS://%s/a/",
                  "ftp://%s/a.jar",
                  "jar:http://%s/a.jar!/",
                  "file://%s/a.jar",
                  "//%s/a.jar",
                  "file:////%s/a.jar")
              .map(form -> form.formatted(host))
              .toList();
      libJar("lib.jar");
      AnnotationIndex index =
          scan(appJar("app.jar", "Class-Path: " + String.join(" ", urls) + " lib.jar"));
      assertWhole(index);
      assertThat(problems(index))
          .isEqualTo(
              urls.stream()
                  .map(
                      url ->
                          "SKIPPED app.jar: META-INF/MANIFEST.MF: Class-Path names "
                              + url
                              + ", which is not a local file")
                  .toList());
      assertThat(problems(AnnotationIndex.builder().add(urls.get(0)).scan()))
          .containsExactly(
              "UNREADABLE " + urls.get(0) + ": is not a local file, and Postil fetches nothing");
      assertThat(server.accept()).isNull();
    }
  }
}
