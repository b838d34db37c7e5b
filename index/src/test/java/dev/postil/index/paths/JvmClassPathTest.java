package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Holds a scan of a jar, and of all that it leads to, to what a class loader finds there. */
class JvmClassPathTest extends LoaderScratch {
  private AnnotationIndex assertAsLoaded(Path jar, String... expected) throws IOException {
    AnnotationIndex index = scan(jar);
    try (URLClassLoader loader = plain(JDK, jar)) {
      assertThat(Copies.in(index, NAMES)).isEqualTo(Copies.loadedBy(loader, NAMES));
      assertExact(loader, expected);
    }
    return index;
  }

  private Path leadingTo(String classPath) throws IOException {
    return jar("app.jar", Copies.of("app", "p.A"), "Class-Path: " + classPath);
  }

  @Test
  void aBootJarThatIsALibraryGivesOnlyTheClassesAtItsTop() throws IOException {
    Map<String, byte[]> entries = Copies.of("top", "p.B");
    entries.put("BOOT-INF/classes/p/C.class", Copies.of("classes", "p.C").get("p/C.class"));
    entries.put("BOOT-INF/lib/lib.jar", Jars.zip(Copies.of("lib", "p.Both")));
    jar("fat.jar", entries);

    assertThat(problems(assertAsLoaded(leadingTo("fat.jar"), "p.A=app", "p.B=top")))
        .singleElement()
        .asString()
        .startsWith("SKIPPED fat.jar: BOOT-INF/classes/p/C.class: is left out");
  }

  @Test
  void anEntryWithASlashAfterItsNameIsAClassUnlessAnotherHasThatName() throws IOException {
    Map<String, byte[]> entries = Copies.of("plain", "p.B");
    Copies.of("slash", "p.A", "p.B").forEach((name, bytes) -> entries.put(name + "/", bytes));

    assertAsLoaded(jar("app.jar", entries), "p.A=slash", "p.B=plain");
  }

  @Test
  void aLibrarysEntriesCountOnlyUnderTheirExactNames() throws IOException {
    Map<String, byte[]> classes = Copies.of("lib", "p.B", "p.Both", "p.C");
    jar(
        "lib.jar",
        Map.of(
            "p\\B.class", classes.get("p/B.class"),
            "./p/Both.class", classes.get("p/Both.class"),
            "classes/p/C.class", classes.get("p/C.class")));

    assertThat(assertAsLoaded(leadingTo("lib.jar"), "p.A=app").problems()).hasSize(2);
  }

  @Test
  void aClassPathIsOfUrlsOfJarsAndFolders() throws IOException {
    copy("lib", "p.B");
    folder("", Copies.of("loose", "p.C"));
    scan(copy("saved", "p.Both")).save(dir.resolve("saved.idx"));

    assertAsLoaded(leadingTo("lib.jar#part p/C.class saved.idx"), "p.A=app", "p.B=lib");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theClassPathOfALinkedLibraryStartsAtTheLink() throws IOException {
    Path stored = jar("store/a.jar", Map.of(), "Class-Path: b.jar");
    jar("store/b.jar", Copies.of("store", "p.B"));
    jar("lib/b.jar", Copies.of("lib", "p.B"));
    Files.createSymbolicLink(dir.resolve("lib/a.jar"), stored);

    assertAsLoaded(leadingTo("lib/a.jar"), "p.A=app", "p.B=lib");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPackageMayBeALinkToAnotherFolderOfTheSameTree() throws IOException {
    Path data = folder("classes/data", Copies.of("data", "p.B", "p.api.Api"));
    Files.createSymbolicLink(dir.resolve("classes/p"), data.resolve("p"));
    Files.createSymbolicLink(data.resolve("p/api/back"), data);

    assertAsLoaded(leadingTo("classes/"), "p.A=app", "p.B=data", "p.api.Api=data");
  }
}
