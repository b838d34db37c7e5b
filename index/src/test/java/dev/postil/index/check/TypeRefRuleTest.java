package dev.postil.index.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.postil.TypeRef;
import dev.postil.TypeRefs;
import dev.postil.index.Finding;
import java.io.IOException;
import java.lang.reflect.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Type references whose classes changed, or that no plugin checked. */
class TypeRefRuleTest extends SeparateCompilation {
  private static final String RETURNS = "@Kept @interface Returns { TypeRef value(); }";
  private static final String BOUNDED =
      "@Kept @interface Returns { @SubtypeOf(Runnable.class) TypeRef value(); }";
  private static final String NO_TYPE =
      "A TypeRef spells no type, so TypeRefs.resolve throws IllegalArgumentException. Correct it, and recompile with Postil's plugin.";

  @Test
  void aClassThatGainedATypeParameterIsAnError() {
    library(RETURNS + "class Page<T> {}");
    application("@Returns(@TypeRef({Page.class, String.class})) class Shop {}");
    assertThat(check()).isEmpty();
    library("class Page<K, V> {}");

    assertOnly(check(), "bad-type-ref", "p.Shop", app, NO_TYPE + " (" + refusal() + ")");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "of = \"List<String>\"",
        "of = \"java.util.List<\"",
        "of = \"?\"",
        "{List.class, int.class}"
      })
  void whatTheRunTimeRefusesIsAnErrorForTheSameReason(String arguments) {
    library(RETURNS);
    application("@Returns(@TypeRef(" + arguments + ")) class Shop {}");

    assertOnly(check(), "bad-type-ref", "p.Shop", app, NO_TYPE + " (" + refusal() + ")");
  }

  @Test
  void aReferenceInADefaultOrInsideRepeatsIsChecked() {
    library(
        "@Kept @Repeatable(All.class) @interface Returns { TypeRef[] value(); } @Kept @interface All { Returns[] value(); }");
    application(
        """
        @Returns({}) @Returns(@TypeRef(List.class)) class Shop {}
        @Kept @interface Takes { TypeRef value() default @TypeRef(Map.class); }
        """);

    assertThat(check())
        .extracting(Finding::element)
        .containsExactly("p.Shop", "p.Takes#value():dev.postil.TypeRef");
  }

  @Test
  void aClassThatLeftItsBoundIsAnError() throws Throwable {
    library(BOUNDED + "interface Job extends Runnable {}");
    application("@Returns(@TypeRef(Job.class)) class Shop {}");
    assertThat(check()).isEmpty();
    library("interface Job {}");

    Class<?> job = (Class<?>) resolve();
    assertThatThrownBy(() -> job.asSubclass(Runnable.class)).isInstanceOf(ClassCastException.class);
    assertOnly(
        check(),
        "bad-type-ref",
        "p.Shop",
        app,
        "@p.Returns.value() takes subtypes of java.lang.Runnable, so code that trusts its @SubtypeOf fails with ClassCastException. Name a subtype, and recompile with Postil's plugin. (p.Job)");
  }

  @Test
  void fullyQualifiedTextNeedsNoPlugin() throws Throwable {
    library(RETURNS);
    application("@Returns(@TypeRef(of = \"java.util.Map.Entry<?, int[]>\")) class Shop {}");

    assertThat(resolve().getTypeName()).isEqualTo("java.util.Map$Entry<?, int[]>");
    assertThat(check()).isEmpty();
  }

  @Test
  void aMissingGenericClassIsOnlyAWarning() throws IOException {
    library(BOUNDED + "interface Job<T> extends Runnable {}");
    application("@Returns(@TypeRef({Job.class, String.class})) class Shop {}");
    remove("Job");

    assertThatThrownBy(this::resolve).isInstanceOf(TypeNotPresentException.class);
    assertThat(check()).extracting(Finding::rule).containsExactly(Finding.Rule.MISSING_CLASS);
  }

  private Type resolve() throws Throwable {
    return TypeRefs.resolve((TypeRef) read("value"));
  }

  private String refusal() {
    Throwable thrown = catchThrowable(this::resolve);
    assertThat(thrown).isInstanceOf(IllegalArgumentException.class);
    return thrown.getMessage();
  }
}
