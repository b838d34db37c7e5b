package dev.postil.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.postil.Annotations;
import dev.postil.TypeRef;
import dev.postil.TypeRefs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated classes keep the contract. The JDK's own instances are the measure. */
class InstantiableTest {
  @TempDir static Path temp;
  private static Compilation compiled;
  private static ClassLoader loader;

  @BeforeAll
  static void compileWithNoFlag() throws IOException {
    compiled = Javac.withPostilButNoFlag().compile(temp, Sources.resource("sources/literals.txt"));
    loader = compiled.clean().loaderWithoutPostil();
  }

  @Test
  void instancesAreTheJdksEqualsWithNothingOfPostilAtRunTime() throws Exception {
    assertKeepsTheContract(compiled);
  }

  @Test
  void theSameHoldsForJavaEight() throws Exception {
    assertKeepsTheContract(
        Javac.withPostilButNoFlag()
            .options("--release", "8")
            .compile(temp, Sources.resource("sources/literals.txt")));
  }

  @Test
  void theSameHoldsInEcj() throws Exception {
    assertKeepsTheContract(Ecj.compile(temp, Sources.resource("sources/literals.txt")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"javac", "ecj"})
  void annotationsFromClassFilesKeepTheirDefaultsAndTheOrderOfTheirMembers(String compiler)
      throws Exception {
    String source =
        """
        === r/A.java
        package r;
        @dev.postil.Instantiable.For({p.Every.class, p.Route.class}) class A {}
        """;
    Compilation later =
        compiler.equals("ecj")
            ? Ecj.compile(temp, source, compiled.classes())
            : Javac.withPostilButNoFlag().classPath(compiled.classes()).compile(temp, source);

    ClassLoader both = later.clean().loaderWith(compiled.classes());
    assertAgrees((Annotation) both.loadClass("r.EveryLiteral").getMethod("of").invoke(null), both);
    Method of = both.loadClass("r.RouteLiteral").getMethod("of", String.class, int[].class);
    assertAgrees((Annotation) of.invoke(null, "/a", new int[] {1, 2}), both);
  }

  @Test
  void aChangeToAnyOneMemberIsSeenByEqualsHashCodeAndToString() throws Exception {
    Annotation defaults = every(Map.of());
    List<String> changed = new ArrayList<>();
    for (Method member : defaults.annotationType().getDeclaredMethods()) {
      Map<String, Object> values = Map.of(member.getName(), otherThan(member.invoke(defaults)));
      Annotation literal = every(values);

      assertSame(literal, Annotations.of(defaults.annotationType(), values));
      assertThat(literal).as(member.getName()).isNotEqualTo(defaults);
      assertThat(literal).isNotEqualTo(Annotations.of(defaults.annotationType()));
      changed.add(member.getName());
    }
    assertThat(changed).hasSize(29);
    assertThat(defaults.equals(null)).isFalse();
  }

  @Test
  void numbersAndTextArePrintedAsRunTimeInstancesPrintThem() throws Exception {
    Random random = new Random(1);
    double[] doubles = new double[600];
    float[] floats = new float[doubles.length];
    char[] chars = new char[doubles.length];
    for (int i = 0; i < doubles.length; i += 3) {
      doubles[i] = Double.longBitsToDouble(random.nextLong());
      doubles[i + 1] = Math.scalb(1.0, random.nextInt(2098) - 1074);
      doubles[i + 2] = Double.parseDouble(random.nextInt(-99, 99) + "e" + random.nextInt(-9, 25));
      floats[i] = Float.intBitsToFloat(random.nextInt());
      floats[i + 1] = Math.scalb(1f, random.nextInt(277) - 149);
      floats[i + 2] = (float) doubles[i + 2];
      chars[i] = (char) (i / 3);
      chars[i + 1] = (char) random.nextInt(1 << 16);
    }
    Map<String, Object> values =
        Map.of("ds", doubles, "fs", floats, "cs", chars, "text", new String(chars));

    Annotation literal = every(values);

    assertSame(literal, Annotations.of(literal.annotationType(), values));
  }

  @Test
  void arraysAreCopiedInAndOut() throws Exception {
    int[] numbers = {1};
    String[] texts = {"a"};
    Annotation literal = every(Map.of("is", numbers, "texts", texts));
    String before = literal.toString();

    numbers[0] = 2;
    texts[0] = "b";
    for (Method member : literal.annotationType().getDeclaredMethods()) {
      if (member.invoke(literal) instanceof Object[] array && array.length > 0) {
        array[0] = null;
      } else if (member.invoke(literal) instanceof int[] array) {
        array[0] = 3;
      }
    }

    assertThat(literal).hasToString(before);
  }

  @Test
  void aNestedAnnotationFromElsewhereIsCopied() throws Exception {
    Class<? extends Annotation> route = loader.loadClass("p.Route").asSubclass(Annotation.class);
    Map<String, Object> values = Map.of("route", loader.loadClass("p.Uses").getAnnotation(route));

    Annotation literal = every(values);

    assertSame(literal, Annotations.of(literal.annotationType(), values));
  }

  @Test
  void nullIsRefusedAsAValueAndAsAnElement() throws Exception {
    Method of = loader.loadClass("p.RouteLiteral").getMethod("of", String.class, int[].class);

    assertThatThrownBy(() -> of.invoke(null, null, new int[0]))
        .cause()
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("@p.Route: member 'path' was given null, which no annotation can hold");
    assertThatThrownBy(() -> every(Map.of("texts", new String[] {null})))
        .cause()
        .hasMessage("@p.Every: member 'texts' was given null, which no annotation can hold");
  }

  @Test
  void anInstanceHasTheAnnotationsTypeSoGenericCodeMayReturnAnother() throws Exception {
    String source =
        """
        === A.java
        import dev.postil.*;
        public class A {
          @Instantiable @interface Size { int value() default 0; }
          public static int sum() {
            return Annotations.toBuilder(SizeLiteral.of()).set("value", 1).build().value()
                + Annotations.toBuilder(SizeLiteral.builder().build()).set("value", 2).build().value();
          }
        }
        """;

    Class<?> a = Javac.withPostilButNoFlag().compile(temp, source).load("A");

    assertThat(a.getMethod("sum").invoke(null)).isEqualTo(3);
  }

  @Test
  void aClassIsPublicOnlyIfItsAnnotationIs() throws Exception {
    assertThat(Modifier.isPublic(loader.loadClass("p.RouteLiteral").getModifiers())).isTrue();
    assertThat(Modifier.isPublic(loader.loadClass("p.HiddenLiteral").getModifiers())).isFalse();
  }

  @Test
  void aStreamFromBeforeAMemberWasAddedIsRefused() throws Exception {
    String source = "=== A.java\n@dev.postil.Instantiable public @interface A { %s }";
    Javac javac = Javac.withPostilButNoFlag();
    Object old =
        javac.compile(temp, source.formatted("")).load("ALiteral").getMethod("of").invoke(null);
    ClassLoader newer = javac.compile(temp, source.formatted("String s() default \"\";")).loader();

    assertThatThrownBy(() -> reserialized(old, newer)).isInstanceOf(InvalidClassException.class);
  }

  @Test
  void aRequestWaitsForWhatAnotherProcessorGenerates() throws Exception {
    String sources =
        """
        === p/A.java
        package p;
        @dev.postil.Instantiable public @interface A { String text() default Late.TEXT; }
        === p/B.java
        package p;
        @dev.postil.Instantiable(name = Late.TEXT) public @interface B { Class<?> type() default Late.class; }
        === p/package-info.java
        @dev.postil.Instantiable.For(Late.class) package p;
        """;
    GeneratingProcessor other =
        new GeneratingProcessor(
            "p.A", "p.Late", "package p; public @interface Late { String TEXT = \"late\"; }");

    Compilation compilation = Javac.withPostilButNoFlag().beside(other).compile(temp, sources);

    assertThat(defaults(compilation, "p.ALiteral")).hasToString("@p.A(text=\"late\")");
    assertThat(defaults(compilation, "p.late")).hasToString("@p.B(type=p.Late.class)");
    assertThat(defaults(compilation, "p.LateLiteral")).hasToString("@p.Late");
  }

  @Test
  void aGeneratedNestedClassHidesNoDefaultInTheUnnamedPackage() throws Exception {
    String source =
        """
        === A.java
        @dev.postil.Instantiable public @interface A {
          Class<?> one() default Builder.class;
          B nested() default @B({Support[].class, BCopy.class});
        }
        === B.java
        @interface B { Class<?>[] value(); }
        === Builder.java
        class Builder {}
        === Support.java
        class Support {}
        === BCopy.java
        class BCopy {}
        """;

    assertThat(defaults(Javac.withPostilButNoFlag().compile(temp, source), "ALiteral"))
        .hasToString("@A(nested=@B({Support[].class, BCopy.class}), one=Builder.class)");
  }

  @Test
  void aDefaultInTheTextFormIsLoweredFirst() throws Exception {
    String source =
        """
        === A.java
        import dev.postil.*;
        import java.util.List;
        @Instantiable public @interface A { TypeRef value() default @TypeRef(of = "List<String>"); }
        """;

    Annotation literal = defaults(Javac.withPostil().compile(temp, source), "ALiteral");

    TypeRef ref = (TypeRef) Annotations.values(literal).get("value");
    assertThat(TypeRefs.resolve(ref).getTypeName()).isEqualTo("java.util.List<java.lang.String>");
  }

  @Test
  void anyNumberOfMembersMayHaveDefaultsButNotBeRequired() throws Exception {
    Javac javac = Javac.withPostilButNoFlag();

    Annotation literal =
        defaults(javac.compile(temp, withMembers("long m%s() default %<s;")), "ALiteral");

    assertSame(literal, Annotations.of(literal.annotationType()));
    assertThat(javac.compile(temp, withMembers("long m%s();")).diagnostics())
        .containsExactly(
            "A.java:1:1: error: A has more members to pass than a method can have parameters; make"
                + " instances with Annotations.of");
  }

  @Test
  void aFolderThatCannotBeWrittenIsAnError() throws Exception {
    Path generated = Files.createDirectories(temp.resolve("generated"));
    Files.createFile(generated.resolve("p"));

    Compilation compilation =
        Javac.withPostilButNoFlag()
            .options("-s", generated.toString())
            .compile(temp, "=== p/A.java\npackage p;\n@dev.postil.Instantiable @interface A {}");

    assertThat(compilation.diagnostics())
        .startsWith(
            "A.java:2:1: error: the class p.ALiteral cannot be written: could not create parent directories; check the folder for generated sources");
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void aCompactSourceFileMayAskOnlyForAnnotationsDeclaredElsewhere() throws Exception {
    String source = "=== Main.java\nimport dev.postil.*;\n%s\nvoid main() {}";
    Javac javac = Javac.withPostilButNoFlag();

    assertThat(
            javac.compile(temp, source.formatted("@Instantiable @interface Own {}")).diagnostics())
        .containsExactly(
            "Main.java:2:1: error: a generated class cannot name Own, which is declared in a compact"
                + " source file; move it to a file of its own, or make instances with"
                + " Annotations.of");
    String request = source.formatted("@Instantiable.For(%s.class) class Wish {}");
    assertThat(defaults(javac.compile(temp, request.formatted("Override")), "OverrideLiteral"))
        .hasToString("@java.lang.Override");
    assertThat(javac.compile(temp, request.formatted("Missing")).diagnostics())
        .contains(
            "Main.java:2:1: error: no class is written for this request, because it depends on a"
                + " type or a value that is missing; mend the other errors, or put what is missing"
                + " on the class path");
  }

  private static String withMembers(String member) {
    return "=== A.java\n@dev.postil.Instantiable public @interface A { %s }"
        .formatted(String.join(" ", IntStream.range(0, 300).mapToObj(member::formatted).toList()));
  }

  private static Annotation defaults(Compilation compilation, String literal) throws Exception {
    return (Annotation) compilation.load(literal).getMethod("of").invoke(null);
  }

  private static void assertKeepsTheContract(Compilation compilation) throws Exception {
    ClassLoader first = compilation.clean().loaderWithoutPostil();
    ClassLoader second = compilation.loaderWithoutPostil();
    Object[] literals = (Object[]) first.loadClass("p.Uses").getMethod("literals").invoke(null);
    assertThat(literals).hasSize(10);
    for (Object literal : literals) {
      assertAgrees((Annotation) literal, first);
      assertAgrees((Annotation) reserialized(literal, second), second);
    }
  }

  private static void assertAgrees(Annotation literal, ClassLoader classes) throws Exception {
    Annotation jdks = classes.loadClass("p.Uses").getAnnotation(literal.annotationType());
    assertThat(literal).isEqualTo(jdks).hasSameHashCodeAs(jdks);
    assertThat(jdks).isEqualTo(literal);
    assertSame(literal, Annotations.of(jdks.annotationType(), Annotations.values(jdks)));
  }

  private static void assertSame(Annotation literal, Annotation made) {
    assertThat(literal).hasToString(made.toString()).isEqualTo(made).hasSameHashCodeAs(made);
    assertThat(made).isEqualTo(literal);
  }

  private static Annotation every(Map<String, Object> values) throws Exception {
    Object builder = loader.loadClass("p.EveryLiteral").getMethod("builder").invoke(null);
    for (Method setter : builder.getClass().getDeclaredMethods()) {
      if (values.containsKey(setter.getName())) {
        setter.invoke(builder, values.get(setter.getName()));
      }
    }
    return (Annotation) builder.getClass().getMethod("build").invoke(builder);
  }

  private static Object otherThan(Object value) {
    Class<?> type = value.getClass();
    if (type.isArray()) {
      return Array.newInstance(type.getComponentType(), Array.getLength(value) == 0 ? 1 : 0);
    } else if (value instanceof Enum<?> constant) {
      return constant.getDeclaringClass().getEnumConstants()[0];
    } else if (value instanceof Annotation annotation) {
      String member = Annotations.values(annotation).containsKey("path") ? "path" : "value";
      return Annotations.toBuilder(annotation).set(member, "other").build();
    }
    return List.of(false, (byte) 0, 'x', (short) 0, 0, 0L, 0f, 0.0, "other", ArrayList.class)
        .stream()
        .filter(type::isInstance)
        .findFirst()
        .orElseThrow();
  }

  private static Object reserialized(Object value, ClassLoader classes) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type)
              throws IOException, ClassNotFoundException {
            return type.getName().equals("void")
                ? super.resolveClass(type)
                : Class.forName(type.getName(), false, classes);
          }
        }) {
      return in.readObject();
    }
  }
}
