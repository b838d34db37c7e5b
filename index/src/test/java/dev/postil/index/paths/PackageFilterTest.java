package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.PackageInfo;
import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassWriter;
import org.springframework.web.bind.annotation.GetMapping;

class PackageFilterTest extends Scratch {
  private static IndexBuilder builder(List<Path> paths) {
    IndexBuilder builder = AnnotationIndex.builder();
    paths.forEach(builder::add);
    return builder;
  }

  /** A scan of one package answers as the full scan does for that package. */
  private static void assertSameAsFullScan(String name, Path... paths) {
    assertSameAsFullScan(name, type -> true, paths);
  }

  private static void assertSameAsFullScan(String name, Predicate<String> asked, Path... paths) {
    AnnotationIndex full = scan(paths);
    AnnotationIndex filtered = builder(List.of(paths)).inPackages(name).scan();
    assertThat(Answers.contents(filtered))
        .isNotEmpty()
        .isEqualTo(within(name, Answers.contents(full)));
    assertThat(Answers.contents(filtered.runtimeView()))
        .isEqualTo(within(name, Answers.contents(full.runtimeView())));
    for (String type : full.annotationTypes().stream().filter(asked).toList()) {
      assertThat(Answers.uses(filtered, type))
          .as(type)
          .isEqualTo(within(name, Answers.uses(full, type)));
    }
  }

  private static List<String> within(String name, List<String> lines) {
    return lines.stream()
        .filter(line -> line.startsWith(name + ".") || line.startsWith(name + " "))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"shop", "shop.order", "lib"})
  void everyLayoutAnswersAsAFullScan(String name) throws IOException {
    assertSameAsFullScan(name, appJar("app.jar"), libJar("lib.jar"));
    assertSameAsFullScan(name, jar("app.war", application("WEB-INF")));
    assertSameAsFullScan(name, jar("wrapped.zip", Shop.under("shop-1.0/", "")));
    Path classes = folder("target/classes", Shop.classes());
    assertSameAsFullScan(name, classes);
    assertSameAsFullScan(name, classes.getParent());
    assertSameAsFullScan(name, classes.resolve("shop"), classes.resolve("lib"));
    scan(classes).save(dir.resolve("saved.idx"));
    assertSameAsFullScan(name, dir.resolve("saved.idx"));
  }

  @Test
  void aRealLibraryAnswersAsAFullScan() {
    assertSameAsFullScan(
        "org.springframework.web.bind.annotation",
        type -> type.endsWith(".RequestMapping") || type.endsWith(".Reflective"),
        Jars.locationOf(GetMapping.class),
        Jars.locationOf(org.springframework.core.annotation.AliasFor.class));
  }

  @Test
  void defaultsInheritanceAndMetaAnnotationsComeFromOutsideTheFilter() throws IOException {
    AnnotationIndex index =
        builder(List.of(jar("shop.jar", Shop.classes()))).inPackages("shop").scan();
    assertThat(index.uses("lib.Audited"))
        .extracting(use -> use.element().id(), use -> use.annotation().value("by"))
        .containsExactly(tuple("shop.Cart", "all"));
    assertThat(index.query("lib.Route").with(Search.standard().withMetaAnnotations()).uses())
        .extracting(use -> use.annotation().value("path"))
        .contains("/cart");
  }

  @Test
  void theFirstPlaceAndTheRightVersionSupplyWhatIsOutside() throws IOException {
    Map<String, byte[]> plain =
        Map.of("META-INF/versions/11/lib/Middle.class", tagged("lib/Middle", "not audited"));
    Path first = jar("first.jar", plain, "Multi-Release: true");
    Path shop = jar("shop.jar", Shop.classes());
    assertSameAsFullScan("shop", first, shop);
    assertThat(builder(List.of(first, shop)).inPackages("shop").scan().uses("lib.Audited"))
        .isEmpty();
    assertThat(
            builder(List.of(first, shop)).inPackages("shop").release(9).scan().uses("lib.Audited"))
        .hasSize(1);
  }

  @Test
  void aSavedIndexKeepsEveryVersionOfWhatIsOutside() throws IOException {
    Map<String, byte[]> entries = Shop.classes();
    entries.put("META-INF/versions/11/lib/Middle.class", tagged("lib/Middle", "not audited"));
    entries.put("META-INF/versions/99/lib/Middle.class", entries.get("lib/Middle.class"));
    Path saved = dir.resolve("saved.idx");
    builder(List.of(jar("shop.jar", entries, "Multi-Release: true")))
        .inPackages("shop")
        .scan()
        .save(saved);

    assertThat(List.of(8, 11, 99))
        .map(release -> builder(List.of(saved)).release(release).scan().uses("lib.Audited").size())
        .containsExactly(1, 0, 1);
  }

  @Test
  void whatIsOutsideMayLieDeeperInAFolder() throws IOException {
    Map<String, byte[]> entries = Shop.under("", "shop/");
    entries.putAll(Shop.under("deps/", "lib/"));
    entries.put("other/lib/Base.class", tagged("other/lib/Base", "a namesake"));
    assertSameAsFullScan("shop", folder("out", entries));
  }

  @Test
  void damageDeeperInAFolderIsReportedIfAnAnswerNeedsIt() throws IOException {
    Map<String, byte[]> entries = Shop.under("", "shop/");
    entries.putAll(Shop.under("deps/", "lib/"));
    entries.put("deps/lib/Base.class", text("damaged"));
    assertThat(problems(builder(List.of(folder("out", entries))).inPackages("shop").scan()))
        .containsExactly("DAMAGED out: deps/lib/Base.class: is not a class file");
  }

  @Test
  void aClassThatAFullScanLeavesOutStaysOut() throws IOException {
    Map<String, byte[]> entries = Shop.under("", "lib/");
    entries.put("samples/shop/Sample.class", tagged("shop/Sample", ""));
    assertSameAsFullScan("shop", appJar("app.jar"), jar("lib.jar", entries));
  }

  @Test
  void aModuleIsInThePackageOfItsName() throws IOException {
    ClassWriter module = new ClassWriter(0);
    module.visit(53, 0x8000, "module-info", null, null, null);
    module.visitModule("shop.app", 0, null).visitEnd();
    module.visitAnnotation("Ljava/lang/Deprecated;", true).visitEnd();
    Map<String, byte[]> entries = Shop.classes();
    entries.put("module-info.class", module.toByteArray());
    assertSameAsFullScan("shop", jar("shop.jar", entries));
  }

  @Test
  void damageOutsideTheFilterIsMetOnlyIfAnAnswerNeedsIt() throws IOException {
    Map<String, byte[]> entries = Shop.classes();
    entries.put("lib/Unused.class", text("damaged"));
    entries.put("shopping/Bag.class", text("damaged"));
    assertThat(builder(List.of(jar("shop.jar", entries))).inPackages("shop").scan().problems())
        .isEmpty();
    entries.put("lib/Base.class", text("damaged"));
    assertThat(problems(builder(List.of(jar("shop.jar", entries))).inPackages("shop").scan()))
        .containsExactly("DAMAGED shop.jar: lib/Base.class: is not a class file");
  }

  @Test
  void aLookUpPathSuppliesTypesAndIsNeverReported() throws IOException {
    Path app = appJar("app.jar");
    Path shadow = jar("shadow.jar", Map.of("shop/Cart.class", tagged("shop/Cart", "hidden")));
    for (String filter : List.of("", "shop")) {
      AnnotationIndex index =
          AnnotationIndex.builder()
              .addForLookUp(shadow)
              .addForLookUp(libJar("lib.jar").toString())
              .addForLookUp(app)
              .add(app)
              .inPackages(filter)
              .scan();
      assertThat(Answers.contents(index)).isEqualTo(within("shop", Shop.clean(dir)));
      assertThat(local(index.sources())).containsExactly("app.jar");
      assertThat(index.packages())
          .extracting(PackageInfo::name)
          .containsExactly("shop", "shop.order");
    }
  }
}
