package dev.postil.index.search;

import static dev.postil.index.search.Fixture.META;
import static dev.postil.index.search.Fixture.STANDARD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.EnumConstant;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AliasesTest {
  private static final String PROGRAM =
      """
      package lib;
      @interface Route {
        @AliasFor("path") String[] value() default {};
        @AliasFor("value") String[] path() default {};
        Thread.State state() default Thread.State.NEW;
        long weight() default 0;
      }
      @Route(state = Thread.State.BLOCKED, path = "meta") @Repeatable(Gets.class) @interface Get {
        @AliasFor(annotation = Route.class) String[] value() default {};
        long weight() default 9;
      }
      @interface Gets { Get[] value(); }
      @Get @interface Page {
        @AliasFor(annotation = Get.class, value = "value") String at() default "";
        @AliasFor(annotation = Route.class, value = "path") String url() default "";
      }
      @Get("middle") @interface Skipping { @AliasFor(annotation = Route.class) String[] path(); }
      @Get("fixed") @interface Fixed {}
      @interface Name { @AliasFor("text") String alias() default ""; String text() default ""; }
      @Name @interface Inner { @AliasFor(annotation = Name.class) String alias() default "inner"; }
      @Inner @interface Outer { @AliasFor(annotation = Name.class) String text(); }
      @interface Site { Route[] routes(); }
      package app;
      class Uses {
        @Route("a") int value;
        @Route(path = "a") int path;
        @Route(value = "a", path = "a") int both;
        @Get("a") int composed;
        @Get int unset;
        @Get("a") @Get("b") int repeated;
        @Page(at = "a") int chained;
        @Skipping(path = "a") int skipping;
        @Fixed int fixed;
        @Outer(text = "outer") int oneWay;
        @Site(routes = @Route("a")) int nested;
      }
      """;

  private static Fixture fixture;

  @BeforeAll
  static void compile(@TempDir Path temp) throws Exception {
    fixture = Fixture.of(temp, PROGRAM);
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "path", "both", "composed", "chained", "skipping"})
  void aValueReachesBothMirrors(String field) {
    assertThat(fixture.values(META, "Uses#" + field, "Route", "value"))
        .containsExactly(List.of("a"));
    assertThat(fixture.values(META, "Uses#" + field, "Route", "path"))
        .containsExactly(List.of("a"));
  }

  @Test
  void withoutMetaAnnotationsValuesStayAsWritten() {
    assertThat(fixture.values(STANDARD, "Uses#value", "Route", "path")).containsExactly(List.of());
  }

  @Test
  void membersWithoutAnAliasKeepTheMetaAnnotationsValuesThoughTheirNamesMatch() {
    assertThat(fixture.values(META, "Uses#composed", "Route", "weight")).containsExactly(0L);
    assertThat(fixture.values(META, "Uses#composed", "Route", "state"))
        .containsExactly(new EnumConstant("java.lang.Thread$State", "BLOCKED"));
  }

  @Test
  void theDefaultOfAnAliasOverridesToo() {
    assertThat(fixture.values(META, "Uses#unset", "Route", "path")).containsExactly(List.of());
  }

  @Test
  void eachRepeatPassesItsOwnValues() {
    assertThat(fixture.values(META, "Uses#repeated", "Route", "path"))
        .containsExactly(List.of("a"), List.of("b"));
  }

  @Test
  void aValueWrittenOnTheWayOverridesThoseBeyondIt() {
    assertThat(fixture.values(META, "Uses#fixed", "Route", "path"))
        .containsExactly(List.of("fixed"));
  }

  @Test
  void twoAliasesForOneMemberMirrorEachOther() {
    assertThat(fixture.values(META, "Uses#chained", "Page", "url")).containsExactly("a");
    assertThat(fixture.values(META, "Uses#chained", "Get", "value")).containsExactly(List.of("a"));
  }

  @Test
  void theNearestOverrideWinsWhicheverMirrorItNames() {
    assertThat(fixture.findAll(META, "Uses#oneWay", "Name"))
        .containsExactly("@Name(alias=\"outer\", text=\"outer\")");
  }

  @Test
  void mirrorsApplyInNestedAnnotations() {
    assertThat(fixture.findAll(META, "Uses#nested", "Site"))
        .containsExactly("@Site(routes=@Route(value=\"a\", path=\"a\"))");
  }
}
