package dev.postil.index.search;

import static dev.postil.index.search.Fixture.ENCLOSING;
import static dev.postil.index.search.Fixture.META;
import static dev.postil.index.search.Fixture.STANDARD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.Annotations;
import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import dev.postil.index.testing.Javac;
import java.lang.annotation.Annotation;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnclosingElementsTest {
  private static final String PROGRAM =
      """
      package lib;
      @interface N { int value(); }
      @N(0) @interface Composed { @AliasFor(annotation = N.class) int value(); }
      @Inherited @interface Passed { int value(); }
      @Inherited @N(70) @interface PassedComposed {}
      @N(60) class Around { @N(50) @Passed(50) public static class Base { @N(51) public void run(@N(52) int a) {} } }
      package app;
      @N(4) class Outer {
        @N(3) static class Inner {
          @N(1) int field;
          @N(2) void run(@N(1) int a) {
            @N(11) class Local { void inLocal() {} }
            new Object() { void inAnonymous() {} };
          }
          @N(12) Inner() { class InConstructor {} }
          static Object initialized = new Object() { void inInitializer() {} };
          void plain() {}
        }
        @N(13) record Point(@N(14) int x) {}
        @Composed(15) static class Composite { void run() {} }
      }
      @N(20) class Sub extends Around.Base {
        public void run(int a) {}
        static class Sibling extends Around.Base { void run() {} }
      }
      @Passed(30) @PassedComposed @N(31) class Parent { static class Child extends Parent { int field; } }
      class Bare { int field; void run() {} }
      """;

  private static Fixture fixture;

  @BeforeAll
  static void compile(@TempDir Path temp) throws Exception {
    Path classes = Program.compile(temp.resolve("classes"), PROGRAM);
    fixture = new Fixture(Javac.compile(classes, "@lib.N(5) package app;"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Outer$Inner#run(int)/0         | [1, 2, 3, 4, 5]
          Outer$Inner#field              | [1, 3, 4, 5]
          Outer$Inner#plain()            | [3, 4, 5]
          Outer$Inner$1Local#inLocal()   | [11, 2, 3, 4, 5]
          Outer$Inner$1#inAnonymous()    | [2, 3, 4, 5]
          Outer$Inner$1InConstructor     | [12, 3, 4, 5]
          Outer$Inner$2#inInitializer()  | [3, 4, 5]
          Outer$Point#x                  | [14, 13, 4, 5]
          Bare                           | [5]
          """)
  void hitsAccumulateFromTheElementToItsPackage(String element, String values) {
    assertThat(fixture.values(ENCLOSING, element, "N", "value")).hasToString(values);
  }

  @Test
  void theOriginOfAHitOnAPackageIsThatPackage() {
    Class<?> bare = fixture.load("app.Bare");
    assertThat(ENCLOSING.explain(bare, fixture.type("N")).get(0).origin())
        .isSameAs(bare.getPackage());
    assertThat(ENCLOSING.findAll(bare.getPackage(), fixture.type("N"))).hasSize(1);
  }

  @Test
  void eachEnclosingElementIsSearchedWithItsMetaAnnotations() {
    assertThat(fixture.values(META.withEnclosingElements(), "Outer$Composite#run()", "N", "value"))
        .containsExactly(15, 4, 5);
  }

  @Test
  void eachEnclosingElementIsSearchedWithItsHierarchyButNotWithWhatEnclosesThat() {
    assertThat(fixture.values(ENCLOSING.withHierarchy(), "Sub#run(int)/0", "N", "value"))
        .containsExactly(52, 51, 20, 50, 5);
  }

  @Test
  void aSupertypeThatTwoLevelsShareCountsOnce() {
    assertThat(fixture.values(ENCLOSING.withHierarchy(), "Sub$Sibling#run()", "N", "value"))
        .containsExactly(50, 20, 5);
    assertThat(fixture.values(ENCLOSING, "Sub$Sibling#run()", "Passed", "value"))
        .containsExactly(50);
  }

  @Test
  void aClassThatExtendsTheClassAroundItCountsEachOfItsUsesOnce() {
    String field = "Parent$Child#field";
    assertThat(fixture.values(ENCLOSING, field, "Passed", "value")).containsExactly(30);
    assertThat(fixture.values(ENCLOSING.withMetaAnnotations(), field, "N", "value"))
        .containsExactly(70, 31, 5);
    assertThat(fixture.values(ENCLOSING.withMetaAnnotations().withHierarchy(), field, "N", "value"))
        .containsExactly(31, 70, 5);
  }

  @Test
  void membersAreListedIfTheAnnotationIsInEffectOnThem() {
    Class<?> bare = fixture.load("app.Bare");
    assertThat(ENCLOSING.fields(bare, fixture.type("N")))
        .map(Field::getName)
        .containsExactly("field");
    assertThat(ENCLOSING.withHierarchy().methods(bare, fixture.type("N")))
        .map(Method::getName)
        .containsExactly("run");
    assertThat(ENCLOSING.methods(bare, fixture.type("Passed"))).isEmpty();
  }

  @Test
  void theOptionIsPartOfTheSearchsValue() {
    Search all =
        ENCLOSING
            .withMetaAnnotations()
            .withHierarchy()
            .withLegacyContainers()
            .withLegacyContainer("a", "b");
    assertThat(all.followsEnclosingElements()).isTrue();
    assertThat(STANDARD.followsEnclosingElements()).isFalse();
    assertThat(ENCLOSING)
        .isNotEqualTo(STANDARD)
        .isEqualTo(STANDARD.withEnclosingElements())
        .hasToString("Search.standard().withEnclosingElements()");
  }

  @Test
  void theModuleComesLastAndATypeUseGoesOnToItsDeclaration(@TempDir Path temp) throws Exception {
    Path classes =
        Javac.compile(
            temp,
            "@shop.N(4) module shop { exports shop; }",
            "@N(3) package shop;",
            """
            package shop;
            import java.lang.annotation.*;
            @Retention(RetentionPolicy.RUNTIME)
            @Target({ElementType.MODULE, ElementType.PACKAGE, ElementType.TYPE_USE})
            public @interface N { int value(); }
            """,
            "package shop; @N(2) class Cart<@N(1) T> {}",
            "package shop.plain; class Till {}");
    Configuration modules =
        ModuleLayer.boot()
            .configuration()
            .resolve(ModuleFinder.of(classes), ModuleFinder.of(), Set.of("shop"));
    ClassLoader loader =
        ModuleLayer.boot().defineModulesWithOneLoader(modules, null).findLoader("shop");
    Class<? extends Annotation> type = loader.loadClass("shop.N").asSubclass(Annotation.class);
    Class<?> cart = loader.loadClass("shop.Cart");
    AnnotationIndex index = AnnotationIndex.scan(List.of(classes));

    Map<AnnotatedElement, IndexedElement> elements =
        Map.of(
            cart.getTypeParameters()[0],
            index.element("shop.Cart").orElseThrow().typeUses().get(0),
            cart.getPackage(),
            index.element(IndexedElement.Kind.PACKAGE, "shop").orElseThrow(),
            cart.getModule(),
            index.element(IndexedElement.Kind.MODULE, "shop").orElseThrow(),
            loader.loadClass("shop.plain.Till"),
            index.element("shop.plain.Till").orElseThrow());
    List<String> answers = new ArrayList<>();
    elements.forEach(
        (live, indexed) -> {
          List<Object> values =
              indexed.findAll("shop.N", ENCLOSING).stream().map(hit -> hit.value("value")).toList();
          for (AnnotatedElement each : List.of(live, indexed.toAnnotatedElement(loader))) {
            assertThat(ENCLOSING.findAll(each, type))
                .map(hit -> Annotations.values(hit).get("value"))
                .isEqualTo(values);
          }
          answers.add(indexed.kind() + " " + values);
        });
    assertThat(answers)
        .containsExactlyInAnyOrder(
            "TYPE_USE [1, 2, 3, 4]", "PACKAGE [3, 4]", "MODULE [4]", "CLASS [4]");
  }
}
