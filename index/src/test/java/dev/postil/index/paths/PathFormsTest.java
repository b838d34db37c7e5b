package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.IndexedElement;
import dev.postil.index.classpath.PathArguments;
import dev.postil.index.testing.Jars;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathFormsTest extends Scratch {
  private static AnnotationIndex scanText(String... arguments) {
    IndexBuilder builder = AnnotationIndex.builder();
    Stream.of(arguments).forEach(builder::add);
    return builder.scan();
  }

  @Test
  void aFolderMayBeAtAboveOrBelowThePackages() throws IOException {
    Path classes = folder("target/classes", Shop.classes());
    assertClean(scan(classes));
    assertClean(scan(classes.getParent()));
    assertClean(scan(classes.resolve("shop"), classes.resolve("lib")));
  }

  @Test
  void aFolderGivesItsClassesAndThenItsJarsInNameOrder() throws IOException {
    libJar("all/z/lib.JAR");
    jar("all/b.jar", Map.of());
    jar("all/a.war", Map.of());
    AnnotationIndex index = scan(folder("all", Shop.under("", "shop/")));
    assertClean(index);
    assertThat(local(index.sources()))
        .containsExactly("all", "all/a.war", "all/b.jar", "all/z/lib.JAR");
  }

  @Test
  void jarsInAFolderMayBeTakenForResources() throws IOException {
    jar("classes/agent.jar", Map.of("a/A.class", tagged("a/A", "")));
    Path classes = folder("classes", Shop.under("", "shop/"));
    assertClean(AnnotationIndex.builder().add(classes).asClassPath().add(libJar("lib.jar")).scan());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aNameThatTheLocaleCannotSpellIsNotCalledMissing() throws Exception {
    file("paths.txt", text("café.jar"));
    assertThat(Report.of(dir, "@paths.txt"))
        .containsExactly(
            "UNREADABLE caf?.jar: has letters that file names cannot have in this locale; try LC_ALL=C.UTF-8",
            "0 classes");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFileWhoseNameDoesNotDecodeIsNotTakenForAnother() throws IOException {
    // As text, the byte FF becomes U+FFFD, and that is encoded as itself or as a question mark.
    List<String> classes = new ArrayList<>();
    for (String name : List.of("FF", "EF%BF%BD", "3F")) {
      String type = name.substring(0, 2);
      Files.write(inFolder(name + ".class"), tagged("Loose" + type, ""));
      Files.write(
          inFolder(name + ".jar"),
          Jars.zip(Map.of("Packed" + type + ".class", tagged("Packed" + type, ""))));
      classes.addAll(List.of("Loose" + type, "Packed" + type));
    }

    assertThat(scan(dir).classes())
        .map(IndexedElement::id)
        .containsExactlyInAnyOrderElementsOf(classes);
    assertThat(scan(inFolder("FF.jar")).classes())
        .map(IndexedElement::id)
        .containsExactly("PackedFF");
  }

  private Path inFolder(String hexName) {
    return Path.of(URI.create(dir.toUri() + "%" + hexName));
  }

  @Test
  void textThatIsNoPathIsAProblem() {
    assertThat(problems(scanText("a\0.jar")))
        .singleElement()
        .asString()
        .startsWith("UNREADABLE a\0.jar: is no path on this system: ");
  }

  @Test
  void classFilesMayBeNamedOneByOneWhateverTheyAreCalled() throws IOException {
    List<Path> files = new ArrayList<>();
    for (byte[] each : Shop.classes().values()) {
      files.add(file(files.size() + (files.size() % 2 == 0 ? ".class" : ""), each));
    }
    assertClean(AnnotationIndex.scan(files));
  }

  @Test
  void pathsMayBeOnAnotherFileSystem() throws IOException {
    Map<String, byte[]> entries = Shop.under("classes/", "shop/");
    entries.put("classes/application.properties", text("shop.name=Acme\n"));
    entries.put("lib.jar", Jars.zip(Shop.under("", "lib/")));
    try (FileSystem zip = FileSystems.newFileSystem(jar("outer.zip", entries))) {
      assertClean(scan(zip.getPath("/classes"), zip.getPath("/lib.jar")));
    }
  }

  @Test
  void aModuleOfTheJdkHasTheClassesThatItsReaderLists() throws IOException {
    try (ModuleReader reader = ModuleFinder.ofSystem().find("java.sql").orElseThrow().open()) {
      List<String> expected =
          reader
              .list()
              .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
              .map(name -> name.replace(".class", "").replace('/', '.'))
              .sorted()
              .toList();
      for (String form : List.of("jrt:/java.sql", "jrt:/java.sql/", "jrt:java.sql")) {
        assertThat(Answers.classes(scanText(form))).isEqualTo(expected);
      }
    }
    assertThat(scanText("jrt:/java.sql" + File.pathSeparator + "jrt:/java.prefs").sources())
        .containsExactly("jrt:/java.sql", "jrt:/java.prefs");
    assertThat(problems(scanText("jrt:/nope")))
        .containsExactly("UNREADABLE jrt:/nope: the running JDK has no such module");
    assertThat(PathArguments.expand("jrt:/", new ArrayList<>()))
        .hasSameSizeAs(ModuleFinder.ofSystem().findAll());
  }

  @Test
  void aClassPathStringMayHaveEmptyPartsAndEitherSeparator() throws IOException {
    for (String separator : List.of(File.pathSeparator, ";")) {
      assertClean(
          scanText(
              String.join(
                  separator,
                  "",
                  appJar("a.jar").toString(),
                  "",
                  libJar("b c.jar").toString(),
                  "")));
    }
  }

  @Test
  void whatIsMissingOrNoJarIsANoteInAClassPathAndAnErrorByItself() throws IOException {
    String pom = file("a.pom", text("<project/>")).toString();
    String gone = dir.resolve("gone").toString();
    AnnotationIndex index =
        scanText(
            String.join(File.pathSeparator, gone, pom, jar("shop.jar", Shop.classes()).toString()));
    assertWhole(index);
    assertThat(problems(index))
        .containsExactly(
            "SKIPPED gone: is on the class path but does not exist",
            "SKIPPED a.pom: is on the class path but is not a jar");
    assertThat(problems(scanText(gone, pom)))
        .containsExactly(
            "UNREADABLE gone: no such file or folder",
            "DAMAGED a.pom: is not a jar, a class file or a saved index");
  }

  @ParameterizedTest
  @ValueSource(strings = {"*", "*.jar"})
  void aWildcardGivesTheJarsOfOneFolder(String wildcard) throws IOException {
    libJar("libs/b.JAR");
    appJar("libs/a.jar");
    file("libs/._a.jar", text("litter"));
    file("libs/deeper/c.jar", text("not read"));
    AnnotationIndex index = scanText(dir + "/libs/" + wildcard);
    assertClean(index);
    assertThat(local(index.sources())).containsExactly("libs/a.jar", "libs/b.JAR");
    assertThat(problems(scanText(folder("none", Map.of()) + "/" + wildcard)))
        .containsExactly("SKIPPED none: has no jar for the wildcard");
  }

  @Test
  void aFileUrlIsAPath() throws IOException {
    assertClean(scanText(jar("a b.jar", Shop.classes()).toUri().toString()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "app.jar\nmy libs/lib.jar\n",
        "# paths\r\n\r\n  app.jar  # ours\r\n\tmy libs/lib.jar \r\n\032",
        "app.jar\rmy libs/*",
        "app.jar \"my libs/lib.jar\"",
        "'app.jar' 'my libs'/lib.jar",
        "app.jar;my libs/*",
        "-cp \"app.jar;my libs/lib.jar\"",
        "--class-path=app.jar\n-p\nmy libs",
        "'app.jar;my libs/lib.jar'",
        "-cp \"app.jar;\\\r\n    my libs/lib.jar\"",
        "app.jar \"my libs/lib.jar",
        "@paths.txt\n@my libs/more.txt\napp.jar"
      })
  void anArgumentFileIsReadAsPeopleWriteAndSaveIt(String content) throws IOException {
    appJar("app.jar");
    libJar("my libs/lib.jar");
    file("my libs/more.txt", text("lib.jar\n@../paths.txt"));
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      for (String mark : List.of("", "\uFEFF")) {
        assertClean(
            scanText("@" + file("paths.txt", (mark + content).getBytes(Charset.forName(charset)))));
      }
    }
  }

  @Test
  void ofAWholeJavaCommandThePathsAreReadAndTheRestIsNoted() throws IOException {
    jar("shop.jar", Shop.classes());
    AnnotationIndex index =
        scanText("@" + file("run", text("-Dkey=secret -cp shop.jar shop.Main a")));
    assertWhole(index);
    assertThat(problems(index))
        .containsExactly(
            "SKIPPED @run: only its paths are read, not -Dkey, the main class shop.Main, the program's arguments");
  }

  @Test
  void aBadArgumentFileIsNamedWithTheCause() throws IOException {
    AnnotationIndex index =
        scanText(
            "@" + file("empty", text("# none")),
            "@" + appJar("app.jar"),
            "@" + dir.resolve("gone"));
    assertThat(problems(index))
        .containsExactly(
            "SKIPPED @empty: names no path",
            "DAMAGED @app.jar: is not a text file of paths",
            "UNREADABLE @gone: no such file or folder");
  }

  @Test
  void anArgumentFileIsReadOnceHoweverOftenItIsNamed() throws IOException {
    jar("shop.jar", Shop.classes());
    for (int level = 0; level < 7; level++) {
      file("level" + level, text(("@level" + (level + 1) + "\n").repeat(50)));
    }
    file("level7", text("shop.jar"));
    assertClean(scanText("@" + dir.resolve("level0")));
    assertThat(problems(scanText("@" + file("top", text("@level0")))))
        .containsExactly("OVER_LIMIT @level7: nests argument files more than 8 deep");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void symbolicLinksAreFollowedOnceAndTheirCyclesEnd() throws IOException {
    Path root = folder("top/classes", Shop.under("", "shop/"));
    file("top/beside/a/A.class", tagged("a/A", ""));
    Files.createSymbolicLink(
        root.resolve("lib"), folder("elsewhere", Shop.under("", "lib/")).resolve("lib"));
    Files.createSymbolicLink(root.resolve("alias"), Path.of("shop"));
    Files.createSymbolicLink(root.resolve("shop/order/back"), Path.of(".."));
    Files.createSymbolicLink(root.resolve("up"), Path.of(".."));
    Files.createSymbolicLink(root.resolve("self"), Path.of("self"));
    AnnotationIndex index = scan(root, Files.createSymbolicLink(dir.resolve("again"), root));
    assertClean(index);
    assertThat(index.size()).isEqualTo(Shop.classes().size());
    Files.createSymbolicLink(root.resolve("Gone.class"), Path.of("nowhere"));
    assertThat(problems(scan(root)))
        .containsExactly("UNREADABLE top/classes: Gone.class: no such file or folder");
  }
}
