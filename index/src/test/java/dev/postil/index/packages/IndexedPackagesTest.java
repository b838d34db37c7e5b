package dev.postil.index.packages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.IndexedElement;
import dev.postil.index.PackageInfo;
import dev.postil.index.classpath.FileUrls;
import dev.postil.index.testing.Jars;
import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Packages from class files, against what a class loader makes of the same files. */
class IndexedPackagesTest {
  private static final String MAIN =
      """
      Specification-Title: Shop
      Specification-Version: 2.5
      Specification-Vendor: Acme
      Implementation-Title: shop
      Implementation-Version: 2.5.1-rc
      Implementation-Vendor: Äcme
      Sealed: true
      """;

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path classes;

  @BeforeAll
  static void compile() {
    classes =
        Javac.compile(
            shared,
            "class Top {}",
            "package a; class A {}",
            "package a.b; class B {}",
            "package c; class C {}",
            "@Deprecated(since = \"1\") package c;");
  }

  @Test
  void derbysSealedJarAgreesWithTheJdk() throws Exception {
    Path derby =
        Jars.locationOf(
            Class.forName(
                "org.apache.derby.iapi.jdbc.AutoloadedDriver", false, getClass().getClassLoader()));
    AnnotationIndex index = AnnotationIndex.scan(List.of(derby));
    List<URL> locations = PackageFacts.locationsNear(derby);
    List<PackageInfo<IndexedAnnotation>> packages =
        index.packages().stream().filter(each -> each.source().equals(derby.toString())).toList();

    assertThat(packages).hasSizeGreaterThan(50).anyMatch(PackageInfo::isSealed);
    try (URLClassLoader loader = Jars.loader(List.of(derby))) {
      for (IndexedElement type : index.classes()) {
        if (loader.getDefinedPackage(type.id().substring(0, type.id().lastIndexOf('.'))) == null) {
          // Its supertypes may be in Derby's other jars, but the package is defined first.
          Throwable failure = catchThrowable(() -> loader.loadClass(type.id()));
          assertThat(failure == null || failure instanceof NoClassDefFoundError).isTrue();
        }
      }
      for (PackageInfo<?> info : packages) {
        assertThat(PackageFacts.of(info, locations))
            .isEqualTo(PackageFacts.of(loader.getDefinedPackage(info.name()), locations));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        MAIN,
        MAIN + "\nName: a/\nSealed: false\nSpecification-Version: 1.9",
        MAIN + "\nName: a/b/\nSpecification-Title: \nSpecification-Version: ",
        "\nName: a/b/\n" + MAIN,
        "\nname: c/\nsealed: True\nSPECIFICATION-TITLE: Letter case",
        "\nName: c/\nSealed: true\n\nName: c/\nSpecification-Title: Two sections",
        "Sealed: yes\nSpecification-Title:  padded \nSpecification-Version: 2.x",
        "Sealed: true \nSpecification-Title: fol\n ded",
        "\nName: a/b\n" + MAIN,
        "\nName: a.b/\n" + MAIN,
        "\nName: /\n" + MAIN,
        "\nName: a/A.class\n" + MAIN
      })
  void aManifestIsReadAsAClassLoaderReadsIt(String manifest) throws Exception {
    assertAgree(Jars.jar(folder.resolve("a b+c.jar"), classes, manifest));
  }

  @Test
  void aManifestInAFolderCountsForNothing() throws Exception {
    Path copy = Javac.compile(folder.resolve("copy"), "package a; class A {}");
    Files.writeString(Files.createDirectory(copy.resolve("META-INF")).resolve("MANIFEST.MF"), MAIN);

    assertAgree(copy);
  }

  private static void assertAgree(Path place) throws Exception {
    AnnotationIndex index = AnnotationIndex.scan(List.of(place));
    List<URL> locations = PackageFacts.locationsNear(place);
    assertThat(index.classes()).isNotEmpty();
    try (URLClassLoader loader = Jars.loader(List.of(place))) {
      for (IndexedElement element : index.classes()) {
        Class<?> type = loader.loadClass(element.id());
        List<Object> expected = PackageFacts.of(type.getPackage(), locations);
        assertThat(PackageFacts.named(type.getPackageName(), index))
            .extracting(info -> PackageFacts.of(info, locations), info -> info.annotations().size())
            .containsExactly(tuple(expected, type.getPackage().getAnnotations().length));
        assertThat(PackageFacts.of(PackageInfo.of(type), locations)).isEqualTo(expected);
      }
    }
  }

  @Test
  void aPackageInSeveralPlacesHasTheFactsOfEach() throws IOException {
    Path first = Jars.jar(folder.resolve("first.jar"), classes, MAIN);
    Path second =
        Javac.compile(
            folder.resolve("second"),
            "package c; class C {}",
            "@Deprecated(since = \"2\") package c;");
    Path third = Javac.compile(folder.resolve("third"), "package c; class D {}");

    assertThat(PackageFacts.named("c", AnnotationIndex.scan(List.of(first, second, third))))
        .extracting(
            PackageInfo::source,
            PackageInfo::isSealed,
            info -> info.annotations().stream().map(each -> each.values().get("since")).toList())
        .containsExactly(
            tuple(first.toString(), true, List.of("1")),
            tuple(second.toString(), false, List.of("2")),
            tuple(third.toString(), false, List.of()));
  }

  @Test
  void inABootJarTheApplicationTakesTheOuterManifestAndALibraryItsOwn() throws IOException {
    Path library =
        Jars.jar(
            folder.resolve("library.jar"),
            Javac.compile(folder.resolve("library"), "package lib; class L {}"),
            "Specification-Title: Library");
    Map<String, byte[]> entries = new LinkedHashMap<>();
    entries.put(
        "META-INF/MANIFEST.MF",
        (MAIN + "\nName: c/\nSpecification-Version: 3\n").getBytes(StandardCharsets.UTF_8));
    entries.put("BOOT-INF/lib/library.jar", Files.readAllBytes(library));
    Jars.entries(classes).forEach((name, bytes) -> entries.put("BOOT-INF/classes/" + name, bytes));
    Path boot = Files.write(folder.resolve("boot.jar"), Jars.zip(entries));
    AnnotationIndex index = AnnotationIndex.scan(List.of(boot));

    assertThat(index.packages())
        .extracting(PackageInfo::toString, PackageInfo::source)
        .contains(
            tuple("package a, Shop, version 2.5", boot + "!/BOOT-INF/classes"),
            tuple("package c, Shop, version 3", boot + "!/BOOT-INF/classes"),
            tuple("package lib, Library", boot + "!/BOOT-INF/lib/library.jar"));
    PackageInfo<?> application = PackageFacts.named("a", index).get(0);
    assertThat(
            application.isSealed(
                URI.create("jar:" + boot.toUri() + "!/BOOT-INF/classes!/").toURL()))
        .isTrue();
    assertThat(application.isSealed(boot.toUri().toURL())).isFalse();
    // Only Boot's launcher can make a URL of this form.
    assertThat(
            FileUrls.sourceOf("jar:nested:" + boot.toUri().getRawPath() + "/!BOOT-INF/classes/!/"))
        .isEqualTo(application.source());
  }

  @Test
  void theJdksOwnPackagesAreSealedToTheirModule() throws IOException {
    List<URL> locations =
        List.of(URI.create("jrt:/java.sql").toURL(), URI.create("jrt:/java.base").toURL());
    AnnotationIndex index = AnnotationIndex.builder().add("jrt:/java.sql").scan();

    assertThat(index.packages())
        .extracting(PackageInfo::name)
        .containsExactly("java.sql", "javax.sql");
    assertThat(PackageFacts.of(index.packages().get(0), locations))
        .isEqualTo(PackageFacts.of(java.sql.Driver.class.getPackage(), locations));
  }

  @Test
  void aFilterAndTheLookUpPathHidePackages() throws IOException {
    Path jar = Jars.jar(folder.resolve("a.jar"), classes, MAIN);

    assertThat(AnnotationIndex.builder().add(jar).inPackages("a").scan().packages())
        .extracting(PackageInfo::name)
        .containsExactly("a", "a.b");
    assertThat(AnnotationIndex.builder().addForLookUp(jar).scan().packages()).isEmpty();
  }

  @Test
  void aSavedIndexHasEqualPackages() throws IOException {
    Path jar = Jars.jar(folder.resolve("a.jar"), classes, MAIN + "\nName: a/\nSealed: false");
    AnnotationIndex index = AnnotationIndex.scan(List.of(jar));
    index.save(folder.resolve("saved.idx"));

    assertThat(Set.copyOf(AnnotationIndex.open(folder.resolve("saved.idx")).packages()))
        .hasSize(4)
        .isEqualTo(Set.copyOf(index.packages()));
  }
}
