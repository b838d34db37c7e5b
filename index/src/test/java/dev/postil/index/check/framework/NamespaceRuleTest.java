package dev.postil.index.check.framework;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.classfile.TrackedFrameworkNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamespaceRuleTest extends Projects {
  private static final String SHOP = "class Shop { @javax.inject.Inject Object cart; }";

  private Path api() {
    return stubs("api", "javax.inject.Inject");
  }

  @Test
  void theTwinThatSpringDoesNotReadIsNamedOnlyWhereSpringIs() throws IOException {
    Path api = api();
    Path app = project("app", SHOP);

    assertThat(findings(withSpring(app, api)))
        .singleElement()
        .extracting(found -> found.message().replaceAll("Spring .*\\)", "Spring"))
        .isEqualTo(
            "@javax.inject.Inject is ignored, so nothing is injected. Spring reads only @jakarta.inject.Inject. Use that one.");
    assertThat(check(AnnotationIndex.builder().add(app).add(api))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Object type = javax.inject.Inject.class;",
        "String name = \"javax.inject.Inject\";",
        "static final String DESCRIPTOR = \"Ljavax/inject/Inject;\";",
        "boolean is(Object annotation) { return annotation instanceof javax.inject.Inject; }"
      })
  void codeThatNamesTheAnnotationMayReadIt(String code) throws IOException {
    Path api = api();

    assertThat(check(project("app", SHOP), api, project("parser", "class Parser { " + code + " }")))
        .isEmpty();
  }

  @Test
  void usingANestedTypeOrPrintingTheNameIsNotReading() throws IOException {
    Path api =
        project(
            "javax.inject",
            "public @Kept @interface Inject { enum Mode { LAZY } Mode value() default Mode.LAZY; }");
    Path app =
        project(
            "app",
            "class Shop { @javax.inject.Inject(javax.inject.Inject.Mode.LAZY) Object cart = \"javax.inject.Inject is old\"; }");

    assertThat(check(app, api)).containsExactly("ignored-namespace app.Shop#cart");
  }

  @Test
  void daggerReadsItAtBuildTime() throws IOException {
    Path api = api();

    assertThat(check(project("app", SHOP), api, stubs("dagger", "dagger.Component"))).isEmpty();
  }

  @Test
  void aScanKeepsEveryNameThatTheTableAsksAbout() {
    List<String> names = new ArrayList<>(KnownFrameworks.MIGRATION_SUPPORT.keySet());
    KnownFrameworks.RENAMED.stream()
        .filter(RenamedAnnotation::isTracked)
        .forEach(row -> names.addAll(List.of(row.older(), row.newer())));
    KnownFrameworks.JUNIT_4.forEach(row -> names.add(row.old()));
    for (SpringFeature feature : KnownFrameworks.FEATURES) {
      names.addAll(feature.annotations());
      names.addAll(feature.processors());
      feature.enablers().forEach(each -> names.add(each.annotation()));
    }

    assertThat(names)
        .allMatch(name -> TrackedFrameworkNames.includes(name.getBytes(UTF_8), 0, name.length()));
  }
}
