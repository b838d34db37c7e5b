package dev.postil.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.postil.TypeRef;
import dev.postil.TypeRefs;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypeRefTest {
  private static final String IMPORTS = "import dev.postil.TypeRef; import java.util.*;\n";

  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void bothFormsOfAnyTypeResolveToTheJdksType(long seed) throws Exception {
    String source = new RandomTypes(seed).source(150);

    Class<?> holder = Javac.withPostil().compile(temp, source).load("A$1F");

    for (int i = 0; i < 150; i++) {
      Field text = holder.getDeclaredField("text" + i);
      Field list = holder.getDeclaredField("list" + i);
      assertResolvesToItsType(text);
      assertResolvesToItsType(list);
      assertThat(text.getAnnotation(TypeRef.class)).isEqualTo(list.getAnnotation(TypeRef.class));
      assertResolvesTo(TypeRefs.of(text.getGenericType()), text.getGenericType());
    }
  }

  @Test
  void namesAreResolvedWhereTheAnnotationStands() throws Exception {
    String source =
        """
        === A.java
        %s
        class Base { static class Inherited<X> {} }
        class A<T> extends Base {
          static final String QUALIFIED = "java.util.Set<";
          @TypeRef(of = "Inherited<int[]>") Inherited<int[]> inherited;
          @TypeRef(of = (QUALIFIED) + "?>") Set<?> constant;
          @TypeRef(of = true ? QUALIFIED + '?' + (char) 62 : "") Set<?> folded;
          @TypeRef(value = {}, of = "long") long emptyList;
          @TypeRef(value = long.class, of = "") long emptyText;
          @TypeRef(of = "void") void nothing() {}
          void method() {
            class T {}
            class List<E> {}
            class Holder { @TypeRef(of = "List<T>") List<T> hidden; }
          }
        }
        """;

    ClassLoader loader =
        Javac.withPostil().compile(temp, source.formatted(IMPORTS)).clean().loader();

    Class<?> a = loader.loadClass("A");
    for (String name : List.of("inherited", "constant", "folded", "emptyList", "emptyText")) {
      assertResolvesToItsType(a.getDeclaredField(name));
    }
    assertResolvesTo(a.getDeclaredMethod("nothing").getAnnotation(TypeRef.class), void.class);
    assertResolvesToItsType(loader.loadClass("A$1Holder").getDeclaredField("hidden"));
  }

  @Test
  void processorsSeeTheListFormAndTextMayNameWhatTheyGenerate() throws Exception {
    GeneratingProcessor other = new GeneratingProcessor("A", "Late", "class Late<T> {}");
    String source =
        """
        === A.java
        %s
        @TypeRef(of = "Set<?>") class A { @TypeRef(of = "Late<String>") Late<String> late; }
        """;

    Class<?> a =
        Javac.withPostil().beside(other).compile(temp, source.formatted(IMPORTS)).load("A");

    assertResolvesToItsType(a.getDeclaredField("late"));
    assertThat(other.seen)
        .containsOnly(
            "@dev.postil.TypeRef({java.util.Set.class, dev.postil.TypeRef.Wildcard.class})");
  }

  @Test
  void boundsAreJudgedAsJavacJudgesThem() throws Exception {
    String declarations =
        """
        class Num<N extends Number> { class In<M extends N> {} }
        class Both<B extends Number & Comparable<B>> {}
        class Pair<P, Q extends List<? extends P>> {}
        class Text<C extends Comparable<String>> {}
        class Arr<X, Y extends List<X[]>> {}
        """;
    List<String> types = new ArrayList<>();
    for (String shape :
        List.of(
            "Num<%s>",
            "Both<%s>",
            "Text<%s>",
            "EnumSet<%s>",
            "Num<Number>.In<%s>",
            "Num<Long>.In<%s>",
            "Pair<Number, %s>",
            "Arr<Long, %s>",
            "List<? super Num<%s>[]>")) {
      for (String argument :
          List.of(
              "Object",
              "Number",
              "Long",
              "String",
              "Runnable",
              "Thread.State",
              "Enum",
              "Enum<?>",
              "int[]",
              "List<Long>",
              "List<String>",
              "ArrayList<Long[]>",
              "List")) {
        for (String wildcard : List.of("", "? extends ", "? super ")) {
          types.add(shape.formatted(wildcard + argument));
        }
      }
      types.add(shape.formatted("?"));
    }

    Set<String> byJavac = refused(declarations, types, "%s f%s;");
    Set<String> byPostil = refused(declarations, types, "@TypeRef(of = \"%s\") int f%s;");

    assertThat(byJavac).hasSizeBetween(100, types.size() - 50);
    assertThat(byJavac).containsAll(byPostil);
    byJavac.removeAll(byPostil);
    assertThat(byJavac)
        .isSubsetOf(
            // These are within their bounds: javac forgets the arguments of the outer class.
            "Num<Long>.In<? extends Long>",
            "Num<Number>.In<? extends Long>",
            // A bound that depends on a wildcard is checked after erasure.
            "EnumSet<? super Enum>",
            "EnumSet<? super Enum<?>>");
  }

  @Test
  void aSealedTypeSharesOnlyTheSubtypesThatItPermits() throws Exception {
    String declarations =
        """
        sealed interface Closed { record Only() implements Closed {} }
        sealed interface Deep { sealed interface Mid extends Deep {} enum End implements Mid { A {} } }
        sealed interface Open { non-sealed interface Any extends Open {} }
        sealed interface Task { non-sealed abstract class Job extends Thread implements Task {} }
        sealed class Base { static final class Run extends Base implements Runnable { public void run() {} } }
        """;
    List<String> names =
        List.of("Closed", "Deep", "Open", "Task", "Base", "Number", "Runnable", "Cloneable");
    List<String> types = new ArrayList<>();
    for (String bound : names) {
      declarations += "class Of%s<T extends %<s> {}\n".formatted(bound);
      names.forEach(argument -> types.add("Of%s<? extends %s>".formatted(bound, argument)));
    }

    Set<String> byJavac = refused(declarations, types, "%s f%s;");
    // javac 17 does not see that a Job, being a Thread, is no Number. Later ones do.
    byJavac.addAll(List.of("OfNumber<? extends Task>", "OfTask<? extends Number>"));

    assertThat(refused(declarations, types, "@TypeRef(of = \"%s\") int f%s;"))
        .contains("OfNumber<? extends Closed>")
        .isEqualTo(byJavac);
  }

  @Test
  void textThatEcjLeavesResolvesOnlyIfQualified() throws Exception {
    String source =
        """
        === A.java
        %s
        class A {
          @TypeRef(of = "java.util.List<java.lang.String>") List<String> qualified;
          @TypeRef(of = "List<String>") List<String> imported;
        }
        """;

    Class<?> a = Ecj.compile(temp, source.formatted(IMPORTS)).load("A");

    Field qualified = a.getDeclaredField("qualified");
    TypeRef imported = a.getDeclaredField("imported").getAnnotation(TypeRef.class);
    assertThat(TypeRefs.resolve(qualified.getAnnotation(TypeRef.class)))
        .isEqualTo(qualified.getGenericType());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TypeRefs.resolve(imported))
        .withMessageStartingWith("no class has the fully qualified name List; qualify it");
  }

  /** The types with an error on their line, when each is put into {@code field}. */
  private Set<String> refused(String declarations, List<String> types, String field)
      throws Exception {
    StringBuilder source = new StringBuilder("=== A.java\n" + IMPORTS + "class A {\n");
    for (int i = 0; i < types.size(); i++) {
      source.append(field.formatted(types.get(i), i)).append('\n');
    }
    return Javac.withPostil()
        .options("-Xmaxerrs", "1000", "-Xlint:-rawtypes")
        .compile(temp, source + "}\n" + declarations)
        .diagnostics()
        .stream()
        .map(line -> types.get(Integer.parseInt(line.split(":", -1)[1]) - 3))
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static void assertResolvesToItsType(Field field) {
    assertResolvesTo(field.getAnnotation(TypeRef.class), field.getGenericType());
  }

  private static void assertResolvesTo(TypeRef ref, Type expected) {
    Type resolved = TypeRefs.resolve(ref);
    assertThat(ref.of()).isEmpty();
    assertThat(resolved).isEqualTo(expected).hasSameHashCodeAs(expected);
    assertThat(expected).isEqualTo(resolved);
    assertThat(resolved.getTypeName()).isEqualTo(expected.getTypeName());
  }
}
