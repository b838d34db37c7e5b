package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Problem;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the loader passes over is a note, and what it can load and the scan cannot is an error. */
class UnusableJarsTest extends LoaderScratch {
  private Path cutShort(String name, String... classes) throws IOException {
    byte[] whole = Files.readAllBytes(copy(name, classes));
    return file(name + ".jar", Arrays.copyOf(whole, whole.length - 30));
  }

  private void assertPassedOver(ClassLoader loader, String jar) {
    AnnotationIndex index = AnnotationIndex.scanPackages(loader, "p");

    assertThat(Copies.in(index, NAMES))
        .isEqualTo(Copies.loadedBy(loader, NAMES))
        .containsExactly("p.A=app");
    assertThat(problems(index))
        .singleElement()
        .asString()
        .startsWith("SKIPPED " + jar)
        .contains("as the JVM leaves it");
  }

  private static void assertStillOpen(ClassLoader loader, String jar) {
    assertThatIllegalStateException()
        .isThrownBy(() -> AnnotationIndex.scanPackages(loader, "p"))
        .withMessageContaining(jar + ": can no longer be read");
    assertThat(Copies.loadedBy(loader, NAMES)).contains("p.B=lib");
  }

  @Test
  void aJarThatTheJvmCannotUseIsANote() throws IOException {
    Path app = copy("app", "p.A");
    for (Path bad :
        List.of(
            file("empty.jar", new byte[0]),
            file("page.jar", text("<html>Not found</html>")),
            cutShort("cut", "other.B"),
            jar("manifest.jar", Copies.of("bad", "other.B"), "Class-Path: a.jar", "no header"))) {
      String name = bad.getFileName().toString();
      assertPassedOver(plain(JDK, bad, app), name);
      assertPassedOver(
          plain(JDK, jar("via-" + name, Copies.of("app", "p.A"), "Class-Path: " + name)), name);
    }
  }

  @Test
  void soIsAUrlIntoSuchAJar() throws IOException {
    URL folder = URI.create("jar:" + file("empty.jar", new byte[0]).toUri() + "!/classes/").toURL();

    assertPassedOver(
        new URLClassLoader(new URL[] {folder, urls(copy("app", "p.A"))[0]}, JDK), "empty.jar");
  }

  @Test
  void soIsALinkToNothing() throws IOException {
    Path classes = folder("classes", Copies.of("app", "p.A"));
    Files.createSymbolicLink(classes.resolve("p/B.class"), dir.resolve("gone"));

    assertPassedOver(plain(JDK, classes), "classes: p/B.class");
  }

  @Test
  void anEmptyJarIsANoteOnAClassPathAndAnErrorWhereItIsNamed() throws IOException {
    Path empty = file("empty.jar", new byte[0]);

    assertThat(AnnotationIndex.builder().asClassPath().add(empty).scan().problems())
        .singleElement()
        .matches(problem -> !problem.isError());
    assertThat(scan(empty).problems()).singleElement().matches(Problem::isError);
  }

  @Test
  void aDamagedJarWithWantedClassesIsAnError() throws IOException {
    ClassLoader loader = plain(JDK, cutShort("cut", "p.B"));

    assertThatIllegalStateException()
        .isThrownBy(() -> AnnotationIndex.scanPackages(loader, "p"))
        .withMessageContaining("cut short");
  }

  @Test
  void aJarThatWasMovedAfterTheLoaderOpenedItIsAnError() throws Exception {
    Path lib = copy("lib", "p.A", "p.B");
    try (URLClassLoader loader = plain(JDK, lib, copy("app", "p.C"))) {
      loader.loadClass("p.A");
      Files.move(lib, dir.resolve("old.jar"));

      assertStillOpen(loader, "lib.jar");
    }
  }

  @Test
  void soIsADeletedOneWithNoResourcesOrBehindAClassPath() throws Exception {
    assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")));
    Path app = jar("app.jar", Copies.of("app", "p.C"), "Class-Path: lib.jar");
    for (Path first : List.of(dir.resolve("lib.jar"), app)) {
      Path lib = jar("lib.jar", Copies.of("lib", "p.A", "p.B"));
      try (URLClassLoader loader = plain(JDK, first)) {
        loader.loadClass("p.A");
        Files.delete(lib);

        assertStillOpen(loader, "lib.jar");
      }
    }
  }

  @Test
  void aReplacedJarIsAnErrorOnlyForTheLoaderThatHasTheOldOne() throws Exception {
    assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")));
    try (URLClassLoader undeployed = plain(JDK, copy("lib", "p.A", "p.B"))) {
      undeployed.loadClass("p.A");
      Path replaced = copy("lib", "p.A");

      assertExact(plain(JDK, replaced), "p.A=lib");
      assertStillOpen(undeployed, "lib.jar");
    }
  }

  @Test
  void aJarThatWasDeletedBeforeItsFirstUseIsNothing() throws IOException {
    ClassLoader loader = plain(JDK, copy("lib", "p.B"), copy("app", "p.A"));
    Files.delete(dir.resolve("lib.jar"));

    assertExact(loader, "p.A=app");
  }
}
