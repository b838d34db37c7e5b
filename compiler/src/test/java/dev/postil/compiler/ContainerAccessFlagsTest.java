package dev.postil.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.Annotations;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JDK's instance of a container can return the repeats only if the two are as accessible. */
class ContainerAccessFlagsTest {
  private static final String META =
      "@dev.postil.AutoRepeatable"
          + " @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)";
  private static final String ANNOTATIONS =
      """
      === p/Local.java
      package p;
      %1$s @interface Local {}
      === p/Owner.java
      package p;
      public class Owner {
        %1$s private @interface Private {}
        %1$s protected @interface Protected {}
        interface Api { %1$s @interface Member {} }
        @Private @Private @Protected @Protected @Api.Member @Api.Member static class Use {}
        public static int count() {
          return Use.class.getAnnotation(Private.Container.class).value().length
              + Use.class.getAnnotation(Protected.Container.class).value().length
              + Use.class.getAnnotation(Api.Member.Container.class).value().length;
        }
      }
      """
          .formatted(META);
  private static final String USES =
      """
      === p/Main.java
      package p;
      @Local @Local public class Main {
        public static int count() {
          return Main.class.getAnnotation(Local.Container.class).value().length + Owner.count();
        }
      }
      === q/Sub.java
      package q;
      class Sub extends p.Owner { @Protected @Protected int field; }
      """;

  @TempDir Path temp;

  @Test
  void aContainerIsAsAccessibleAsItsAnnotation() throws Exception {
    for (Javac javac : List.of(Javac.withPostil(), Javac.withPostil().options("-proc:none"))) {
      ClassLoader loader = javac.compile(temp, USES + ANNOTATIONS).clean().loader();

      assertThat(loader.loadClass("p.Main").getMethod("count").invoke(null)).isEqualTo(8);
      assertThat(Annotations.list(loader.loadClass("p.Owner$Use"))).hasSize(6);
      assertThat(access(loader, "p.Local")).isEmpty();
      assertThat(access(loader, "p.Owner$Private")).isEqualTo("private");
      assertThat(access(loader, "p.Owner$Protected")).isEqualTo("public");
      assertThat(access(loader, "p.Owner$Api$Member")).isEqualTo("public");
    }
  }

  @Test
  void plainJavacAndEcjRepeatACompiledAnnotationInItsPackage() throws Exception {
    Path library = Javac.withPostil().compile(temp, ANNOTATIONS).clean().classes();

    for (Compilation later :
        List.of(
            Javac.plain().classPath(library).compile(temp, USES),
            Ecj.compile(temp, USES, library))) {
      Class<?> main = later.clean().loaderWith(library).loadClass("p.Main");
      assertThat(main.getMethod("count").invoke(null)).isEqualTo(8);
    }
  }

  @Test
  void postilReadsThePublicContainerThatAnEarlierReleaseAdded() throws Exception {
    String source =
        """
        === A.java
        import java.lang.annotation.*;
        @Retention(RetentionPolicy.RUNTIME) @Repeatable(Tag.Container.class) @interface Tag {
          @Retention(RetentionPolicy.RUNTIME) @dev.postil.AutoRepeatable.ImplicitContainer
          public @interface Container { Tag[] value(); }
        }
        @Tag @Tag class A {}
        """;

    assertThat(Annotations.list(Javac.plain().compile(temp, source).load("A")))
        .map(annotation -> annotation.annotationType().getName())
        .containsExactly("Tag", "Tag");
  }

  private static String access(ClassLoader loader, String annotation) throws Exception {
    int modifiers = loader.loadClass(annotation + "$Container").getModifiers();
    return Modifier.toString(modifiers & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE));
  }
}
