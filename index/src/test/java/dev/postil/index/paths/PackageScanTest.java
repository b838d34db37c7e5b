package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.testing.Jars;
import dev.postil.index.testing.Javac;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A scan of one package of a class loader reads little, and answers as a scan of everything does.
 */
class PackageScanTest extends Scratch {
  private static List<String> answers(AnnotationIndex index) {
    List<String> lines = new ArrayList<>(Answers.contents(index));
    lines.addAll(Answers.contents(index.runtimeView()));
    for (String type : List.of("lib.Tag", "lib.Route", "lib.Audited", "lib.Valid")) {
      lines.addAll(Answers.uses(index, type));
    }
    lines.add(index.subtypes("lib.Base") + " " + index.subtypes("lib.Api"));
    return lines;
  }

  private static AnnotationIndex scanPackages(String name, Path... paths) throws IOException {
    try (URLClassLoader loader = Jars.loader(List.of(paths))) {
      return AnnotationIndex.scanPackages(loader, name);
    }
  }

  private Map<String, byte[]> withIndex(Map<String, byte[]> classes) throws IOException {
    Path folder = folder("to-pack-" + classes.size(), classes);
    assertThat(AnnotationIndex.embed(folder)).isEmpty();
    return Jars.entries(folder);
  }

  @Test
  void whatLiesOutsideThePackageStillCountsInEveryKindOfPath() throws IOException {
    List<String> expected =
        answers(
            AnnotationIndex.builder()
                .add(jar("all.jar", Shop.classes()))
                .inPackages("shop")
                .readWholePath()
                .scan());

    for (Path[] paths :
        List.of(
            new Path[] {jar("one.jar", Shop.classes())},
            new Path[] {appJar("app.jar"), libJar("lib.jar")},
            new Path[] {folder("classes", Shop.classes())},
            new Path[] {folder("lib", Shop.under("", "lib/")), appJar("app.jar")},
            new Path[] {jar("indexed.jar", withIndex(Shop.classes()))},
            new Path[] {
              appJar("app.jar"), jar("indexed-lib.jar", withIndex(Shop.under("", "lib/")))
            })) {
      AnnotationIndex index = scanPackages("shop", paths);
      assertThat(answers(index)).as(Arrays.toString(paths)).isEqualTo(expected);
      assertThat(index.knows("lib.Unused")).isFalse();
      assertThat(index.holdsWholePath()).isFalse();

      index.save(dir.resolve("saved.idx"));
      try (InputStream saved = Files.newInputStream(dir.resolve("saved.idx"))) {
        assertThat(Answers.all(AnnotationIndex.open(saved))).isEqualTo(Answers.all(index));
      }
    }
  }

  @Test
  void anEmbeddedIndexStandsForTheClassFiles() throws IOException {
    RawZip zip = new RawZip();
    withIndex(Shop.classes())
        .forEach(
            (name, bytes) -> {
              if (name.endsWith(".class")) {
                Arrays.fill(zip.deflate(name, bytes).packed, (byte) 7);
              } else {
                zip.deflate(name, bytes);
              }
            });

    assertThat(answers(scanPackages("shop", zip.write(dir.resolve("a.jar")))))
        .isEqualTo(answers(scanPackages("shop", jar("b.jar", Shop.classes()))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"shop/order/Order", "shop/Added"})
  void aStaleIndexIsNotTrusted(String changed) throws IOException {
    Map<String, byte[]> entries = withIndex(Shop.classes());
    entries.put(changed + ".class", tagged(changed, "new"));

    assertThat(tagOf(scanPackages("shop", jar("a.jar", entries)), changed.replace('/', '.')))
        .isEqualTo("new");
  }

  @Test
  void aNeededClassIsNotTakenForAnotherWhoseNameHasTheSameHash() throws IOException {
    String needed = "lib/plumless";
    String other = "lib/buckeroo";
    assertThat(crcOf(needed + ".class")).isEqualTo(crcOf(other + ".class"));
    Map<String, byte[]> entries =
        Shop.compile(
            "package lib; public class plumless implements Cloneable {}",
            "package p; public class A extends lib.plumless {}");
    entries.put(other + ".class", text("damaged, and never read"));

    assertThat(scanPackages("p", jar("a.jar", entries)).subtypes("java.lang.Cloneable")).hasSize(1);
  }

  private static long crcOf(String name) {
    CRC32 crc = new CRC32();
    crc.update(text(name));
    return crc.getValue();
  }

  @Test
  void neededClassesAreFoundAmongThousandsOfOthers() throws IOException {
    Map<String, byte[]> library = new LinkedHashMap<>();
    List<Map.Entry<String, byte[]>> needed = new ArrayList<>(Shop.under("", "lib/").entrySet());
    for (int i = 0; i < 6000; i++) {
      library.put("filler/C" + i + ".class", new byte[] {1});
      if (i % 500 == 0 && !needed.isEmpty()) {
        Map.Entry<String, byte[]> next = needed.remove(0);
        library.put(next.getKey(), next.getValue());
      }
    }
    needed.forEach(rest -> library.put(rest.getKey(), rest.getValue()));

    assertThat(answers(scanPackages("shop", appJar("app.jar"), jar("large.jar", library))))
        .isEqualTo(answers(scanPackages("shop", appJar("app.jar"), libJar("lib.jar"))));
  }

  @Test
  void typeAnnotationsStandOnTheRightPartOfNestedClassesOutsideThePackage() throws IOException {
    Path classes =
        Javac.compile(
            dir.resolve("nested"),
            """
            package lib;
            public class Outer<T> {
              public class A {} public class B {} public class C {} public class D {} public class E {}
              public static class Plain {}
            }
            """,
            """
            package lib;
            @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE)
            public @interface Valid {}
            """,
            """
            package shop;
            import lib.*;
            class Order {
              @Valid Outer<String>.A field;
              Outer.@Valid Plain plain;
              @Valid Outer.B result(int first, @Valid Outer.C second) { return null; }
              java.util.List<@Valid Outer.D> argument;
              <X extends @Valid Outer.E> void bound() {}
            }
            """);
    AnnotationIndex whole =
        AnnotationIndex.builder().add(classes).inPackages("shop").readWholePath().scan();

    assertThat(Answers.contents(scanPackages("shop", classes))).isEqualTo(Answers.contents(whole));
    assertThat(scanPackages("shop", classes).uses("lib.Valid"))
        .extracting(use -> use.element().position().orElseThrow())
        .containsExactly(
            "field/owner",
            "field",
            "field/argument 0/owner",
            "return/owner",
            "parameter/owner",
            "type-parameter 0/bound 0/owner");
  }

  @Test
  void theNewestVersionOfANeededClassCounts() throws IOException {
    Map<String, byte[]> entries =
        Shop.compile(
            "package lib; public class Base {}", "package p; public class A extends lib.Base {}");
    entries.put(
        "META-INF/versions/11/lib/Base.class",
        Shop.compile("package lib; public class Base implements Cloneable {}")
            .get("lib/Base.class"));

    assertThat(
            scanPackages("p", jar("a.jar", entries, "Multi-Release: true"))
                .subtypes("java.lang.Cloneable"))
        .hasSize(1);
    assertThat(scanPackages("p", jar("a.jar", entries)).subtypes("java.lang.Cloneable")).isEmpty();
  }

  @Test
  void aStreamThatIsNoIndexIsRefused() {
    assertThatThrownBy(() -> AnnotationIndex.open(new ByteArrayInputStream(text("no index"))))
        .isInstanceOf(IOException.class)
        .hasMessage("the stream: is not a saved index");
    assertThatThrownBy(() -> AnnotationIndex.open(getClass().getResourceAsStream("none.idx")))
        .hasMessageContaining("missing resource");
  }

  @Test
  void aQuerySaysWhichTypesItCouldNotLookThrough() throws IOException {
    AnnotationIndex alone = scan(appJar("app.jar"));
    Search meta = Search.standard().withMetaAnnotations();

    assertThat(alone.query("lib.Route").unresolvedTypes()).containsExactly("lib.Route");
    assertThat(alone.query("lib.Route").with(meta).unresolvedTypes())
        .contains("lib.Put", "lib.Middle")
        .doesNotContain("lib.Api");
    assertThat(
            alone
                .query("java.lang.Deprecated")
                .with(Search.standard().withHierarchy())
                .unresolvedTypes())
        .containsExactly("lib.Api", "lib.Middle");
    assertThat(
            scan(appJar("app.jar"), libJar("lib.jar"))
                .query("lib.Route")
                .with(meta.withHierarchy())
                .unresolvedTypes())
        .containsExactly("dev.postil.AliasFor");
    assertThat(scan(appJar("app.jar"), libJar("lib.jar")).query("lib.Audited").unresolvedTypes())
        .isEmpty();
  }
}
