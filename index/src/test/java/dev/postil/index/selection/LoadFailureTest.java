package dev.postil.index.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.ClassSelection;
import dev.postil.index.MemberSelection;
import dev.postil.index.testing.Jars;
import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadFailureTest {
  @TempDir Path classes;

  @BeforeEach
  void compileAndLoseAClass() throws IOException {
    Javac.compile(
        classes,
        "package p; public interface Plugin {}",
        "package p; public class Gone {}",
        "package p; public class A extends Gone implements Plugin {}",
        "package p; public class B implements Plugin { Gone field; void run() {} }",
        "package p; public class C extends Gone implements Plugin {}",
        "package p; public class D implements Plugin { int field; void run() {} void take(Gone gone) {} }");
    Files.delete(classes.resolve("p/Gone.class"));
  }

  @Test
  void oneExceptionNamesEveryElementThatFailedAndWhy() throws IOException {
    try (URLClassLoader loader = Jars.loader(List.of(classes))) {
      ClassSelection<Object> plugins =
          AnnotationIndex.scanPackages(loader, "p").selectClasses().subtypesOf("p.Plugin");

      assertThatThrownBy(() -> plugins.load(loader))
          .isInstanceOf(IllegalStateException.class)
          .hasMessageStartingWith("Cannot load 2 of 4 elements")
          .hasMessageContaining(
              "class p.A in " + classes + ": java.lang.NoClassDefFoundError: p/Gone")
          .hasMessageContaining(
              "class p.C in " + classes + ": java.lang.NoClassDefFoundError: p/Gone")
          .satisfies(
              thrown ->
                  assertThat(thrown.getSuppressed())
                      .hasOnlyElementsOfType(NoClassDefFoundError.class)
                      .isNotEmpty());
    }
  }

  @Test
  void aCallbackTakesTheFailuresAndTheRestIsLoaded() throws IOException {
    try (URLClassLoader loader = Jars.loader(List.of(classes))) {
      AnnotationIndex index = AnnotationIndex.scanPackages(loader, "p");
      List<String> failed = new ArrayList<>();

      assertThat(index.selectMethods().load(loader, (element, error) -> failed.add(element.id())))
          .map(Method::toString)
          .containsExactly("void p.B.run()");
      assertThat(index.selectFields().load(loader, (element, error) -> failed.add(element.id())))
          .map(Field::toString)
          .containsExactly("int p.D.field");
      assertThat(failed).containsExactly("p.D#run():void", "p.D#take(p.Gone):void", "p.B#field");
    }
  }

  @Test
  void aClassOfAnotherLoaderIsNotPassedOffAsTheSupertype() throws Exception {
    try (URLClassLoader one = Jars.loader(List.of(classes));
        URLClassLoader other = Jars.loader(List.of(classes))) {
      ClassSelection<?> plugins =
          AnnotationIndex.scanPackages(one, "p")
              .selectClasses()
              .subtypesOf(one.loadClass("p.Plugin"))
              .where(type -> type.id().equals("p.B"));

      assertThat(plugins.load(one)).hasSize(1);
      assertThatThrownBy(() -> plugins.load(other))
          .hasMessageContaining("is no subtype of p.Plugin of " + one);
    }
  }

  @Test
  void aMemberThatTheLoadedClassLacksIsAFailure(@TempDir Path newer) throws IOException {
    Javac.compile(newer, "package p; public class B { int run() { return 1; } }");
    MemberSelection<Method> methods =
        AnnotationIndex.scan(List.of(classes))
            .selectMethods()
            .where(method -> method.id().startsWith("p.B"));
    try (URLClassLoader loader = Jars.loader(List.of(newer))) {
      assertThatThrownBy(() -> methods.load(loader))
          .hasMessageContaining("p.B#run():void")
          .hasMessageContaining("is not the one that was scanned");
    }
  }
}
