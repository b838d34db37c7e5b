package dev.postil.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.Annotations;
import dev.postil.AutoRepeatable.ImplicitContainer;
import java.lang.annotation.Annotation;
import java.lang.annotation.Documented;
import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;

class AutoRepeatableTest {
  static final String TAG =
      """
      === p/Tag.java
      package p;
      import static java.lang.annotation.ElementType.*;
      import dev.postil.AutoRepeatable;
      import java.lang.annotation.*;
      @AutoRepeatable @Documented @Inherited
      @Retention(value = RetentionPolicy.RUNTIME) @Target({TYPE, METHOD, ElementType.TYPE_USE})
      public @interface Tag {
        String value();
        // This hides what the name means above.
        enum Target {}
      }
      """;
  static final String USE =
      """
      === p/Use.java
      package p;
      @Tag("a") @Tag("b") @Tag("a") public class Use {
        public java.util.List<@Tag("c") @Tag("d") String> field;
        @Tag("e") @Tag.Container({@Tag("f")}) public static class Beside {}
      }
      """;

  @TempDir Path temp;

  @Test
  void theContainerIsPublicAndHasTheAnnotationsMetaAnnotations() throws Exception {
    Class<?> tag = Javac.withPostil().compile(temp, TAG).load("p.Tag");
    Class<?> container = tag.getAnnotation(Repeatable.class).value();

    assertThat(container.getName()).isEqualTo("p.Tag$Container");
    assertThat(Modifier.isPublic(container.getModifiers())).isTrue();
    assertThat(container.getMethod("value").getReturnType()).isEqualTo(tag.arrayType());
    assertThat(container.getAnnotations())
        .containsExactlyInAnyOrder(
            tag.getAnnotation(Retention.class),
            tag.getAnnotation(Target.class),
            tag.getAnnotation(Documented.class),
            tag.getAnnotation(Inherited.class),
            Annotations.of(ImplicitContainer.class));
  }

  @Test
  void aMistakeInAConstantIsNotReportedAgainForTheContainer() throws Exception {
    String source =
        "=== A.java\n@dev.postil.AutoRepeatable\n@java.lang.annotation.Retention(RUNTIME) @interface A {}";

    // Which error javac gives depends on the JDK.
    assertThat(Javac.withPostil().compile(temp, source).diagnostics())
        .singleElement()
        .asString()
        .startsWith("A.java:2:33: error: compiler.err.");
  }

  @Test
  void aBareAnnotationGetsABareContainer() throws Exception {
    Compilation compilation =
        Javac.withPostil()
            .compile(
                temp,
                "=== A.java\n@A.B @A.B class A { @dev.postil.AutoRepeatable @interface B {} }");

    assertThat(compilation.load("A$B$Container").getAnnotations())
        .containsExactly(Annotations.of(ImplicitContainer.class));
  }

  @Test
  void variablesAndMembersHideNoneOfTheContainersConstants() throws Exception {
    String source =
        """
        === A.java
        import static java.lang.annotation.ElementType.FIELD;
        import dev.postil.AutoRepeatable;
        import java.lang.annotation.*;
        class Base { int java, dev; }
        class A extends Base {
          @AutoRepeatable @Retention(RetentionPolicy.RUNTIME) @Target(FIELD) @interface Tag {}
        }
        @AutoRepeatable @Retention(RetentionPolicy.RUNTIME) @Target(FIELD)
        @interface Hides { int FIELD = 0; enum RetentionPolicy {} }
        """;

    Compilation compilation = Javac.withPostil().compile(temp, source);

    for (String name : List.of("A$Tag", "Hides")) {
      assertThat(compilation.load(name + "$Container").getAnnotations())
          .contains(
              compilation.load(name).getAnnotation(Retention.class),
              compilation.load(name).getAnnotation(Target.class));
    }
  }

  @Test
  void aBareContainerThatHidesNothingIsTheAddedOne() throws Exception {
    String sources =
        """
        === p/Container.java
        package p; class Container {}
        === p/Imports.java
        package p; import q.Tag.Container;
        class Imports { Container field; abstract class Fake implements q.Tag { Container field; } }
        === p/Constant.java
        package p;
        @dev.postil.AutoRepeatable @interface Constant { int Container = 1; int n() default Container; }
        === q/Tag.java
        package q; import p.*; import java.util.List;
        @dev.postil.AutoRepeatable public @interface Tag { Class<?> type() default Container.class; }
        """;

    Class<?> tag = Javac.withPostil().compile(temp, sources).load("q.Tag");

    assertThat(tag.getMethod("type").getDefaultValue()).isEqualTo(tag.getClasses()[0]);
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void aContainerFromAnImportedModuleIsNotHiddenInSilence() throws Exception {
    String source =
        """
        === A.java
        import module java.desktop;
        @dev.postil.AutoRepeatable @interface A { Class<?> type() default Container.class; }
        """;

    assertThat(Javac.withPostil().compile(temp, source).diagnostics())
        .containsExactly(
            "A.java:2:67: error: Container here means A.Container, which @AutoRepeatable adds, and"
                + " no longer java.awt.Container; write the one that you mean in full");
  }

  @Test
  void itRepeatsInTheSameCompilation() throws Exception {
    Class<?> use =
        Javac.withPostil().options("--release", "8").compile(temp, USE + TAG).load("p.Use");

    assertThat(tagsOn(use, use)).containsExactly("a", "b", "a");
    assertThat(tagsOn(use.getClasses()[0], use)).containsExactly("e", "f");
    assertThat(use.getField("field").getAnnotatedType().toString()).contains("\"c\"", "\"d\"");
    assertThat(Annotations.list(use))
        .map(Annotation::annotationType)
        .map(Class::getName)
        .containsExactly("p.Tag", "p.Tag", "p.Tag");
  }

  @Test
  void plainJavacAndEcjRepeatTheCompiledAnnotation() throws Exception {
    Path library = Javac.withPostil().compile(temp, TAG).clean().classes();

    for (Compilation later :
        List.of(
            Javac.plain().classPath(library).compile(temp, USE), Ecj.compile(temp, USE, library))) {
      Class<?> use = later.clean().loaderWith(library).loadClass("p.Use");
      assertThat(tagsOn(use, use)).containsExactly("a", "b", "a");
    }
  }

  @Test
  void otherProcessorsSeeTheContainerAndMayGenerateRepeatableAnnotations() throws Exception {
    GeneratingProcessor other =
        new GeneratingProcessor(
            "p.Use",
            "p.Late",
            "package p; @Late @Late @dev.postil.AutoRepeatable @interface Late {}");

    Compilation compilation = Javac.withPostil().beside(other).compile(temp, TAG + USE);

    assertThat(compilation.load("p.Late$Container").isAnnotation()).isTrue();
    assertThat(other.seen).hasSize(3).allMatch(seen -> seen.startsWith("@p.Tag.Container("));
  }

  @Test
  void anAnnotationFoundOnTheSourcePathGetsItsContainer() throws Exception {
    Path sourcePath = temp.resolve("sources");
    Sources.write(TAG, sourcePath);

    Class<?> use =
        Javac.withPostil()
            .options("-sourcepath", sourcePath.toString(), "-implicit:class")
            .compile(temp, USE)
            .load("p.Use");

    assertThat(tagsOn(use, use)).containsExactly("a", "b", "a");
  }

  @Test
  void anExplicitRepeatableWinsAndNeedsNoFlag() throws Exception {
    String sources =
        """
        === Tag.java
        import java.lang.annotation.*;
        @dev.postil.AutoRepeatable @Repeatable(Tag.List.class) @interface Tag {
          @interface List { Tag[] value(); }
        }
        """;

    for (Javac javac : List.of(Javac.withPostil(), Javac.withPostilButNoFlag())) {
      assertThat(javac.compile(temp, sources).load("Tag").getDeclaredClasses())
          .extracting(Class::getSimpleName)
          .containsExactly("List");
    }
  }

  @Test
  void importsDecideWhetherTheAnnotationIsPostils() throws Exception {
    Path library =
        Javac.plain()
            .compile(
                temp, "=== c/AutoRepeatable.java\npackage c; public @interface AutoRepeatable {}")
            .classes();
    String sources =
        """
        === a/OnDemand.java
        package a; import dev.postil.*; @AutoRepeatable @interface OnDemand {}
        === a/Imported.java
        package a; import dev.postil.*; import b.AutoRepeatable; @AutoRepeatable @interface Imported {}
        === a/Member.java
        package a; import dev.postil.AutoRepeatable;
        class Member { @interface AutoRepeatable {} @AutoRepeatable @interface In {} }
        === b/Neighbour.java
        package b; import dev.postil.*; @AutoRepeatable @interface Neighbour {}
        === b/AutoRepeatable.java
        package b; public @interface AutoRepeatable {}
        === c/Compiled.java
        package c; import dev.postil.*; @AutoRepeatable @interface Compiled {}
        """;

    ClassLoader loader =
        Javac.withPostil().classPath(library).compile(temp, sources).clean().loader();

    assertThat(loader.loadClass("a.OnDemand").getDeclaredClasses()).hasSize(1);
    for (String other : List.of("a.Imported", "a.Member$In", "b.Neighbour", "c.Compiled")) {
      assertThat(loader.loadClass(other).getDeclaredClasses()).as(other).isEmpty();
    }
  }

  @Test
  @EnabledForJreRange(maxVersion = 19, disabledReason = "later JDKs refuse release 7 themselves")
  void aReleaseBeforeEightIsRefused() throws Exception {
    for (List<String> level : List.of(List.of("--release", "7"), List.of("-source", "1.7"))) {
      Compilation compilation =
          Javac.withPostil()
              .options(level.get(0), level.get(1))
              .compile(temp, "=== A.java\n@dev.postil.AutoRepeatable @interface A {}");

      assertThat(compilation.diagnostics())
          .containsExactly(
              "A.java:1:1: error: annotations cannot be repeated in Java 7; compile for release 8"
                  + " or later, or remove @AutoRepeatable");
    }
  }

  @Test
  void ecjWarnsThatItAddsNoContainer() throws Exception {
    Compilation compilation =
        Ecj.compile(temp, "=== A.java\n@dev.postil.AutoRepeatable @interface A {}");

    assertThat(compilation.diagnostics().get(0))
        .endsWith(
            "A.java:1: warning: A is not repeatable, because only javac runs the plugin that adds"
                + " its container; write the container and link it with @Repeatable");
  }

  @Test
  void aMarkedContainerWrittenByHandIsImplicitInEcj() throws Exception {
    String source =
        """
        === A.java
        import java.lang.annotation.*;
        @Retention(RetentionPolicy.RUNTIME) @Repeatable(Tag.Container.class) @interface Tag {
          @Retention(RetentionPolicy.RUNTIME) @dev.postil.AutoRepeatable.ImplicitContainer
          @interface Container { Tag[] value(); }
        }
        @Tag @Tag class A {}
        """;

    assertThat(Annotations.list(Ecj.compile(temp, source).load("A")))
        .map(Annotation::toString)
        .containsExactly("@Tag()", "@Tag()");
  }

  private static List<Object> tagsOn(AnnotatedElement element, Class<?> neighbour)
      throws Exception {
    Class<? extends Annotation> tag =
        neighbour.getClassLoader().loadClass("p.Tag").asSubclass(Annotation.class);
    return Arrays.stream(element.getAnnotationsByType(tag))
        .map(use -> Annotations.values(use).get("value"))
        .toList();
  }
}
