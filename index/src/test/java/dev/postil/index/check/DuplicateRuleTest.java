package dev.postil.index.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.annotation.AnnotationFormatError;
import java.lang.reflect.Parameter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** No compiler writes an annotation twice, but a tool that merges or renames types can. */
class DuplicateRuleTest extends SeparateCompilation {
  private static final String TYPES =
      """
      @Kept @Repeatable(TagsA.class) @interface TagA {}
      @Kept @interface TagsA { TagA[] value(); }
      @Kept @interface TagB {}
      @Kept @interface TagsB { TagA[] value(); }
      @Kept @Target(ElementType.TYPE_USE) @interface OnTypeA {}
      @Kept @Target(ElementType.TYPE_USE) @interface OnTypeB {}
      @interface HiddenA {}
      @interface HiddenB {}
      """;
  private static final String THROWS =
      " stands twice on one element, so reading any annotation there throws AnnotationFormatError. ";
  private static final String MEND = "Recompile the class, or mend the tool that rewrote it.";

  @Test
  void anAnnotationTwiceIsAnError() throws IOException {
    merged("@TagA @TagB class Shop {}");

    assertThatThrownBy(() -> load("Shop").getAnnotations())
        .isInstanceOf(AnnotationFormatError.class);
    assertOnly(check(), "duplicate-annotation", "p.Shop", app, "@p.TagA" + THROWS + MEND);
  }

  @Test
  void aContainerBesideRepeatsIsAnError() throws IOException {
    merged("@TagA @TagA @TagsB(@TagA) class Shop {}");

    assertThatThrownBy(() -> load("Shop").getAnnotations())
        .isInstanceOf(AnnotationFormatError.class);
    assertOnly(
        check(),
        "duplicate-annotation",
        "p.Shop",
        app,
        "@p.TagsA" + THROWS + "Do not write a container beside repeats of @p.TagA.");
  }

  @Test
  void onAParameterOneHidesTheOther() throws Exception {
    merged("class Shop { void buy(@TagA @TagB int count) {} }");

    Parameter count = load("Shop").getDeclaredMethod("buy", int.class).getParameters()[0];
    Annotation[] both = count.getAnnotations();
    assertThat(both).hasSize(2);
    assertThat((Object) count.getAnnotation(both[0].annotationType())).isEqualTo(both[1]);
    assertOnly(
        check(),
        "duplicate-annotation",
        "p.Shop#buy(int):void/0",
        app,
        "@p.TagA stands twice on one element, so getAnnotation hides all but one. " + MEND);
  }

  @Test
  void onATypeUseItIsAnErrorThatSaysWhere() throws IOException {
    merged("class Shop { @OnTypeA @OnTypeB String name; }");

    assertThatThrownBy(() -> load("Shop").getDeclaredField("name").getAnnotatedType())
        .isInstanceOf(AnnotationFormatError.class);
    assertThat(check())
        .singleElement()
        .asString()
        .startsWith(
            "duplicate-annotation: p.Shop#name in "
                + app
                + ": @p.OnTypeA"
                + THROWS
                + MEND
                + " (at ");
  }

  @Test
  void aContainerBesideOneUseAndDuplicatesThatReflectionNeverSeesAreHarmless() throws Exception {
    merged("@TagA @TagsA({@TagA, @TagA}) @HiddenA @HiddenB class Shop {}");

    Class<?> shop = load("Shop");
    assertThat(repeats(shop, shop, "TagA")).hasSize(3);
    assertThat(check()).isEmpty();
  }

  /** Compiles the class, then renames each type that ends in B to its twin. */
  private void merged(String source) throws IOException {
    library(TYPES);
    application(source);
    Path file = app.resolve("p/Shop.class");
    String text = Files.readString(file, StandardCharsets.ISO_8859_1);
    Files.writeString(file, text.replace("B;", "A;"), StandardCharsets.ISO_8859_1);
  }
}
