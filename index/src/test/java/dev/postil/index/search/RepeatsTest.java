package dev.postil.index.search;

import static dev.postil.index.search.Fixture.LEGACY;
import static dev.postil.index.search.Fixture.META;
import static dev.postil.index.search.Fixture.STANDARD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.postil.Annotations;
import dev.postil.Search;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.IndexedElement;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepeatsTest {
  private static final String PROGRAM =
      """
      package lib;
      @Inherited @Repeatable(Tags.class) @interface Tag { String value(); }
      @Inherited @interface Tags { Tag[] value(); }
      @Repeatable(Notes.class) @interface Note { int value(); }
      @interface Notes { Note[] value(); }
      @Inherited @interface Old { int value(); }
      @interface Olds { Old[] value(); }
      @interface Others { Old[] value(); String why() default ""; }
      @interface Misnamed { Old[] olds(); }
      @Repeatable(Auto.Container.class) @interface Auto {
        int value();
        @Retention(RetentionPolicy.RUNTIME) @AutoRepeatable.ImplicitContainer
        @interface Container { Auto[] value(); }
      }
      @Repeatable(Kt.Container.class) @interface Kt {
        int value();
        @Retention(RetentionPolicy.RUNTIME) @kotlin.jvm.internal.RepeatableContainer
        @interface Container { Kt[] value(); }
      }
      @Repeatable(Unmarked.Container.class) @interface Unmarked {
        @Retention(RetentionPolicy.RUNTIME) @interface Container { Unmarked[] value(); }
      }
      @Repeatable(Marked.class) @interface InMarked {}
      @AutoRepeatable.ImplicitContainer @interface Marked { InMarked[] value(); }
      @Repeatable(Uses.class) @Target(ElementType.TYPE_USE) @interface OnType { int value(); }
      @Target(ElementType.TYPE_USE) @interface Uses { OnType[] value(); }
      @Tag("a") @Tag("b") @Note(1) @Note(2) class Base {}
      @Tag("api") interface Api {}
      @Olds(@Old(7)) class OldBase {}
      package app;
      @Tag("a") @Tag("b") @Tag("a") class Repeated {}
      @Tag("a") class Single {}
      @Tag("a") @Tags({@Tag("b"), @Tag("c")}) class DirectFirst {}
      @Tags({@Tag("b"), @Tag("c")}) @Tag("a") class ContainerFirst {}
      class Heir extends Base {}
      class Grandchild extends Heir implements Api {}
      @Tag("own") class Hiding extends Base {}
      @Tag("x") @Tag("y") class HidingSingle extends Single {}
      @Tags({}) class EmptyContainer extends Base {}
      class Implementor implements Api {}
      record Point(@Tag("x") @Tag("y") int x, List<@OnType(1) @OnType(2) String> names) {}
      @Auto(1) @Auto(2) @Tag("a") @Tag("b") @Kt(3) @Kt(4) class Implicit {}
      @Unmarked @Unmarked @InMarked @InMarked class Explicit {}
      @Old(1) @Olds({@Old(2), @Old(3)}) @Others(@Old(4)) @Misnamed(olds = @Old(5)) class Legacy {}
      class OldHeir extends OldBase {}
      """;

  private static Fixture fixture;

  @BeforeAll
  static void compile(@TempDir Path temp) throws Exception {
    fixture = Fixture.of(temp, PROGRAM, kotlin.Unit.class);
  }

  @Test
  void singleLookUpsNeverLookThroughAContainer() {
    for (AnnotatedElement element : fixture.both("Repeated")) {
      assertThat(element.getAnnotation(fixture.type("Tag"))).isNull();
      assertThat(element.isAnnotationPresent(fixture.type("Tag"))).isFalse();
      assertThat(element.getAnnotations()).singleElement().isInstanceOf(fixture.type("Tags"));
    }
    assertThat(fixture.indexed("Repeated").annotations())
        .map(IndexedAnnotation::type)
        .containsExactly("lib.Tags");
  }

  @ParameterizedTest
  @CsvSource({
    "Repeated, a b a",
    "Single, a",
    "DirectFirst, a b c",
    "ContainerFirst, b c a",
    "Point#x, x y",
    "Point#x(), x y",
    "'Point#<init>(int,List)/0', x y"
  })
  void directUsesAndRepeatsAllCountInTheirOrder(String element, String values) {
    assertThat(fixture.values(STANDARD, element, "Tag", "value"))
        .isEqualTo(List.of(values.split(" ", -1)));
  }

  @ParameterizedTest
  @CsvSource({
    "Heir, a b",
    "Grandchild, a b",
    "Hiding, own",
    "HidingSingle, x y",
    "EmptyContainer, a b"
  })
  void localUsesHideInheritedOnes(String element, String values) {
    assertThat(fixture.values(STANDARD, element, "Tag", "value"))
        .isEqualTo(List.of(values.split(" ", -1)));
  }

  @Test
  void onlyAnInheritedAnnotationOfASuperclassIsInherited() {
    assertThat(fixture.findAll(STANDARD, "Heir", "Note")).isEmpty();
    assertThat(fixture.findAll(STANDARD, "Implementor", "Tag")).isEmpty();
  }

  @Test
  void aContainerIsFoundAsItself() {
    assertThat(fixture.findAll(STANDARD, "Hiding", "Tags"))
        .containsExactly("@Tags({@Tag(\"a\"), @Tag(\"b\")})");
  }

  @Test
  void repeatsOnATypeAreFound() throws Exception {
    var names =
        (AnnotatedParameterizedType)
            fixture.load("app.Point").getDeclaredField("names").getAnnotatedType();
    AnnotatedElement argument = names.getAnnotatedActualTypeArguments()[0];
    List<Annotation> jdks = List.of(argument.getAnnotationsByType(fixture.type("OnType")));
    IndexedElement indexed = fixture.indexed("Point#names").typeUses().get(0);

    assertThat(jdks).hasSize(2);
    for (Search search : List.of(STANDARD, META.withHierarchy())) {
      assertThat(search.findAll(argument, fixture.type("OnType"))).isEqualTo(jdks);
      assertThat(
              search.findAll(indexed.toAnnotatedElement(fixture.loader()), fixture.type("OnType")))
          .isEqualTo(jdks);
      assertThat(fixture.index().query("lib.OnType").with(search).uses())
          .filteredOn(use -> use.element().equals(indexed))
          .map(use -> use.annotation().toAnnotation(fixture.loader()))
          .isEqualTo(jdks);
    }
  }

  @Test
  void findFirstSeesRepeats() {
    for (AnnotatedElement element : fixture.both("ContainerFirst")) {
      assertThat(Annotations.findFirst(element, fixture.type("Tag")).map(Annotations::values))
          .contains(Map.of("value", "b"));
      assertThat(Annotations.findFirst(element, fixture.type("Note"))).isEmpty();
    }
  }

  @Test
  void findOneGivesTheOnlyOneOrNone() {
    for (AnnotatedElement element : fixture.both("Single")) {
      assertThat(Annotations.findOne(element, fixture.type("Tag")).map(Annotations::values))
          .contains(Map.of("value", "a"));
      assertThat(Annotations.findOne(element, fixture.type("Note"))).isEmpty();
    }
  }

  @Test
  void findOneRefusesSeveral() {
    for (AnnotatedElement element : fixture.both("Repeated")) {
      assertThatIllegalStateException()
          .isThrownBy(() -> Annotations.findOne(element, fixture.type("Tag")))
          .withMessage(
              "Expected at most one @lib.Tag on %s, but found 3: [@lib.Tag(\"a\"), @lib.Tag(\"b\"), @lib.Tag(\"a\")]",
              element);
    }
  }

  @Test
  void explainNamesTheContainerAndTheSuperclass() {
    assertThat(fixture.explain(STANDARD, "Grandchild", "Tag"))
        .containsExactly("Base > Tags > @Tag(\"a\")", "Base > Tags > @Tag(\"b\")");
    assertThat(STANDARD.explain(fixture.live("Heir"), fixture.type("Tag")).get(0))
        .hasToString("class lib.Base > @lib.Tags > @lib.Tag(\"a\")");
  }

  @Test
  void listFlattensImplicitContainersInPlace() {
    assertThat(fixture.list("Implicit"))
        .containsExactly(
            "@Auto(1)", "@Auto(2)", "@Tags({@Tag(\"a\"), @Tag(\"b\")})", "@Kt(3)", "@Kt(4)");
  }

  @Test
  void anImplicitContainerNeedsBothTheNameAndTheMarker() {
    assertThat(fixture.list("Explicit"))
        .containsExactly(
            "@Unmarked.Container({@Unmarked, @Unmarked})", "@Marked({@InMarked, @InMarked})");
  }

  @Test
  void listLeavesOutWhatIsInherited() {
    assertThat(fixture.list("Heir")).isEmpty();
  }

  @Test
  void legacyContainersStayShutUnlessAskedFor() {
    assertThat(fixture.findAll(STANDARD, "Legacy", "Old")).containsExactly("@Old(1)");
    assertThat(fixture.findAll(META.withHierarchy(), "Legacy", "Old")).containsExactly("@Old(1)");
  }

  @Test
  void legacyContainersAreKnownByTheirShape() {
    assertThat(fixture.explain(LEGACY, "Legacy", "Old"))
        .containsExactly(
            "Legacy > @Old(1)",
            "Legacy > Olds > @Old(2)",
            "Legacy > Olds > @Old(3)",
            "Legacy > Others > @Old(4)");
    assertThat(fixture.findAll(LEGACY, "OldHeir", "Old")).containsExactly("@Old(7)");
    assertThat(fixture.findAll(LEGACY, "Repeated", "Tag")).hasSize(3);
  }

  @Test
  void aNamedPairOpensOnlyItsContainer() {
    Search named = STANDARD.withLegacyContainer(fixture.type("Old"), fixture.type("Others"));

    assertThat(named).isEqualTo(STANDARD.withLegacyContainer("lib.Old", "lib.Others"));
    assertThat(fixture.values(named, "Legacy", "Old", "value")).containsExactly(1, 4);
    assertThat(
            fixture.values(
                named.withLegacyContainer("lib.Old", "lib.Olds"), "Legacy", "Old", "value"))
        .containsExactly(1, 2, 3, 4);
    assertThat(
            fixture.values(
                STANDARD.withLegacyContainer("lib.Tag", "lib.Olds"), "Legacy", "Old", "value"))
        .containsExactly(1);
  }

  @Test
  void aPairInTheWrongOrderIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> STANDARD.withLegacyContainer(fixture.type("Olds"), fixture.type("Old")))
        .withMessage(
            "@lib.Old cannot hold @lib.Olds: it has no member Olds[] value(). The annotation comes first, then its container");
  }
}
