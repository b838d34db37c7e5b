package dev.postil.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.annotation.Annotation;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A library's annotation refers to classes that the code which asks for a literal cannot see. */
class LiteralVisibilityTest {
  private static final String ENGINE =
      """
      === engine/Codec.java
      package engine; public class Codec { public static class Nested {} }
      === engine/Mode.java
      package engine; public enum Mode { FAST }
      === engine/Hint.java
      package engine; public @interface Hint { int value() default 1; }
      """;
  private static final String COLUMN =
      """
      === lib/Column.java
      package lib;
      @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
      public @interface Column { %s }
      """;
  private static final String DEFAULTS =
      """
      Class<?> one() default %1$s.class;
      Class<?>[] many() default {String.class, %1$s[].class};
      @interface Part { Class<?> value() default %1$s.class; int size() default 1; }
      Part inherited() default @Part(size = 2);
      Part[] written() default @Part(%1$s[][].class);
      """;
  private static final String REQUEST =
      """
      === app/Order.java
      package app;
      @dev.postil.Instantiable.For(lib.Column.class) @lib.Column public class Order {}
      """;

  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(strings = {"engine.Codec", "engine.Codec.Nested"})
  void aDefaultClassNeedNotBeOnTheCompilePath(String type) throws Exception {
    Path engine = plain(ENGINE);
    Path library = plain(COLUMN.formatted(DEFAULTS.formatted(type)), engine);

    Compilation app = Javac.withPostilButNoFlag().classPath(library).compile(temp, REQUEST);

    assertEqualsTheJdks(app.clean().loaderWith(library, engine));
  }

  @Test
  void aDefaultClassThatIsMissingAtRunTimeMattersOnlyWhereItIsUsed() throws Exception {
    Path library =
        plain(COLUMN.formatted("Class<?> codec() default engine.Codec.class;"), plain(ENGINE));
    Compilation app = Javac.withPostilButNoFlag().classPath(library).compile(temp, REQUEST);
    Class<?> literal = app.clean().loaderWith(library).loadClass("app.ColumnLiteral");

    assertThatThrownBy(() -> literal.getMethod("of").invoke(null))
        .cause()
        .isInstanceOf(TypeNotPresentException.class)
        .hasMessageContaining("engine.Codec");
    Object builder = literal.getMethod("builder").invoke(null);
    builder.getClass().getMethod("codec", Class.class).invoke(builder, String.class);
    assertThat(builder.getClass().getMethod("build").invoke(builder))
        .hasToString("@lib.Column(codec=java.lang.String.class)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          engine.Mode m() default engine.Mode.FAST;       | engine.Mode
          engine.Hint[] m() default {};                   | engine.Hint
          Class<? extends engine.Codec>[] m() default {}; | engine.Codec
          """)
  void aMissingTypeOfAMemberIsNamed(String member, String missing) throws Exception {
    Path library = plain(COLUMN.formatted(member), plain(ENGINE));

    // javac 17 itself crashes on a use of an annotation with an empty array of a missing type.
    String request = REQUEST.replace("@lib.Column", "");

    assertThat(errors(Javac.withPostilButNoFlag().classPath(library).compile(temp, request)))
        .containsExactly(missing("m() of lib.Column", missing));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Mode | enum Mode { SLOW }                  | m() of lib.Column      | engine.Mode.FAST
          Mode | class Mode {}                       | m() of lib.Column      | an enum or annotation engine.Mode
          Hint | @interface Hint { int more(); }     | more() of engine.Hint  | a value
          Hint | @interface Hint { String value(); } | value() of engine.Hint | a value of type java.lang.String
          """)
  void whatANewerVersionOfATypeLacksIsNamed(String type, String newer, String member, String lacks)
      throws Exception {
    String members =
        "engine.Mode m() default engine.Mode.FAST; engine.Hint h() default @engine.Hint(2);";
    Path engine = plain(ENGINE);
    Path library = plain(COLUMN.formatted(members), engine);
    Path changed = plain("=== engine/%s.java\npackage engine; public %s".formatted(type, newer));

    Compilation app =
        Javac.withPostilButNoFlag().classPath(library, changed, engine).compile(temp, REQUEST);

    assertThat(errors(app)).containsExactly(missing(member, lacks));
  }

  @Test
  void aDefaultClassMayBeInAModuleThatIsNotRead() throws Exception {
    Path library = module(DEFAULTS.formatted("java.sql.Timestamp"));

    assertEqualsTheJdks(requestInModule(library).clean().loaderWith(library));
  }

  @Test
  void theTypeOfAMemberMustBeInAModuleThatIsRead() throws Exception {
    Path library = module("java.sql.JDBCType type() default java.sql.JDBCType.BIT;");

    assertThat(errors(requestInModule(library)))
        .containsExactly(
            "a class that implements lib.Column must name java.sql.JDBCType, which module app cannot"
                + " see; it must read module java.sql, and that must export the package to it");
    Compilation reading = requestInModule(library, "--add-reads", "app=java.sql");
    assertEqualsTheJdks(reading.clean().loaderWith(library));
  }

  private Path plain(String sources, Path... classPath) throws IOException {
    return Javac.plain().classPath(classPath).compile(temp, sources).clean().classes();
  }

  private Path module(String members) throws IOException {
    String declaration = "=== module-info.java\nmodule lib { requires java.sql; exports lib; }\n";
    return Javac.plain()
        .options("-Xlint:-exports")
        .compile(temp, declaration + COLUMN.formatted(members))
        .clean()
        .classes();
  }

  private Compilation requestInModule(Path library, String... options) throws IOException {
    String declaration =
        "=== module-info.java\nmodule app { requires lib; requires static dev.postil; }\n";
    return Javac.withPostilButNoFlag()
        .options("--module-path", Jars.join(List.of(library, Jars.CORE, Jars.ASM)))
        .options(options)
        .compile(temp, declaration + REQUEST);
  }

  private static void assertEqualsTheJdks(ClassLoader loader) throws Exception {
    Annotation jdks = loader.loadClass("app.Order").getAnnotations()[0];
    Object literal = loader.loadClass("app.ColumnLiteral").getMethod("of").invoke(null);

    assertThat(literal).isEqualTo(jdks).hasSameHashCodeAs(jdks);
    assertThat(jdks).isEqualTo(literal);
  }

  private static List<String> errors(Compilation compilation) {
    return compilation.diagnostics().stream()
        .filter(diagnostic -> diagnostic.contains("error: "))
        .map(error -> error.split("error: ", 2)[1])
        .toList();
  }

  private static String missing(String member, String what) {
    return ("the member %s needs %s, which is missing; mend the other errors, or put the library"
            + " that has it on the class path")
        .formatted(member, what);
  }
}
