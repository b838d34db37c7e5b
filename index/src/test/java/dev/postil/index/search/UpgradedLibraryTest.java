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
import java.util.ArrayList;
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

  @Test
  void anUnreadableMemberLeavesTheRestOfAMergedAnnotationReadable() throws Exception {
    Path classes =
        compile(
            """
            package lib;
            class Gone {}
            @interface Route {
              String path() default "";
              @AliasFor("handler") Class<?> type() default Object.class;
              Class<?> handler() default Object.class;
            }
            @Route(type = Gone.class, handler = Gone.class) @interface Get {
              @AliasFor(annotation = Route.class) String path();
            }
            @Get(path = "a") @interface Left {}
            @Left @interface Right {}
            @Left @Right @interface Both {}
            package app;
            @Both class Page {}
            """);
    Files.delete(classes.resolve("lib/Gone.class"));
    Fixture fixture = new Fixture(classes);

    for (AnnotatedElement page : fixture.both("Page")) {
      assertThat(META.findAll(page, fixture.type("Route")))
          .hasToString(
              "[@lib.Route(handler=/* TypeNotPresentException */, path=\"a\", type=/* TypeNotPresentException */)]");
    }
  }

  @Test
  void anElementDoesNotKeepAFailureFromBeforeAnEnumWasInitialized() throws Exception {
    Path classes =
        compile(
            """
            package lib;
            class Hook { public static Runnable onInitialization; }
            enum Tier { DISK; Tier() { Hook.onInitialization.run(); } }
            @interface Stored { Tier value(); }
            package app;
            @Stored(Tier.DISK) class Invoice {}
            """);
    ClassLoader loader = Program.loader(classes);
    AnnotatedElement invoice =
        Program.scan(classes)
            .scan()
            .element("app.Invoice")
            .orElseThrow()
            .toAnnotatedElement(loader);
    List<String> seen = new ArrayList<>();
    Runnable read = () -> seen.add(invoice.getAnnotations()[0].toString());
    loader.loadClass("lib.Hook").getField("onInitialization").set(null, read);

    Class.forName("lib.Tier", true, loader);
    read.run();

    assertThat(seen)
        .containsExactly("@lib.Stored(/* IllegalStateException */)", "@lib.Stored(lib.Tier.DISK)");
  }

  private Path compile(String program) {
    return Program.compile(temp.resolve("classes"), program);
  }
}
