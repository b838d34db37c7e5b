package dev.postil.index.reading;

import static dev.postil.index.IndexedElement.Kind.TYPE_USE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Use;
import dev.postil.index.error.InputLimits;
import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.TypePath;
import org.objectweb.asm.TypeReference;

class TypeUseTest {
  private static final String MARKERS =
      """
      import java.lang.annotation.*;
      @Retention(RetentionPolicy.RUNTIME) @Target({ElementType.TYPE_USE, ElementType.TYPE_PARAMETER})
      @Repeatable(Ts.class) @interface T { String value(); }
      @Retention(RetentionPolicy.RUNTIME) @Target({ElementType.TYPE_USE, ElementType.TYPE_PARAMETER})
      @interface Ts { T[] value(); }
      @Target(ElementType.TYPE_USE) @interface Hidden {}
      """;

  /** Each annotation holds its own position. */
  private static final String EVERY_POSITION =
      """
      import java.util.*;
      abstract class Shapes<
              @T("type-parameter 0") A extends @T("type-parameter 0/bound 0") Number
                  & @T("type-parameter 0/bound 1") Runnable,
              B extends @T("type-parameter 1/bound 0") Comparable<@T("type-parameter 1/bound 0/argument 0") A>,
              C extends @T("type-parameter 2/bound 0") A>
          extends @T("superclass") AbstractList<@T("superclass/argument 0") A>
          implements RandomAccess, @T("interface 1") Comparable<@T("interface 1/argument 0") B> {
        @T("field") @T("field") int repeated;
        @T("field/component/component") int @T("field") [] @T("field/component") [] grid;
        Map<@T("field/argument 0") ? super @T("field/argument 0/bound") A,
            ? extends @T("field/argument 1/bound") Object> wild;
        List<@T("field/argument 0/component") List<@T("field/argument 0/component/argument 0") ?>[]> mixed;
        Map.@T("field") Entry<@T("field/argument 0") A, B> nested;
        @T("field/owner/owner") Shapes<@T("field/owner/owner/argument 0") A, B, C>
            .@T("field/owner") Inner<@T("field/owner/argument 0") A>.@T("field") Deep deep;
        @T("field") Inner<@T("field/argument 0") A> unqualified;
        @T("field/owner") Shapes.@T("field") Inner raw;
        Shapes.@T("field/owner") Static.@T("field") Member belowStatic;

        @T("return") <@T("type-parameter 0") X> Shapes(@T("parameter") X x) throws @T("throws 0") Exception {}

        abstract @T("return") <X extends @T("type-parameter 0/bound 0") Exception>
            List<@T("return/argument 0") X> method(
            @T("receiver") Shapes<A, @T("receiver/argument 1") B, C> this,
            long plain, @T("parameter/component") String @T("parameter") ... rest)
            throws Error, @T("throws 1") X;

        class Inner<I> {
          @T("return") Inner(@T("receiver") Shapes<A, B, C> Shapes.this) {}
          void method(@T("receiver/owner") Shapes<A, B, C>.Inner<@T("receiver/argument 0") I> this) {}
          class Deep {}
        }
        static class Static {
          class Member {}
        }
      }
      """;

  private static final String LOCAL_CLASSES =
      """
      class Locals {
        void instance() {
          class Local {
            class Member {}
            @T("field") Local self;
            @T("field/owner") Local.@T("field") Member member;
          }
        }
        static void noInstance() {
          class Local {
            @T("field") Local self;
            java.util.List<@T("field/argument 0") Local> others;
          }
        }
      }
      """;

  @TempDir static Path markers;
  @TempDir Path out;

  @BeforeAll
  static void compileMarkers() {
    Javac.compile(markers, MARKERS);
  }

  @BeforeEach
  void copyMarkers() throws IOException {
    Made.copy(markers, out);
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void everyPositionIsWhereAnnotatedTypeHasIt(Compilers compiler) throws IOException {
    compiler.compile(out, false, EVERY_POSITION);

    assertThat(Comparison.of(out).agreesOn(TYPE_USE).unanswered()).isEmpty();
    assertEachHoldsItsPosition(EVERY_POSITION);
  }

  /** ecj gives a type parameter the path that leads to its bound. */
  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void aTypeParameterKeepsItsAnnotationsWhateverItsBound(Compilers compiler) throws IOException {
    String source =
        """
        class Bounds<@T("type-parameter 0") A extends Bounds<A>.Inner> {
          class Inner {
            class Deep {}
          }
          <@T("type-parameter 0") X extends @T("type-parameter 0/bound 0") Inner> Bounds() {}
          <@T("type-parameter 0") X extends Inner.Deep & Runnable,
              @T("type-parameter 1") @T("type-parameter 1") Y
                  extends @T("type-parameter 1/bound 0/owner") Inner.@T("type-parameter 1/bound 0") Deep,
              @T("type-parameter 2") Z extends java.util.List<@T("type-parameter 2/bound 0/argument 0") Inner>>
              void run() {}
        }
        """;
    compiler.compile(out, false, source);

    assertThat(Comparison.of(out).agreesOn(TYPE_USE).unanswered()).isEmpty();
    assertEachHoldsItsPosition(source);
  }

  /**
   * The source is the oracle here: the JDK loses these where a local class has no outer instance.
   */
  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void localClassesKeepTheirAnnotationsInStaticMethodsToo(Compilers compiler) throws IOException {
    compiler.compile(out, false, LOCAL_CLASSES);

    assertEachHoldsItsPosition(LOCAL_CLASSES);
  }

  @Test
  void groovysPositionsAreWhereAnnotatedTypeHasThem() throws IOException {
    Compilers.GROOVY.compile(
        out,
        false,
        """
        abstract class Shapes<@T('a') A extends @T('b') Comparable<@T('c') A>>
            extends @T('d') AbstractList<@T('e') A> implements @T('f') RandomAccess {
          public @T('g') Map<@T('h') String, @T('i') ? extends @T('j') List<@T('k') A>> field
          @T('l') String[] property
          abstract <@T('m') X> @T('n') List<@T('o') X> method(@T('p') int a, List<@T('q') A> b)
              throws @T('r') Exception
        }
        """);

    assertThat(Comparison.withRuntimes(out).agreesOn(TYPE_USE).count(TYPE_USE)).isGreaterThan(12);
  }

  @Test
  void copiesOnRecordsAndBridgesCountWhereTheyFit() throws IOException {
    Javac.compile(
        out,
        """
        import java.util.*;
        record Compact(@T("a") int x, List<@T("b") String> y) implements java.util.function.Supplier<List<String>> {
          Compact {}
          public @T("c") List<@T("d") String> get() { return y; }
        }
        """);

    assertThat(Comparison.of(out).agreesOn(TYPE_USE).unanswered()).isEmpty();
    assertThat(positions("T"))
        .contains(
            "Compact#y at record-component/argument 0",
            "Compact#get():java.util.List at return/argument 0",
            "Compact#get():java.lang.Object at return")
        .doesNotContain("Compact#get():java.lang.Object at return/argument 0");
  }

  @Test
  void annotationsInCodeAreNoPartOfASignature() {
    Javac.compile(
        out,
        "class Code { @Hidden Object make() { @T(\"a\") Object o = new @T(\"b\") Object(); return o; } }");

    assertThat(positions("T")).isEmpty();
    assertThat(positions("Hidden")).containsExactly("Code#make():java.lang.Object at return");
    assertThat(AnnotationIndex.scan(List.of(out)).runtimeView().uses("Hidden")).isEmpty();
  }

  @Test
  void anEntryThatDoesNotFitTheSignatureIsSkipped() throws IOException {
    int field = TypeReference.newTypeReference(TypeReference.FIELD).getValue();
    int result = TypeReference.newTypeReference(TypeReference.METHOD_RETURN).getValue();
    Made.type(
        out,
        "Slips",
        type -> {
          for (TypeReference target :
              List.of(
                  TypeReference.newSuperTypeReference(3),
                  TypeReference.newTypeParameterReference(TypeReference.CLASS_TYPE_PARAMETER, 0),
                  TypeReference.newTypeReference(TypeReference.FIELD))) {
            type.visitTypeAnnotation(target.getValue(), null, "LHidden;", true).visitEnd();
          }
          FieldVisitor list =
              type.visitField(
                  0, "list", "Ljava/util/List;", "Ljava/util/List<Ljava/lang/String;>;", null);
          for (String path : List.of("[", ".", "*", "1;", "0;0;", "0;*", "0;")) {
            list.visitTypeAnnotation(field, TypePath.fromString(path), "LHidden;", true).visitEnd();
          }
          list.visitTypeAnnotation(result, null, "LHidden;", true).visitEnd();
          MethodVisitor run =
              type.visitMethod(Opcodes.ACC_STATIC | Opcodes.ACC_NATIVE, "run", "(I)I", null, null);
          for (TypeReference target :
              List.of(
                  TypeReference.newFormalParameterReference(1),
                  TypeReference.newExceptionReference(0),
                  TypeReference.newTypeReference(TypeReference.METHOD_RECEIVER),
                  TypeReference.newTypeReference(TypeReference.FIELD),
                  TypeReference.newTypeParameterBoundReference(
                      TypeReference.METHOD_TYPE_PARAMETER_BOUND, 0, 0),
                  TypeReference.newTypeArgumentReference(TypeReference.CAST, 0),
                  TypeReference.newFormalParameterReference(0))) {
            run.visitTypeAnnotation(target.getValue(), null, "LHidden;", true).visitEnd();
          }
        });

    assertThat(positions("Hidden"))
        .containsExactly("Slips#list at field/argument 0", "Slips#run(int):int/0 at parameter");
    assertThat(AnnotationIndex.scan(List.of(out)).problems()).isEmpty();
  }

  @Test
  void aWildcardWithNoBoundHasObjectAsItsBound() throws IOException {
    Made.type(
        out,
        "Wild",
        type -> {
          AnnotationVisitor bound =
              type.visitField(0, "list", "Ljava/util/List;", "Ljava/util/List<*>;", null)
                  .visitTypeAnnotation(
                      TypeReference.FIELD << 24, TypePath.fromString("0;*"), "LT;", true);
          bound.visit("value", "bound");
          bound.visitEnd();
        });

    Comparison.of(out).agreesOn(TYPE_USE);
  }

  @ParameterizedTest
  @MethodSource("mangledSignatures")
  void aMangledSignatureLeavesTheErasedType(String signature) throws IOException {
    Made.type(
        out,
        Opcodes.V17,
        "Mangled",
        signature,
        "java/lang/Object",
        type -> {
          type.visitTypeAnnotation(
                  TypeReference.newSuperTypeReference(-1).getValue(), null, "LHidden;", false)
              .visitEnd();
          FieldVisitor list = type.visitField(0, "list", "Ljava/util/List;", signature, null);
          list.visitTypeAnnotation(TypeReference.FIELD << 24, null, "LHidden;", false).visitEnd();
          list.visitTypeAnnotation(
                  TypeReference.FIELD << 24, TypePath.fromString("0;"), "LHidden;", false)
              .visitEnd();
          type.visitMethod(Opcodes.ACC_ABSTRACT, "run", "(I)V", signature, null)
              .visitTypeAnnotation(
                  TypeReference.newFormalParameterReference(0).getValue(), null, "LHidden;", false)
              .visitEnd();
        });

    assertThat(positions("Hidden"))
        .containsExactly(
            "Mangled at superclass",
            "Mangled#list at field",
            "Mangled#run(int):void/0 at parameter");
  }

  static List<String> mangledSignatures() {
    return List.of(
        "",
        "<",
        "<T:>",
        "(",
        "()",
        "L",
        "L;",
        "Ljava/util/List<",
        "La<TT>;",
        "La.;",
        "T",
        "^",
        "\0\n",
        "La<".repeat(InputLimits.TYPE_DEPTH + 1) + "La;" + ">;".repeat(InputLimits.TYPE_DEPTH + 1),
        "[".repeat(60_000) + "I",
        "La" + ".b".repeat(30_000) + ";");
  }

  @Test
  void aTypeNestedUpToTheLimitIsFollowed() throws IOException {
    int depth = InputLimits.TYPE_DEPTH;
    Made.type(
        out,
        "Deep",
        type ->
            type.visitField(
                    0, "list", "La;", "La<".repeat(depth) + "La;" + ">;".repeat(depth), null)
                .visitTypeAnnotation(
                    TypeReference.FIELD << 24,
                    TypePath.fromString("0;".repeat(100)),
                    "LHidden;",
                    false)
                .visitEnd());

    assertThat(positions("Hidden"))
        .containsExactly("Deep#list at field" + "/argument 0".repeat(100));
  }

  private List<String> positions(String annotation) {
    return AnnotationIndex.scan(List.of(out)).uses(annotation).stream()
        .map(use -> use.element().id() + " at " + use.element().position().orElseThrow())
        .toList();
  }

  private void assertEachHoldsItsPosition(String source) {
    List<Use> uses = AnnotationIndex.scan(List.of(out)).runtimeView().uses("T");
    assertThat(uses)
        .filteredOn(use -> !use.element().name().equals(use.annotation().value("value")))
        .isEmpty();
    assertThat(uses).hasSize(source.split("@T\\(", -1).length - 1);
  }
}
