package dev.postil.index.check;

import static dev.postil.index.check.SeparateCompilation.assertOnly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Finding;
import dev.postil.index.testing.Jars;
import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.lang.module.ResolutionException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Packages and classes that are in more than one place. */
class PathRulesTest {
  private static final String A = "package p; class A {}";
  private static final String B = "package p; class B {}";
  private static final String SPLIT =
      "A package is split over two jars or folders, so they cannot both be modules, and its version is that of whichever loads first. Keep each package in one jar.";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"Sealed: true", "\nName: p/\nSealed: TRUE"})
  void aSealedPackageWithClassesElsewhereIsAnError(String manifest) throws Exception {
    Path sealed = jar("sealed", manifest, A);
    Path other = jar("other", "", B);

    for (List<Path> path : List.of(List.of(sealed, other), List.of(other, sealed))) {
      assertThatThrownBy(() -> load(path, "p.A", "p.B")).isInstanceOf(SecurityException.class);
      assertThatThrownBy(() -> load(path, "p.B", "p.A")).isInstanceOf(SecurityException.class);
      assertOnly(
          errors(path),
          "sealing-violation",
          "p",
          other,
          sealed
              + " seals a package that has classes elsewhere too, so loading from both throws SecurityException. Move those classes, or unseal the package.");
    }
  }

  @Test
  void aPackageThatIsExemptFromTheSealMayBeSplit() throws Exception {
    List<Path> path =
        List.of(jar("sealed", "Sealed: true\n\nName: p/\nSealed: false", A), jar("other", "", B));

    assertThat(load(path, "p.A", "p.B")).hasSize(2);
    assertThat(errors(path)).isEmpty();
  }

  @Test
  void aSubpackageTheUnnamedPackageAndAHiddenCopyBreakNoSeal() throws Exception {
    List<Path> path =
        List.of(
            jar("sealed", "Sealed: true", A, "class One {}"),
            jar("other", "", A, "package p.q; class C {}", "class Two {}"));

    assertThat(load(path, "p.A", "p.q.C", "One", "Two")).hasSize(4);
    assertThat(check(path)).extracting(Finding::rule).containsExactly(Finding.Rule.DUPLICATE_CLASS);
  }

  @Test
  void aPackageThatTheJdkHasIsNeverLoadedFromItsJars() throws Exception {
    List<Path> path = new ArrayList<>();
    for (String name : List.of("SAXParser", "DocumentBuilder")) {
      // With only java.base visible, javac takes the package for a free one.
      List<String> options = List.of("--limit-modules", "java.base");
      String source = "package javax.xml.parsers; class " + name + " {}";
      Path classes = Javac.compile(folder.resolve(name), List.of(), options, source);
      path.add(Jars.jar(folder.resolve(name + ".jar"), classes, "Sealed: true"));
    }

    assertThat(load(path, "javax.xml.parsers.SAXParser", "javax.xml.parsers.DocumentBuilder"))
        .allMatch(type -> type.getModule().isNamed());
    assertThat(errors(path)).isEmpty();
  }

  @Test
  void aSealCountsFromTheLookUpPathButNotBetweenTwoLibraries() throws IOException {
    Path sealed = jar("sealed", "Sealed: true", A);
    Path other = jar("other", "", B);

    assertThat(AnnotationIndex.builder().add(other).addForLookUp(sealed).scan().check())
        .extracting(Finding::rule)
        .containsExactly(Finding.Rule.SEALING_VIOLATION, Finding.Rule.SPLIT_PACKAGE);
    assertThat(AnnotationIndex.builder().addForLookUp(other).addForLookUp(sealed).scan().check())
        .isEmpty();
  }

  @Test
  void aSplitPackageIsOneWarningForEachPairOfPlaces() throws Exception {
    Path first = jar("first", "Implementation-Version: 1", A, "package q; class A {}");
    Path second = jar("second", "Implementation-Version: 2", B, "package q; class B {}");
    List<Path> path = List.of(first, second);

    assertThat(load(path, "p.A", "p.B").get(1).getPackage().getImplementationVersion())
        .isEqualTo("1");
    assertThat(load(path, "p.B", "p.A").get(1).getPackage().getImplementationVersion())
        .isEqualTo("2");
    Configuration boot = ModuleLayer.boot().configuration();
    assertThatThrownBy(
            () -> boot.resolve(ModuleFinder.of(first, second), ModuleFinder.of(), List.of("first")))
        .isInstanceOf(ResolutionException.class);
    assertOnly(
        check(path), "split-package", "p", second, SPLIT + " (also in " + first + ", like 1 more)");
  }

  @Test
  void aDuplicateClassIsOneWarningForEachPairOfPlaces() throws Exception {
    Path first = jar("first", "", A);
    Path second = jar("second", "", "package p; class A { int newer; }");
    Path third = jar("third", "", A);

    assertThat(load(List.of(first, second), "p.A").get(0).getDeclaredFields()).isEmpty();
    assertOnly(
        check(List.of(first, second)),
        "duplicate-class",
        "p.A",
        second,
        "A class is in two jars or folders, so the later copy is never loaded. Remove one of the copies. (also in "
            + first
            + ")");
    assertThat(check(List.of(first, second, third))).hasSize(3);
  }

  @Test
  void aJarNamedTwiceAndTheVersionsOfOneJarAreNoDuplicates() throws IOException {
    Path classes = Javac.compile(folder.resolve("classes"), A);
    Javac.compile(classes.resolve("META-INF/versions/11"), A, B);
    Path jar = Jars.jar(folder.resolve("a.jar"), classes, "Multi-Release: true", "Sealed: true");

    assertThat(check(List.of(jar, jar))).isEmpty();
  }

  @Test
  void bothViewsAndASavedIndexFindTheSame() throws IOException {
    AnnotationIndex index =
        AnnotationIndex.scan(List.of(jar("sealed", "Sealed: true", A), jar("other", "", A, B)));
    index.save(folder.resolve("saved.idx"));

    assertThat(index.check())
        .hasSize(3)
        .isEqualTo(index.runtimeView().check())
        .isEqualTo(AnnotationIndex.open(folder.resolve("saved.idx")).check());
  }

  private Path jar(String name, String manifest, String... sources) throws IOException {
    return Jars.jar(
        folder.resolve(name + ".jar"), Javac.compile(folder.resolve(name), sources), manifest);
  }

  private static List<Class<?>> load(List<Path> path, String... names) throws Exception {
    List<Class<?>> classes = new ArrayList<>();
    try (URLClassLoader loader = Jars.loader(path)) {
      for (String name : names) {
        classes.add(loader.loadClass(name));
      }
    }
    return classes;
  }

  private static List<Finding> check(List<Path> path) {
    return AnnotationIndex.scan(path).check();
  }

  private static List<Finding> errors(List<Path> path) {
    return check(path).stream().filter(each -> each.severity() == Finding.Severity.ERROR).toList();
  }
}
