package dev.postil.index.packages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.postil.index.PackageInfo;
import dev.postil.index.testing.Jars;
import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LivePackagesTest {
  private static final String MANIFEST =
      "Implementation-Version: 1.2.3\nSpecification-Version: 1\n\nName: p/\nSpecification-Version: 2.5";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void inANamedModuleTheVersionsComeFromItsOwnManifest(boolean explicit) throws Exception {
    Class<?> type = inModule(jar(explicit, MANIFEST));
    PackageInfo<Annotation> info = PackageInfo.of(type);

    assertThat(type.getPackage().getImplementationVersion()).isNull();
    assertThat(info.implementationVersion()).hasValue("1.2.3");
    assertThat(info.isCompatibleWith("2.5")).isTrue();
    assertThat(info).hasToString("package p, version 2.5");
    assertThat(info.source()).isEqualTo(folder.resolve("shop.jar").toString());
    assertThat(info.annotations()).hasSize(1).containsExactly(type.getPackage().getAnnotations());
    assertThat(info.isSealed()).isTrue();
    assertThat(info.isSealed(folder.resolve("shop.jar").toUri().toURL())).isTrue();
  }

  @Test
  void aModuleWithoutAManifestBorrowsNoneFromTheClassPath() throws Exception {
    Class<?> type = inModule(jar(true));
    List<URL> locations = PackageFacts.locationsNear(folder.resolve("shop.jar"));

    assertThat(PackageFacts.of(PackageInfo.of(type), locations))
        .isEqualTo(PackageFacts.of(type.getPackage(), locations));
  }

  @Test
  void aPackageInSeveralPlacesIsDescribedByTheClassesOwn() throws Exception {
    Path web = Files.createDirectories(folder.resolve("web/META-INF")).getParent();
    Files.writeString(web.resolve("META-INF/MANIFEST.MF"), "Implementation-Version: 5\n");
    List<Path> path =
        List.of(
            Jars.jar(
                folder.resolve("1.jar"),
                part("1", true),
                "Implementation-Version: 1",
                "Implementation-Title: First"),
            Jars.jar(
                folder.resolve("2 b.jar"),
                part("2", true),
                "Implementation-Version: 0",
                "",
                "Name: p/",
                "Implementation-Version: 2"),
            Jars.jar(folder.resolve("3.jar"), part("3", false)),
            part("4", true),
            Files.move(
                part("5", false),
                Files.createDirectories(web.resolve("WEB-INF")).resolve("classes")));
    List<String> described = new ArrayList<>();
    try (URLClassLoader loader = Jars.loader(path)) {
      for (int i = 0; i < path.size(); i++) {
        PackageInfo<Annotation> live = PackageInfo.of(loader.loadClass("p.C" + (i + 1)));
        List<String> since =
            live.annotations().stream().map(each -> ((Deprecated) each).since()).toList();
        described.add(
            live.implementationVersion().orElse("-")
                + live.implementationTitle().orElse("")
                + since);
        assertThat(live.source()).isEqualTo(path.get(i).toString());
      }
    }
    assertThat(described).containsExactly("1First[1]", "2[2]", "-[]", "-[4]", "5[]");
  }

  private Path part(String number, boolean annotated) {
    Path classes = Javac.compile(folder.resolve(number), "package p; class C" + number + " {}");
    return annotated
        ? Javac.compile(classes, "@Deprecated(since = \"" + number + "\") package p;")
        : classes;
  }

  @Test
  void aSealIsToTheUrlThatTheLoaderWasGiven() throws Exception {
    Path jar = jar(false, "Sealed: true");
    URL[] inside = {URI.create("jar:" + jar.toUri() + "!/").toURL()};
    List<URL> locations = PackageFacts.locationsNear(jar);
    try (URLClassLoader loader = new URLClassLoader(inside, null)) {
      Class<?> type = loader.loadClass("p.A");

      assertThat(PackageFacts.of(PackageInfo.of(type), locations))
          .isEqualTo(PackageFacts.of(type.getPackage(), locations));
      assertThat(PackageInfo.of(type).source()).isEqualTo(jar.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {String.class, java.sql.Driver.class})
  void theJdksClassesAreInTheirModules(Class<?> type) throws IOException {
    String source = "jrt:/" + type.getModule().getName();
    List<URL> locations = List.of(URI.create(source).toURL());

    assertThat(PackageInfo.of(type).source()).isEqualTo(source);
    assertThat(PackageFacts.of(PackageInfo.of(type), locations))
        .isEqualTo(PackageFacts.of(type.getPackage(), locations));
  }

  @ParameterizedTest
  @ValueSource(classes = {int.class, String[].class})
  void whatHasNoPackageIsRefusedByName(Class<?> type) {
    assertThatThrownBy(() -> PackageInfo.of(type))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage(type.getTypeName() + " has no package; give a class or an interface");
  }

  private Path jar(boolean explicitModule, String... manifest) throws IOException {
    Path classes =
        Javac.compile(folder.resolve("classes"), "package p; class A {}", "@Deprecated package p;");
    if (explicitModule) {
      Javac.compile(classes, "module shop {}");
    }
    return Jars.jar(folder.resolve("shop.jar"), classes, manifest);
  }

  private static Class<?> inModule(Path jar) throws ClassNotFoundException {
    Configuration modules =
        ModuleLayer.boot()
            .configuration()
            .resolve(ModuleFinder.of(jar), ModuleFinder.of(), Set.of("shop"));
    return ModuleLayer.boot()
        .defineModulesWithOneLoader(modules, ClassLoader.getSystemClassLoader())
        .findLoader("shop")
        .loadClass("p.A");
  }
}
