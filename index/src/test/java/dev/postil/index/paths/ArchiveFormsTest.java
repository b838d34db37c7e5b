package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.testing.Jars;
import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveFormsTest extends Scratch {
  @Test
  void aPlainJarGivesEveryClassWithDefaultsAndInheritance() throws IOException {
    AnnotationIndex index = scan(jar("shop.jar", Shop.classes()));
    assertThat(index.size()).isEqualTo(Shop.classes().size());
    assertThat(index.uses("lib.Audited"))
        .extracting(use -> use.element().id(), use -> use.annotation().value("by"))
        .containsExactly(
            tuple("lib.Base", "all"), tuple("lib.Middle", "all"), tuple("shop.Cart", "all"));
  }

  @Test
  void storedAndZip64EntriesAreReadAlsoAfterALaunchScript() throws IOException {
    for (RawZip zip :
        List.of(
            RawZip.stored(Shop.classes()),
            RawZip.deflated(Shop.classes()),
            RawZip.stored(Shop.classes()).zip64(),
            RawZip.deflated(Shop.classes()).zip64())) {
      assertClean(scan(file("shop.jar", zip.bytes())));
      assertClean(scan(file("shop", join(SCRIPT, zip.bytes()))));
    }
  }

  @Test
  void offsetsMayCountTheLaunchScript() throws IOException {
    assertClean(scan(file("shop.jar", RawZip.deflated(Shop.classes()).bytesAfter(SCRIPT))));
    assertClean(
        scan(file("app.jar", RawZip.stored(application("BOOT-INF")).zip64().bytesAfter(SCRIPT))));
  }

  @Test
  void bytesAfterTheDirectoryAndAJarBeforeItAreIgnoredAsByTheJvm() throws IOException {
    byte[] zip = Jars.zip(Shop.classes());
    assertClean(scan(file("padded.jar", join(zip, new byte[512]))));
    assertClean(
        scan(file("second.jar", join(Jars.zip(Map.of("a/A.class", tagged("a/A", ""))), zip))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"./", "/", "backslashes", "shop-1.0/", "build/classes/java/main/"})
  void carelessPackingChangesNothing(String style) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    Shop.classes()
        .forEach(
            (name, bytes) ->
                entries.put(style.endsWith("/") ? style + name : name.replace('/', '\\'), bytes));
    assertClean(scan(jar("shop.zip", entries)));
  }

  @Test
  void litterIsPassedOverInJarsAndFolders() throws IOException {
    Map<String, byte[]> entries = Shop.classes();
    for (String name :
        List.of(
            "__MACOSX/shop/Cart.class",
            "shop/._Cart.class",
            "._lib.jar",
            ".DS_Store",
            "Thumbs.db",
            "shop/Cart.class~",
            "shop/Cart.java",
            "odd.class/file",
            "jar")) {
      entries.put(name, text("litter"));
    }
    assertClean(scan(folder("classes", entries)));
    entries.put("shop/", new byte[0]);
    entries.put("empty.class/", new byte[0]);
    assertClean(scan(jar("shop.jar", entries)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b.jar",
        "100%25+#[x].jar",
        "a!/b.jar",
        "SHOP.JAR",
        "no-extension",
        "-x.jar",
        "@x.jar",
        "a;b.jar"
      })
  void anyFileNameWillDo(String name) throws IOException {
    Path jar = jar(name, Shop.classes());
    assertClean(scan(jar));
    assertClean(AnnotationIndex.builder().add(jar.toString()).scan());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "IBM437", "windows-1252"})
  void classesWithNamesOutsideAsciiAreKeptApartInAnyCodePage(String charset) throws IOException {
    RawZip zip = new RawZip();
    zip.store("a/Plain.class", tagged("a/Plain", ""));
    for (String name : List.of("a/Ä", "a/Ö")) {
      zip.store("", tagged(name, "")).name = (name + ".class").getBytes(Charset.forName(charset));
    }
    AnnotationIndex index = scan(zip.write(dir.resolve("a.jar")));
    assertThat(Answers.classes(index)).containsExactly("a.Plain", "a.Ä", "a.Ö");
    assertThat(index.problems()).isEmpty();
  }

  @Test
  void aJmodGivesItsClassesAndNotItsOtherSections() throws IOException {
    Map<String, byte[]> entries = Shop.under("classes/", "");
    entries.put("lib/tool.jar", Jars.zip(Map.of("a/A.class", tagged("a/A", ""))));
    entries.put("conf/b/B.class", tagged("b/B", ""));
    assertClean(scan(file("shop.jmod", join(new byte[] {'J', 'M', 1, 0}, Jars.zip(entries)))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"BOOT-INF", "WEB-INF"})
  void anApplicationIsReadStoredDeflatedAndUnpacked(String top) throws IOException {
    Map<String, byte[]> entries = application(top);
    assertClean(scan(file("launch.jar", join(SCRIPT, RawZip.stored(entries).bytes()))));
    for (Path path :
        List.of(
            file("stored", RawZip.stored(entries).bytes()),
            jar("deflated", entries),
            folder("unpacked", entries))) {
      AnnotationIndex index = scan(path);
      assertClean(index);
      String inside = path.getFileName() + (Files.isDirectory(path) ? "/" : "!/") + top;
      assertThat(
              local(
                  index.packages().stream()
                      .map(
                          each -> each.source() + " " + each.implementationVersion().orElse("none"))
                      .toList()))
          .containsExactly(
              inside + "/lib/lib.jar none", inside + "/classes 7", inside + "/classes 7");
    }
  }

  @Test
  void nestedArchivesNeedNoTemporaryFile() throws Exception {
    file("stored.jar", RawZip.stored(application("BOOT-INF")).bytes());
    jar("deflated.ear", Map.of("shop.war", Jars.zip(application("WEB-INF"))));
    assertThat(Report.of(dir, "stored.jar", "deflated.ear"))
        .containsExactly(2 * Shop.classes().size() + " classes");
  }

  @Test
  void aNestedLibraryIsMultiReleaseByItsOwnManifest() throws IOException {
    Map<String, byte[]> versions =
        Map.of(
            "p/A.class",
            tagged("p/A", "base"),
            "META-INF/versions/11/p/A.class",
            tagged("p/A", "11"));
    for (boolean own : List.of(true, false)) {
      byte[] library = Jars.zip(Jars.withManifest(versions, "Multi-Release: " + own));
      Path app = jar("app.jar", Map.of("BOOT-INF/lib/a.jar", library), "Multi-Release: " + !own);
      assertThat(tagOf(scan(app), "p.A")).isEqualTo(own ? "11" : "base");
    }
  }

  @Test
  void whatTheJdksOwnToolsPackIsRead() throws IOException {
    Path classes = folder("classes", Shop.classes());
    Javac.compile(classes, "module shop {}");
    String jar = dir.resolve("shop.jar").toString();
    String jmod = dir.resolve("shop.jmod").toString();
    run("jar", "--create", "--file", jar, "-C", classes.toString(), ".");
    run("jmod", "create", "--class-path", classes.toString(), jmod);
    assertClean(scan(Path.of(jar)));
    assertClean(scan(Path.of(jmod)));
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  @Test
  void anApplicationsLibrariesComeAfterItsClassesInLaunchOrder() throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    for (String name : List.of("a", "b")) {
      entries.put(
          "BOOT-INF/lib/" + name + ".jar",
          Jars.zip(Map.of("p/A.class", tagged("p/A", name), "p/B.class", tagged("p/B", name))));
    }
    entries.put("BOOT-INF/classes/p/A.class", tagged("p/A", "own"));
    assertThat(tagOf(scan(jar("app.jar", entries)), "p.B")).isEqualTo("a");
    entries.put(
        "BOOT-INF/classpath.idx", text("- \"BOOT-INF/lib/b.jar\"\r\n- \"BOOT-INF/lib/a.jar\"\r\n"));
    // Boot's launcher follows the list only where there is no order of entries.
    Path packed = jar("app.jar", entries);
    Path unpacked = folder("app", entries);
    assertThat(List.of(tagOf(scan(packed), "p.A"), tagOf(scan(packed), "p.B")))
        .containsExactly("own", "a");
    assertThat(List.of(tagOf(scan(unpacked), "p.A"), tagOf(scan(unpacked), "p.B")))
        .containsExactly("own", "b");
  }

  @Test
  void aBundleOfArchivesIsOpenedButAJarThatIsAResourceIsNot() throws IOException {
    Path ear = jar("deploy/shop.ear", Map.of("shop.war", Jars.zip(application("WEB-INF"))));
    assertClean(scan(ear));
    assertClean(scan(ear.getParent()));
    Map<String, byte[]> resource =
        Map.of("agent.jar", Jars.zip(Map.of("a/A.class", tagged("a/A", ""))));
    Map<String, byte[]> entries = Shop.classes();
    entries.putAll(resource);
    AnnotationIndex withResource = scan(jar("shop.jar", entries));
    assertWhole(withResource);
    assertThat(problems(withResource))
        .containsExactly(
            "SKIPPED shop.jar: agent.jar: is not read, since it is not on the class path of the archive around it; unpack it to scan it");
    entries = application("BOOT-INF");
    entries.put("BOOT-INF/lib/resources.jar", Jars.zip(resource));
    assertClean(scan(jar("app.jar", entries)));
  }

  @Test
  void ofTwoClassesWithOneNameTheIndexHasTheOneThatLoads() throws Exception {
    RawZip twice = RawZip.stored(Shop.under("", "lib/"));
    twice.store("p/A.class", tagged("p/A", "earlier entry"));
    twice.store("p/A.class", tagged("p/A", "later entry"));
    Path first = twice.write(dir.resolve("twice.jar"));
    Path second = jar("other.jar", Map.of("p/A.class", tagged("p/A", "other jar")));
    for (List<Path> path : List.of(List.of(first, second), List.of(second, first))) {
      AnnotationIndex index = AnnotationIndex.scan(path);
      try (URLClassLoader loader = Jars.loader(path)) {
        assertThat(loader.loadClass("p.A").getAnnotations()[0].toString())
            .contains(tagOf(index, "p.A"));
      }
      assertThat(Answers.classes(index)).containsOnlyOnce("p.A");
    }
  }

  @Test
  void aClassUnderAnotherPathIsLeftOutWithANote() throws IOException {
    Map<String, byte[]> entries = Shop.classes();
    entries.put("samples/a/A.class", tagged("a/A", ""));
    AnnotationIndex index = scan(jar("shop.jar", entries));
    assertWhole(index);
    assertThat(problems(index))
        .containsExactly(
            "SKIPPED shop.jar: samples/a/A.class: is left out, as the JVM leaves it: its path is not its class's name");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Multi-Release: true", "multi-release: TRUE", "Multi-Release: false", "A: b"})
  void eachReleaseSeesTheVersionThatJarFileGives(String line) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>(Map.of("p/A.class", tagged("p/A", "base")));
    for (String version : List.of("7", "8", "11", "21", "99", "012", "x")) {
      entries.put("META-INF/versions/" + version + "/p/A.class", tagged("p/A", version));
    }
    entries.put("META-INF/versions/12/p/B.class", tagged("p/B", "12"));
    Path jar = jar("a.jar", entries, line);
    Path saved = dir.resolve("all.idx");
    scan(jar).save(saved);
    for (int release : new int[] {8, 9, 11, 12, 17, 21, 25, 99}) {
      for (Path path : List.of(jar, saved)) {
        assertVersions(jar, release, AnnotationIndex.builder().add(path).release(release).scan());
      }
    }
    assertVersions(jar, Runtime.version().feature(), scan(jar));
    assertVersions(jar, Runtime.version().feature(), AnnotationIndex.open(saved));
  }

  private static void assertVersions(Path jar, int release, AnnotationIndex index)
      throws IOException {
    try (JarFile file =
        new JarFile(jar.toFile(), false, ZipFile.OPEN_READ, Runtime.Version.parse("" + release))) {
      for (String name : List.of("A", "B")) {
        JarEntry entry = file.getJarEntry("p/" + name + ".class");
        String expected =
            entry == null
                ? "absent"
                : entry.getRealName().startsWith("p/")
                    ? "base"
                    : entry.getRealName().split("/", -1)[2];
        assertThat(tagOf(index, "p." + name)).as("release %d", release).isEqualTo(expected);
      }
    }
  }
}
