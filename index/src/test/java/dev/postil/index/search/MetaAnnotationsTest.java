package dev.postil.index.search;

import static dev.postil.index.search.Fixture.META;
import static dev.postil.index.search.Fixture.STANDARD;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.core.annotation.MergedAnnotations.SearchStrategy.INHERITED_ANNOTATIONS;

import dev.postil.Search;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.annotation.MergedAnnotations;

class MetaAnnotationsTest {
  private static final String PROGRAM =
      """
      package lib;
      @Repeatable(Roles.class) @interface Role { int value(); }
      @interface Roles { Role[] value(); }
      @Role(1) @interface Near {}
      @Near @interface Middle {}
      @Middle @Role(2) @interface Far {}
      @Role(3) @Role(4) @Repeatable(Both.List.class) @interface Both {
        @Retention(RetentionPolicy.RUNTIME) @interface List { Both[] value(); }
      }
      @interface Legacy { Near[] value(); }
      @Legacy(@Near) @interface AboveLegacy {}
      @Self @Role(5) @interface Self {}
      @Pong @interface Ping {}
      @Ping @Role(6) @interface Pong {}
      @Near @interface Left {}
      @Near @interface Right {}
      @Left @Right @interface Diamond {}
      @interface Label { String value() default ""; }
      @Near @Label @interface Labelled { @AliasFor(annotation = Label.class) String value() default "a"; }
      @Labelled @Right @interface Aside {}
      @Role(8) @interface Named { String value() default ""; }
      @Named @interface Renamed { @AliasFor(annotation = Named.class) String value() default "a"; }
      @Named @interface Unnamed {}
      @Renamed @Unnamed @interface OnTheWay {}
      @Near @interface Recast { @AliasFor(annotation = Role.class) int value(); }
      @Recast(1) @Right @interface Restated {}
      @Recast(2) @Right @interface Changed {}
      @Role(9) @Role(9) @interface Twins {}
      @Twins @Label @interface LeftTwins { @AliasFor(annotation = Label.class) String value() default "a"; }
      @Twins @interface RightTwins {}
      @LeftTwins @RightTwins @interface Repeating {}
      @Inherited @Role(7) @interface Passed {}
      @Passed @Near class Base {}
      package app;
      @Far @Role(0) class Deep { @Middle int field; Deep(@Near int parameter) {} }
      @Both @Both class Repeats {}
      @AboveLegacy class Old {}
      @Self @Ping class Cycles {}
      @Diamond class OneRoot {}
      @Left @Right class TwoRoots {}
      class Aliased {
        @Aside int aside;
        @OnTheWay int onTheWay;
        @Restated int restated;
        @Changed int changed;
        @Repeating int repeating;
      }
      @Role(0) class Heir extends Base {}
      @Passed class Hiding extends Base {}
      @Far class Composing extends Base {}
      class Recorded extends jdk.jfr.Event {}
      """;

  private static Fixture fixture;

  @BeforeAll
  static void compile(@TempDir Path temp) throws Exception {
    fixture = Fixture.of(temp, PROGRAM);
  }

  @Test
  void theyCountOnlyOnRequest() {
    assertThat(fixture.findAll(STANDARD, "Deep", "Role")).containsExactly("@Role(0)");
  }

  @Test
  void theyAreFoundToAnyDepthNearestFirst() {
    assertThat(fixture.explain(META, "Deep", "Role"))
        .containsExactly(
            "Deep > @Role(0)", "Deep > Far > @Role(2)", "Deep > Far > Middle > Near > @Role(1)");
    assertThat(fixture.findAll(META, "Deep#field", "Role")).containsExactly("@Role(1)");
    assertThat(fixture.findAll(META, "Deep#<init>(int)/0", "Role")).containsExactly("@Role(1)");
  }

  @Test
  void repeatsAreOpenedAtEachLevel() {
    assertThat(fixture.values(META, "Repeats", "Role", "value")).containsExactly(3, 4, 3, 4);
    assertThat(fixture.explain(META, "Repeats", "Role"))
        .startsWith("Repeats > Both$List > Both > Roles > @Role(3)");
  }

  @Test
  void aLegacyContainerOnTheWayIsOpenedOnRequest() {
    assertThat(fixture.findAll(META, "Old", "Role")).isEmpty();
    for (Search search :
        List.of(META.withLegacyContainers(), META.withLegacyContainer("lib.Near", "lib.Legacy"))) {
      assertThat(fixture.explain(search, "Old", "Role"))
          .containsExactly("Old > AboveLegacy > Legacy > Near > @Role(1)");
    }
  }

  @Test
  void cyclesEnd() {
    assertThat(fixture.values(META, "Cycles", "Role", "value")).containsExactly(5, 6);
    assertThat(fixture.explain(META, "Cycles", "Self")).containsExactly("Cycles > @Self");
    assertThat(fixture.explain(META, "Cycles", "Ping")).containsExactly("Cycles > @Ping");
    // The JDK's meta-annotations stand on each other.
    assertThat(fixture.explain(META, "Cycles", "java.lang.annotation.Documented"))
        .filteredOn(way -> way.startsWith("Cycles > Self"))
        .containsExactly(
            "Cycles > Self > Retention > @Documented",
            "Cycles > Self > Role > Repeatable > @Documented",
            "Cycles > Self > Retention > Target > @Documented");
  }

  @Test
  void aDiamondCountsOnceForEachAnnotationOnTheElement() {
    assertThat(fixture.explain(META, "OneRoot", "Role"))
        .containsExactly("OneRoot > Diamond > Left > Near > @Role(1)");
    assertThat(fixture.findAll(META, "TwoRoots", "Role")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          aside     | [1]
          onTheWay  | [8]
          restated  | [1]
          changed   | [2, 1]
          repeating | [9, 9]
          """)
  void aDiamondCountsAUseTwiceOnlyIfAnAliasChangesItsValues(String field, String values) {
    assertThat(fixture.values(META, "Aliased#" + field, "Role", "value")).hasToString(values);
  }

  @Test
  void anInheritedComposedAnnotationCountsUnlessOneOfItsTypeHidesIt() {
    assertThat(fixture.explain(META, "Heir", "Role"))
        .containsExactly("Heir > @Role(0)", "Base > Passed > @Role(7)");
    assertThat(fixture.explain(META, "Hiding", "Role"))
        .containsExactly("Hiding > Passed > @Role(7)");
  }

  @Test
  void allThatAClassesOwnAnnotationsLeadToComesBeforeWhatItInherits() {
    assertThat(fixture.values(META, "Composing", "Role", "value"))
        .containsExactly(2, 1, 7)
        .isEqualTo(
            MergedAnnotations.from(fixture.live("Composing"), INHERITED_ANNOTATIONS).stream(
                    fixture.type("Role"))
                .map(hit -> hit.getInt("value"))
                .toList());
  }

  @Test
  void withTheHierarchyEachClassIsSearchedToTheEndBeforeTheNext() {
    assertThat(fixture.explain(META.withHierarchy(), "Hiding", "Role"))
        .containsExactly(
            "Hiding > Passed > @Role(7)", "Base > Passed > @Role(7)", "Base > Near > @Role(1)");
  }

  @Test
  void aComposedAnnotationIsInheritedFromAClassOfTheJdk() {
    assertThat(fixture.explain(META, "Recorded", "jdk.jfr.MetadataDefinition"))
        .contains("Event > Enabled > @MetadataDefinition");
    assertThat(fixture.findAll(META.withHierarchy(), "Recorded", "jdk.jfr.MetadataDefinition"))
        .isNotEmpty();
  }

  /** Kotlin allows this and javac does not, so the class files are edited. */
  @Test
  void anAnnotationMayHoldItsOwnType(@TempDir Path temp) throws Exception {
    Path classes =
        Program.compile(
            temp.resolve("classes"),
            """
            package lib;
            @interface Role {}
            @interface Leaf {}
            @Role @interface Tree { Leaf[] value() default {}; }
            package app;
            @Tree({@Leaf, @Leaf}) class Forest {}
            """);
    for (String file : List.of("lib/Tree.class", "app/Forest.class")) {
      String bytes = Files.readString(classes.resolve(file), ISO_8859_1);
      Files.writeString(classes.resolve(file), bytes.replace("lib/Leaf;", "lib/Tree;"), ISO_8859_1);
    }
    Fixture trees = new Fixture(classes);

    assertThat(trees.findAll(META, "Forest", "Tree")).containsExactly("@Tree({@Tree, @Tree})");
    assertThat(trees.findAll(META.withLegacyContainers(), "Forest", "Role")).hasSize(3);
  }
}
