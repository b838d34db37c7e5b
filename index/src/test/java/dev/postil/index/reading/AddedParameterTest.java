package dev.postil.index.reading;

import static dev.postil.index.IndexedElement.Kind.CLASS;
import static dev.postil.index.IndexedElement.Kind.FIELD;
import static dev.postil.index.IndexedElement.Kind.METHOD;
import static dev.postil.index.IndexedElement.Kind.PARAMETER;
import static dev.postil.index.IndexedElement.Kind.TYPE_USE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.Annotations;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.IndexedElement;
import dev.postil.index.Use;
import dev.postil.index.testing.Jars;
import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Each annotation in these fixtures holds the number of the parameter that it stands on. That is
 * the oracle where the JDK is wrong: on the constructors of enums and local classes.
 */
class AddedParameterTest {
  private static final String KOTLIN = "dev.postil.index.reading.kotlin";

  private static final String JAVA =
      """
      import java.util.*;
      class Outer {
        enum Planet {
          EARTH("", null), MARS(1) {};
          Planet(@At(2) @HiddenAt(2) @TypeAt(2) String name, @At(3) List<@TypeAt(3) String> moons) {}
          Planet(@At(2) @TypeAt(2) int mass) {}
        }
        class Inner {
          Inner(@At(1) @HiddenAt(1) @TypeAt(1) Outer other, int plain) {}
          Inner(int plain, @At(2) List<@TypeAt(2) String> names) {}
        }
        static class Nested {
          Nested(@At(0) @TypeAt(0) Outer other) {}
        }
        record Canonical(@At(0) @TypeAt(0) int x, @At(1) @TypeAt(1) String y) {}
        record Compact(@At(0) int x, @HiddenAt(1) String y) {
          Compact {}
        }
        void instance(long captured, Outer another) {
          class Plain {
            Plain(@At(1) @HiddenAt(1) @TypeAt(1) String name) {}
          }
          class TypesOnly {
            TypesOnly(@TypeAt(1) Outer other) {}
          }
          class Capturing {
            Capturing(@At(1) @TypeAt(1) Outer other, @At(2) @TypeAt(2) int size) {}
            long get() { return captured + another.hashCode(); }
          }
          class Generic {
            Generic(int plain, @At(2) List<@TypeAt(2) String> names) {}
            long get() { return captured; }
          }
          class Child extends Generic {
            Child(@At(1) @TypeAt(1) String name) { super(0, null); }
          }
          class InConstructorOnly {
            InConstructorOnly(@At(1) @TypeAt(1) String name) { name += captured; }
          }
          record LocalRecord(@At(0) @TypeAt(0) Outer other) {}
          enum LocalEnum { A(""); LocalEnum(@At(2) @TypeAt(2) String name) {} }
          new Object() {
            long get(@At(0) @TypeAt(0) String name) { return captured; }
          };
        }
        static void noInstance(Outer captured) {
          class Alone {
            Alone(@At(0) @TypeAt(0) Outer other) {}
          }
          class StaticCapturing {
            StaticCapturing(@At(0) @HiddenAt(0) @TypeAt(0) Outer other) {}
            Object get() { return captured; }
          }
          class StaticInConstructorOnly {
            StaticInConstructorOnly(@At(0) @TypeAt(0) Object other) { other = captured; }
          }
        }
      }
      """;

  private static final String GROOVY =
      """
      class Outer {
        enum Planet {
          EARTH('', null)
          Planet(@At(2) @HiddenAt(2) @TypeAt(2) String name, @At(3) List<@TypeAt(3) String> moons) {}
          Planet(@TypeAt(2) int mass, int plain, int another) {}
        }
        class Inner {
          Inner(@At(1) @HiddenAt(1) @TypeAt(1) Outer other, int plain) {}
          Inner(int plain, @At(2) List<@TypeAt(2) String> names) {}
        }
        static class Nested {
          Nested(@At(0) @TypeAt(0) Outer other) {}
        }
        def instance(long captured) {
          new Object() {
            long get(@At(0) @TypeAt(0) String name) { captured }
          }
        }
      }
      record Point(@At(0) int x, @At(1) String y) {}
      """;

  @TempDir static Path markers;
  @TempDir Path out;

  @BeforeAll
  static void compileMarkers() {
    Javac.compile(
        markers,
        """
        import java.lang.annotation.*;
        @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.PARAMETER) @interface At { int value(); }
        @Retention(RetentionPolicy.CLASS) @Target(ElementType.PARAMETER) @interface HiddenAt { int value(); }
        @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.TYPE_USE) @interface TypeAt { int value(); }
        """);
  }

  @ParameterizedTest
  @CsvSource({"JAVAC,false", "JAVAC,true", "ECJ,false", "ECJ,true", "GROOVY,false", "GROOVY,true"})
  void annotationsStayOnTheParametersTheyWereWrittenOn(Compilers compiler, boolean names)
      throws IOException {
    Made.copy(markers, out);
    String source = compiler == Compilers.GROOVY ? GROOVY : JAVA;
    compiler.compile(out, names, source);

    for (String marker : List.of("At", "HiddenAt", "TypeAt")) {
      int written = source.split("@" + marker + "\\(", -1).length - 1;
      assertPlaced(AnnotationIndex.builder().add(out), marker, written);
      assertPlaced(AnnotationIndex.builder().add(out).annotatedMembersOnly(), marker, written);
    }
    assertThat(Comparison.withRuntimes(out).agreesOn(PARAMETER, TYPE_USE).unanswered()).isEmpty();
    assertPlacedLive("At");
  }

  /**
   * ecj writes no field for the variable, so the constructor looks like one with an outer instance.
   */
  @Test
  void aLocalClassInAStaticMethodHasNoOuterInstance() throws IOException {
    Made.copy(markers, out);
    Compilers.ECJ.compile(
        out,
        false,
        """
        class Outer {
          static void run(Outer captured) {
            class Local { Local(@At(0) Outer other) { other = captured; } }
          }
        }
        """);

    for (IndexBuilder builder :
        List.of(AnnotationIndex.builder(), AnnotationIndex.builder().annotatedMembersOnly())) {
      assertThat(builder.add(out).scan().uses("At"))
          .extracting(use -> use.element().id())
          .containsExactly("Outer$1Local#<init>(Outer,Outer)/0");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void kotlinPutsWhatItCapturesFirst(boolean names) throws IOException {
    Path compiled = Jars.locationOf(getClass()).resolve(KOTLIN.replace('.', '/'));
    Path copy = Files.createDirectories(out.resolve(KOTLIN.replace('.', '/')));
    for (Map.Entry<String, byte[]> file : Jars.entries(compiled).entrySet()) {
      // Leaving out the debugging attributes leaves out the parameters' names and flags.
      ClassWriter writer = new ClassWriter(0);
      new ClassReader(file.getValue()).accept(writer, ClassReader.SKIP_DEBUG);
      Files.write(copy.resolve(file.getKey()), names ? file.getValue() : writer.toByteArray());
    }

    assertPlaced(AnnotationIndex.builder().add(out), KOTLIN + ".At", 13);
    assertPlaced(AnnotationIndex.builder().add(out), KOTLIN + ".HiddenAt", 3);
    assertPlaced(AnnotationIndex.builder().add(out), KOTLIN + ".TypeAt", 9);
    assertPlacedLive(KOTLIN + ".At");
    assertThat(
            Comparison.withRuntimes(out)
                .agreesOn(CLASS, FIELD, METHOD, PARAMETER, TYPE_USE)
                .unanswered())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    // The table may count every parameter, or the declared ones alone.
    "member, (LOuter;LOuter;)V, $outer, 2, 1, 1",
    "member, (LOuter;LOuter;)V, $outer, 1, 0, 1",
    "local, (LOuter;LOuter;J)V, $outer captured$1, 3, 1, 1",
    "local, (LOuter;LOuter;J)V, $outer captured$1, 1, 0, 1",
    "local, (LOuter;I)V, '', 1, 0, 1",
    "local, (LOuter;J)V, captured$1, 1, 0, 0",
    "local, (IJ)V, captured$1, 1, 0, 0"
  })
  void scalaPutsTheOuterInstanceFirstAndWhatItCapturesLast(
      String nesting, String descriptor, String fields, int tableLength, int slot, int expected)
      throws IOException {
    Made.type(
        out,
        "Outer$Inner",
        type -> {
          boolean local = nesting.equals("local");
          if (local) {
            type.visitOuterClass("Outer", "make", "()V");
          }
          type.visitInnerClass("Outer$Inner", local ? null : "Outer", "Inner", Opcodes.ACC_PUBLIC);
          for (String field : fields.isEmpty() ? new String[0] : fields.split(" ", -1)) {
            boolean outer = field.equals("$outer");
            type.visitField(
                Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC,
                field,
                outer ? "LOuter;" : "J",
                null,
                null);
          }
          MethodVisitor constructor = type.visitMethod(0, "<init>", descriptor, null, null);
          constructor.visitAnnotableParameterCount(tableLength, true);
          AnnotationVisitor at = constructor.visitParameterAnnotation(slot, "LAt;", true);
          at.visit("value", expected);
          at.visitEnd();
        });

    assertPlaced(AnnotationIndex.builder().add(out), "At", 1);
  }

  /** A live search gives each constructor's parameters what the index gives them. */
  private void assertPlacedLive(String marker) throws IOException {
    List<Path> path =
        List.of(
            out,
            Jars.locationOf(kotlin.Unit.class),
            Jars.locationOf(groovy.lang.GroovyObject.class));
    AnnotationIndex index = AnnotationIndex.scan(List.of(out));
    List<String> placed = new ArrayList<>();
    try (URLClassLoader loader = Jars.loader(path)) {
      Class<? extends Annotation> type = loader.loadClass(marker).asSubclass(Annotation.class);
      for (IndexedElement each : index.classes()) {
        for (Constructor<?> constructor : loader.loadClass(each.id()).getDeclaredConstructors()) {
          for (int i = 0; i < constructor.getParameterCount(); i++) {
            for (Annotation at : Annotations.findAll(constructor.getParameters()[i], type)) {
              assertThat(Annotations.values(at)).as("%s", constructor).containsEntry("value", i);
              placed.add(each.id());
            }
          }
        }
      }
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
    assertThat(placed)
        .isNotEmpty()
        .hasSameSizeAs(
            index.uses(marker).stream()
                .filter(use -> use.element().id().contains("#<init>"))
                .toList());
  }

  /**
   * Compilers also copy annotations, to accessors for one, so there can be more than were written.
   */
  private static void assertPlaced(IndexBuilder scan, String marker, int written) {
    List<Use> uses = scan.scan().uses(marker);
    List<Use> onParameters = uses.stream().filter(use -> use.element().id().contains("/")).toList();
    assertThat(onParameters)
        .filteredOn(use -> !use.element().id().endsWith("/" + use.annotation().value("value")))
        .as("misplaced")
        .isEmpty();
    assertThat(onParameters).hasSizeGreaterThanOrEqualTo(written);
    assertThat(scan.annotatedMembersOnly().scan().uses(marker)).hasToString(uses.toString());
  }
}
