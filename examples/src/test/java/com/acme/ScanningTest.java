package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.Finding;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.IndexedElement;
import dev.postil.index.PackageInfo;
import dev.postil.index.Use;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScanningTest {
  private final Path app = Path.of("target/classes");

  @Test
  void findsUses() {
    List<String> lines = new ArrayList<>();

    AnnotationIndex index = AnnotationIndex.scan(List.of(app));
    for (Use use : index.uses("com.acme.Tag")) {
      lines.add(use.element().id() + " " + use.annotation().value("value"));
    }

    assertThat(lines).containsExactly("com.acme.Shop orders", "com.acme.Shop public");
  }

  @Test
  void narrowsAndDeepens() {
    AnnotationIndex index =
        AnnotationIndex.builder()
            .addRunningApplication()
            .inPackages("com.acme")
            .scan()
            .runtimeView();

    List<Use> routes =
        index
            .query("com.acme.Route")
            .with(Search.standard().withMetaAnnotations())
            .onKinds(IndexedElement.Kind.METHOD)
            .uses();
    IndexedElement shop = index.element("com.acme.Shop").orElseThrow();
    List<IndexedElement> shops = index.implementors("com.acme.Orders");

    String path = routes.get(0).annotation().value("path", String.class);
    Route route = routes.get(0).annotation().toAnnotation(Route.class);
    AnnotatedElement unloaded = shop.toAnnotatedElement(Route.class.getClassLoader());

    assertThat(path).isEqualTo("/orders").isEqualTo(route.path());
    assertThat(shops).containsExactly(shop);
    assertThat(unloaded.getAnnotations()).isEqualTo(Shop.class.getAnnotations());
    assertThat(index.problems()).isEmpty();
  }

  @Test
  void savesAndOpens(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("app.idx");

    AnnotationIndex.scan(List.of(app)).save(file);
    AnnotationIndex saved = AnnotationIndex.open(file);

    assertThat(saved.uses(Tag.class)).hasSize(2);
  }

  @Test
  void checks() {
    AnnotationIndex index =
        AnnotationIndex.builder()
            .add(app)
            .addForLookUp(System.getProperty("java.class.path"))
            .scan();

    List<Finding> errors =
        index.check().stream()
            .filter(finding -> finding.severity() == Finding.Severity.ERROR)
            .toList();

    assertThat(errors).isEmpty();
  }

  @Test
  void describesPackages() {
    AnnotationIndex index = AnnotationIndex.scan(List.of(app));

    List<PackageInfo<IndexedAnnotation>> scanned = index.packages();
    PackageInfo<Annotation> live = PackageInfo.of(Test.class);
    Optional<String> version = live.implementationVersion();

    assertThat(scanned)
        .extracting(PackageInfo::name)
        .containsExactly("com.acme", "com.acme.portable");
    assertThat(version).contains(Test.class.getPackage().getImplementationVersion());
  }
}
