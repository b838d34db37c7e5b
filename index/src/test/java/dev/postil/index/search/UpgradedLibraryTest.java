package dev.postil.index.search;

import static dev.postil.index.search.Fixture.META;
import static dev.postil.index.search.Fixture.STANDARD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.postil.Annotations;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedAnnotation;
import java.lang.annotation.AnnotationFormatError;
import java.lang.reflect.AnnotatedElement;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Searches of classes whose library has changed or gone since they were compiled. */
class UpgradedLibraryTest {
  private static final String ROUTES =
      """
      package lib;
      @interface Route { String[] path() default {}; }
      @Route(path = "meta") @interface Get { @AliasFor(annotation = Route.class, value = "path") String value(); }
      package app;
      @Get("a") class Page {}
      """;

  @TempDir Path temp;

  @Test
  void aLegacyContainerThatWasLinkedLaterIsOpened() throws Exception {
    compile(
        """
        package lib;
        @interface Tag { int value(); }
        @interface Tags { Tag[] value(); }
        package app;
        @Tags({@Tag(1), @Tag(2)}) class Old {}
        """);
    Fixture fixture =
        new Fixture(
            compile("package lib;\n@Repeatable(Tags.class) @interface Tag { int value(); }"));

    assertThat(fixture.values(STANDARD, "Old", "Tag", "value")).containsExactly(1, 2);
  }

  @Test
  void aContainerThatHoldsAnotherTypeFailsAsInTheJdk() throws Exception {
    compile(
        """
        package lib;
        @Repeatable(Tags.class) @interface Tag {}
        @interface Tags { Tag[] value(); }
        """);
    Fixture fixture =
        new Fixture(
            compile(
                """
                package lib;
                @interface Other {}
                @interface Tags { Other[] value(); }
                package app;
                @Tags(@Other) class User {}
                """));

    for (AnnotatedElement element : fixture.both("User")) {
      assertThatThrownBy(() -> element.getAnnotationsByType(fixture.type("Tag")))
          .isInstanceOf(AnnotationFormatError.class);
      assertThatThrownBy(() -> Annotations.findAll(element, fixture.type("Tag")))
          .isInstanceOf(AnnotationFormatError.class);
    }
    assertThat(fixture.index().uses("lib.Tag")).isEmpty();
  }

  @Test
  void anAliasReachesAMetaAnnotationWhoseTypeIsNotOnThePath() throws Exception {
    Path classes = compile(ROUTES);
    Path route = classes.resolve("lib/Route.class");
    Path away = Files.move(route, temp.resolve("Route.class"));
    AnnotationIndex index = Program.scan(classes).scan();
    Files.move(away, route);

    IndexedAnnotation hit =
        index.element("app.Page").orElseThrow().findAll("lib.Route", META).get(0);

    assertThat(hit.values("path", String.class)).containsExactly("a");
    Map<String, Object> values = Annotations.values(hit.toAnnotation(Program.loader(classes)));
    assertThat((String[]) values.get("path")).containsExactly("a");
  }

  @Test
  void anAliasForAMissingMetaAnnotationLeavesItsMemberAlone() throws Exception {
    Path classes = compile(ROUTES);
    Files.delete(classes.resolve("lib/Route.class"));

    assertThat(new Fixture(classes).values(META, "Page", "Get", "value")).isEqualTo(List.of("a"));
  }

  private Path compile(String program) {
    return Program.compile(temp.resolve("classes"), program);
  }
}
