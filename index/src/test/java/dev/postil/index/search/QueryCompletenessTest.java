package dev.postil.index.search;

import static dev.postil.index.search.Fixture.ENCLOSING;
import static dev.postil.index.search.Fixture.HIERARCHY;
import static dev.postil.index.search.Fixture.META;
import static dev.postil.index.search.Fixture.STANDARD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.Query;
import dev.postil.index.Use;
import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A query looks into few classes, and must find what asking every element would. */
class QueryCompletenessTest {
  private static final List<Search> SEARCHES =
      List.of(
          STANDARD,
          META,
          HIERARCHY,
          ENCLOSING,
          META.withHierarchy(),
          HIERARCHY.withEnclosingElements(),
          META.withHierarchy().withEnclosingElements());

  private static AnnotationIndex index;

  @BeforeAll
  static void compile(@TempDir Path temp) {
    String targets =
        "@Target({ElementType.TYPE, ElementType.METHOD, ElementType.PARAMETER, ElementType.PACKAGE, ElementType.MODULE})";
    Path module =
        Javac.compile(
            temp.resolve("module"),
            "@a.Mark module m { exports a; }",
            "package a; import java.lang.annotation.*; " + targets + " public @interface Mark {}",
            """
            package a;
            import java.lang.annotation.*;
            @Inherited @Mark public @interface Passed {}
            @Target(ElementType.TYPE_USE) @interface OnType {}
            class Typed { @OnType String field; void take(@OnType int[] values) {} }
            """);
    Path classes =
        Javac.compile(
            temp.resolve("classes"),
            List.of(module),
            List.of(),
            "@a.Mark package marked;",
            "package marked; public class Inside { int field; static class Nested {} }",
            "package marked.below; public class Outside {}",
            """
            package b;
            import a.*;
            interface Api { @Mark void run(); void take(@Mark int one); }
            interface Wider extends Api {}
            class Impl implements Wider {
              public void run() { class Local { void inside() {} } }
              public void run(int overload) {}
              public void take(int one) {}
            }
            @Passed class Base { @Mark static void hidden() {} }
            class Middle extends Base { static void hidden() {} }
            class Leaf extends Middle { class Inner { Inner(int one) {} } }
            class Dated extends java.sql.Timestamp {
              Dated() { super(0); }
              public int getYear() { return 0; }
            }
            abstract class Task implements java.util.concurrent.RunnableFuture<String> {}
            class Recorded extends jdk.jfr.Event { void note() {} }
            class Later extends Recorded {}
            """);
    index = AnnotationIndex.scan(List.of(classes, module));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.Mark",
        "a.Passed",
        "a.OnType",
        "java.lang.Deprecated",
        "java.lang.FunctionalInterface",
        "jdk.jfr.Enabled",
        "jdk.jfr.MetadataDefinition"
      })
  void aQueryOfAnyKindFindsWhatItsElementsHave(String annotation) {
    int found = 0;
    for (AnnotationIndex view : List.of(index, index.runtimeView())) {
      List<IndexedElement> elements = elementsOf(view);
      for (Search search : SEARCHES) {
        List<Use> all =
            elements.stream().flatMap(each -> each.explain(annotation, search).stream()).toList();
        found += all.size();
        assertThat(view.query(annotation).with(search).uses())
            .as("%s", search)
            .containsExactlyInAnyOrderElementsOf(all);
        for (Kind kind : Kind.values()) {
          assertThat(view.query(annotation).with(search).onKinds(kind).uses())
              .as("%s on %s", search, kind)
              .containsExactlyInAnyOrderElementsOf(
                  all.stream().filter(use -> use.element().kind() == kind).toList());
        }
      }
    }
    assertThat(found).isPositive();
  }

  @Test
  void aSelectionOfSubtypesStillInheritsFromOtherClasses() {
    assertThat(index.selectClasses().subtypesOf("b.Middle").annotatedWith("a.Passed").elements())
        .map(IndexedElement::id)
        .containsExactly("b.Leaf");
  }

  @Test
  void subtypesAreFoundThroughTheClassesOfTheJdk() {
    assertThat(index.subtypes("java.util.Date")).map(IndexedElement::id).containsExactly("b.Dated");
    assertThat(index.subtypes("java.lang.Runnable"))
        .map(IndexedElement::id)
        .containsExactly("b.Task");
    assertThat(index.subtypes("java.util.List")).isEmpty();
  }

  @Test
  void theRunTimeViewsOfAnIndexShareTheirElements() {
    assertThat(index.runtimeView().classes()).isEqualTo(index.runtimeView().classes());
  }

  @Test
  void aMadeUpConstructorIsLeftOutWhateverASupertypesConstructorHas(@TempDir Path temp) {
    // For Java 8, javac adds a constructor through which the outer class calls the private one.
    Javac.compile(
        temp,
        List.of(),
        List.of("--release", "8"),
        """
        class Base { @Deprecated Base() {} }
        @Deprecated class Outer {
          static class Nested extends Base { private Nested() {} }
          Object made = new Nested();
        }
        """);

    assertThat(
            AnnotationIndex.scan(List.of(temp))
                .query(Deprecated.class)
                .with(HIERARCHY.withEnclosingElements())
                .onKinds(Kind.CONSTRUCTOR)
                .uses())
        .map(use -> use.element().id())
        .containsExactly("Base#<init>()", "Outer#<init>()", "Outer$Nested#<init>()");
  }

  @Test
  void theMissingTypesAreThoseThatTheSearchWouldLookThrough(@TempDir Path temp) throws IOException {
    Javac.compile(
        temp,
        "package lib; @java.lang.annotation.Inherited public @interface Passed {}",
        """
        package lib;
        public class Middle extends Top implements Api {}
        class Top {}
        interface Api {}
        interface Wider extends Other {}
        interface Other {}
        class Outer { static class Nested {} }
        """,
        "package app; class Leaf extends lib.Middle {}");
    for (String gone : List.of("Top", "Api", "Other", "Outer")) {
      Files.delete(temp.resolve("lib/" + gone + ".class"));
    }
    Query query = AnnotationIndex.scan(List.of(temp)).query("lib.Passed");

    assertThat(query.unresolvedTypes()).containsExactly("lib.Top");
    assertThat(query.onKinds(Kind.METHOD).unresolvedTypes()).isEmpty();
    assertThat(query.with(HIERARCHY).unresolvedTypes())
        .containsExactly("lib.Api", "lib.Other", "lib.Top");
    assertThat(query.with(HIERARCHY).inPackages("app").unresolvedTypes())
        .containsExactly("lib.Api", "lib.Top");
    assertThat(query.with(ENCLOSING).unresolvedTypes()).containsExactly("lib.Outer", "lib.Top");
    assertThat(query.with(ENCLOSING).inPackages("app").unresolvedTypes())
        .containsExactly("lib.Top");
  }

  private static List<IndexedElement> elementsOf(AnnotationIndex view) {
    List<IndexedElement> elements = new ArrayList<>(view.classes());
    elements.add(view.element(Kind.PACKAGE, "marked").orElseThrow());
    elements.add(view.element(Kind.MODULE, "m").orElseThrow());
    for (int i = 0; i < elements.size(); i++) {
      IndexedElement element = elements.get(i);
      // Queries leave out the fields that a compiler made up.
      element.members().stream()
          .filter(each -> !each.name().startsWith("this$"))
          .forEach(elements::add);
      elements.addAll(element.parameters());
      elements.addAll(element.typeUses());
    }
    return elements;
  }
}
