package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.IndexedElement;
import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApplicationOrLibraryTest extends LoaderScratch {
  private static Map<String, byte[]> builtAs(
      String group, String version, Map<String, byte[]> entries) {
    entries.put("META-INF/maven/" + group + "/any/pom.properties", text("version=" + version));
    return entries;
  }

  /** Has {@code p.A}, a module with {@code p.B}, and libraries of another version and group. */
  private static Map<String, byte[]> withModule(String top) throws IOException {
    Map<String, byte[]> entries = builtAs("com.acme", "2.0", new LinkedHashMap<>());
    entries.put(top + "/classes/p/A.class", Copies.of("classes", "p.A").get("p/A.class"));
    entries.put(
        top + "/lib/module.jar", Jars.zip(builtAs("com.acme", "2.0", Copies.of("module", "p.B"))));
    entries.put(
        top + "/lib/older.jar", Jars.zip(builtAs("com.acme", "1.0", Copies.of("older", "p.Both"))));
    entries.put(
        top + "/lib/other-2.0.jar",
        Jars.zip(builtAs("org.other", "2.0", Copies.of("other", "p.C"))));
    return entries;
  }

  private static void assertOwn(IndexBuilder builder, String... expected) {
    List<String> marked =
        builder.scan().classes().stream()
            .filter(type -> type.isOwn().orElseThrow())
            .map(IndexedElement::id)
            .toList();

    assertThat(marked).containsExactlyInAnyOrder(expected);
    assertThat(builder.ownClassesOnly().scan().classes())
        .extracting(IndexedElement::id)
        .containsExactlyInAnyOrder(expected);
  }

  private static IndexBuilder paths(Path... paths) {
    IndexBuilder builder = AnnotationIndex.builder();
    Stream.of(paths).forEach(builder::add);
    return builder;
  }

  @ParameterizedTest
  @ValueSource(strings = {"BOOT-INF", "WEB-INF"})
  void withoutLayersAModuleHasTheApplicationsGroupAndVersion(String top) throws IOException {
    assertOwn(paths(jar("app.jar", withModule(top))), "p.A", "p.B");
    assertOwn(paths(folder("app", withModule(top))), "p.A", "p.B");
  }

  @Test
  void theApplicationLayerDecidesAndTheLauncherIsNotOwn() throws IOException {
    Map<String, byte[]> entries = withModule("BOOT-INF");
    entries.putAll(Copies.of("launcher", "org.springframework.boot.loader.Launcher"));
    entries.put(
        "BOOT-INF/layers.idx",
        text(
            """
            - "dependencies":
              - "BOOT-INF/lib/module.jar"
            - "application":
              - "BOOT-INF/classes/"
              - "BOOT-INF/lib/other-2.0.jar"
            - "later":
              - "BOOT-INF/lib/older.jar"
            """));

    assertOwn(paths(jar("app.jar", entries)), "p.A", "p.C");
    assertOwn(paths(folder("app", entries)), "p.A", "p.C");
  }

  @Test
  void theLoaderOfAnUnpackedWarOwnsNeitherItsLibrariesNorItsServer() throws IOException {
    Path top = folder("app", withModule("WEB-INF")).resolve("WEB-INF");
    ClassLoader loader =
        plain(
            plain(JDK, copy("server", "p.api.Api")),
            top.resolve("classes"),
            top.resolve("lib/module.jar"),
            top.resolve("lib/older.jar"));

    assertOwn(AnnotationIndex.builder().addClassLoader(loader), "p.A", "p.B");
  }

  @Test
  void aClassThatQuarkusRewroteIsOwnIfItsOriginalWas() throws IOException {
    Path application =
        folder(
            "quarkus-app",
            Map.of(
                "app/app.jar", Jars.zip(builtAs("com.acme", "2.0", Copies.of("app", "p.A"))),
                "lib/main/module.jar",
                    Jars.zip(builtAs("com.acme", "2.0", Copies.of("module", "p.B"))),
                "lib/main/other.jar", Jars.zip(Copies.of("other", "p.C")),
                "quarkus/generated-bytecode.jar", Jars.zip(Copies.of("generated", "p.Both")),
                "quarkus/transformed-bytecode.jar", Jars.zip(Copies.of("rewritten", "p.A", "p.C")),
                "quarkus/quarkus-application.dat", new byte[0]));

    assertOwn(paths(application), "p.A", "p.B");
    assertThat(Copies.in(paths(application).ownClassesOnly().scan(), NAMES))
        .containsExactly("p.A=rewritten", "p.B=module");
  }

  @Test
  void whatAManifestLeadsToIsOwnOnlyIfItIsNamedToo() throws IOException {
    Path app = jar("dist/app.jar", Copies.of("app", "p.A"), "Class-Path: b.jar c.jar");
    Path named = jar("dist/b.jar", Copies.of("b", "p.B"));
    jar("dist/c.jar", Copies.of("c", "p.C"));

    assertOwn(paths(app), "p.A");
    assertOwn(paths(app, named), "p.A", "p.B");
    assertOwn(paths(named, app), "p.A", "p.B");
    assertOwn(paths(app.getParent()), "p.A", "p.B", "p.C");
    assertOwn(paths(app).addForLookUp(named), "p.A");
  }
}
