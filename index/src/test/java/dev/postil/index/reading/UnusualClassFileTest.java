package dev.postil.index.reading;

import static dev.postil.index.IndexedElement.Kind.CLASS;
import static dev.postil.index.IndexedElement.Kind.FIELD;
import static dev.postil.index.IndexedElement.Kind.METHOD;
import static dev.postil.index.IndexedElement.Kind.PARAMETER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.Problem;
import dev.postil.index.Use;
import dev.postil.index.error.InputLimits;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

class UnusualClassFileTest {
  private static final String DEPRECATED = "Ljava/lang/Deprecated;";

  @TempDir Path out;

  @Test
  void aNewerVersionIsReadAndItsUnknownAttributesAreSteppedOver() throws IOException {
    Made.type(
        out,
        "Future",
        type -> {
          type.visitAttribute(Made.attribute("LoadableDescriptors", 0, 1, 255, 255));
          type.visitAnnotation(DEPRECATED, true).visitEnd();
          type.visitField(0, "size", "I", null, null)
              .visitAttribute(Made.attribute("RuntimeVisibleAnnotationz", 9));
          MethodVisitor run = type.visitMethod(Opcodes.ACC_ABSTRACT, "run", "()V", null, null);
          run.visitAttribute(Made.attribute("Empty"));
          run.visitAnnotation(DEPRECATED, true).visitEnd();
        });
    Path file = out.resolve("Future.class");
    // A preview of a release far ahead.
    Files.write(file, ByteBuffer.wrap(Files.readAllBytes(file)).putInt(4, 0xFFFF_0100).array());

    assertThat(deprecated(scan().runtimeView())).containsExactly("Future", "Future#run():void");
    assertThat(scan().problems()).isEmpty();
  }

  /** Libraries were once built with {@code -target jsr14}, or translated back to Java 1.4. */
  @Test
  void reflectionIgnoresTheAnnotationsOfAClassOlderThanJava5() throws IOException {
    for (int version : new int[] {Opcodes.V1_4, Opcodes.V1_5}) {
      Made.type(
          out,
          version,
          "V" + version,
          null,
          "java/lang/Object",
          type -> {
            type.visitAnnotation(DEPRECATED, true).visitEnd();
            type.visitField(0, "size", "I", null, null)
                .visitAnnotation(DEPRECATED, true)
                .visitEnd();
            type.visitMethod(Opcodes.ACC_ABSTRACT, "run", "(I)V", null, null)
                .visitParameterAnnotation(0, DEPRECATED, true)
                .visitEnd();
          });
    }

    assertThat(Comparison.of(out).agreesOn(CLASS, FIELD, PARAMETER).unanswered()).isEmpty();
    assertThat(deprecated(scan().runtimeView()))
        .containsExactly("V49", "V49#size", "V49#run(int):void/0");
    assertThat(deprecated(scan())).hasSize(6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "RuntimeInvisibleAnnotations",
        "RuntimeInvisibleParameterAnnotations",
        "RuntimeInvisibleTypeAnnotations"
      })
  void junkInAnAttributeThatTheJvmNeverReadsCostsOnlyThatAttribute(String attribute)
      throws IOException {
    Made.type(
        out,
        "Obfuscated",
        type -> {
          MethodVisitor run = type.visitMethod(Opcodes.ACC_ABSTRACT, "run", "(I)V", null, null);
          run.visitAttribute(Made.attribute(attribute, 1, 1, 255, 255, 255));
          run.visitAnnotation(DEPRECATED, true).visitEnd();
        });

    assertThat(Comparison.of(out).agreesOn(METHOD).unanswered()).isEmpty();
    assertThat(scan().problems())
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.kind()).isEqualTo(Problem.Kind.SKIPPED);
              assertThat(problem.toString())
                  .contains("Obfuscated.class", "annotations cannot be read");
            });
  }

  @Test
  void anyNameThatTheJvmAllowsIsAnElement() throws IOException {
    Made.type(
        out,
        "Odd#name",
        type -> {
          for (String name : List.of("a#b", "with space", "(", "\0", "\ud800", "é")) {
            type.visitField(0, name, "I", null, null).visitAnnotation(DEPRECATED, true).visitEnd();
          }
          for (String result : List.of("I", "J")) {
            type.visitMethod(Opcodes.ACC_ABSTRACT, "a", "()" + result, null, null)
                .visitAnnotation(DEPRECATED, true)
                .visitEnd();
          }
        });

    assertThat(Comparison.of(out).agreesOn(METHOD).count(FIELD)).isEqualTo(6);
  }

  @Test
  void cyclicSuperclassesEnd() throws IOException {
    Made.annotationType(
        out,
        "Passed",
        type -> type.visitAnnotation("Ljava/lang/annotation/Inherited;", true).visitEnd());
    Made.type(
        out,
        Opcodes.V17,
        "Hen",
        null,
        "Egg",
        type -> type.visitAnnotation("LPassed;", true).visitEnd());
    Made.type(out, Opcodes.V17, "Egg", null, "Hen", type -> {});
    Made.type(out, Opcodes.V17, "Self", null, "Self", type -> {});
    AnnotationIndex index = scan();

    assertThat(index.uses("Passed")).hasToString("[class Egg @Passed, class Hen @Passed]");
    assertThat(
            index
                .query("Passed")
                .with(Search.standard().withHierarchy().withMetaAnnotations())
                .uses())
        .hasSize(2);
    assertThat(index.useCounts()).containsEntry("Passed", 2);
    assertThat(index.subtypes("Hen")).hasToString("[class Egg]");
    assertThat(index.element("Self").orElseThrow().annotations()).isEmpty();
  }

  @Test
  void aClassThatEnclosesItselfEnds() throws IOException {
    Made.type(
        out,
        "A$B",
        type -> {
          type.visitInnerClass("A$B", "A$B", "B", 0);
          type.visitMethod(Opcodes.ACC_ABSTRACT, "run", "()V", null, null)
              .visitTypeAnnotation(0x15 << 24, null, DEPRECATED, true)
              .visitEnd();
        });

    assertThat(deprecated(scan())).containsExactly("A$B#run():void");
  }

  @Test
  void annotationsNestUpToTheLimitAndNoFurther() throws IOException {
    Made.type(out, "Deep", type -> nest(type, InputLimits.ANNOTATION_DEPTH + 1));
    Made.type(out, "TooDeep", type -> nest(type, InputLimits.ANNOTATION_DEPTH + 2));
    AnnotationIndex index = scan();

    assertThat(index.uses("N"))
        .singleElement()
        .extracting(Use::annotation)
        .hasToString(
            "@N(".repeat(InputLimits.ANNOTATION_DEPTH + 1)
                + "@N"
                + ")".repeat(InputLimits.ANNOTATION_DEPTH + 1));
    assertThat(index.problems())
        .extracting(Problem::kind, Problem::entry, Problem::message)
        .containsExactly(
            tuple(
                Problem.Kind.OVER_LIMIT,
                Optional.of("TooDeep.class"),
                "nests annotation values more than 128 deep"));
  }

  private static void nest(ClassWriter type, int levels) {
    Deque<AnnotationVisitor> open = new ArrayDeque<>(List.of(type.visitAnnotation("LN;", true)));
    for (int i = 0; i < levels; i++) {
      open.push(open.element().visitAnnotation("value", "LN;"));
    }
    open.forEach(AnnotationVisitor::visitEnd);
  }

  private AnnotationIndex scan() {
    return AnnotationIndex.scan(List.of(out));
  }

  private static List<String> deprecated(AnnotationIndex index) {
    return index.uses(Deprecated.class).stream().map(use -> use.element().id()).toList();
  }
}
