package dev.postil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.postil.TypeRef.Extends;
import dev.postil.TypeRef.Raw;
import dev.postil.TypeRef.Super;
import dev.postil.TypeRef.Wildcard;
import dev.postil.typeref.ClassListCodec;
import dev.postil.typeref.ReflectionClassLookup;
import dev.postil.typeref.TextFormParser;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TypeRefsTest {
  private static final String OUTER = "dev.postil.TypeRefsTest.Outer";

  @SuppressWarnings("ClassCanBeStatic") // Inner classes are what is tested.
  static class Outer<T> {
    class Inner<U> {}

    class Plain {}

    static class Nested<V> {}
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface Spelled {
    Class<?>[] list();

    TypeRef text();
  }

  /** Each field's type, as the JDK reads it, is what its annotation must resolve to. */
  @SuppressWarnings("rawtypes") // Raw types are among those that a reference can spell.
  static class Types {
    @Spelled(list = int[][].class, text = @TypeRef(of = "int[][]"))
    int[][] primitiveArray;

    @Spelled(
        list = {Map.Entry[].class, Wildcard.class, Super.class, List.class, long[].class},
        text = @TypeRef(of = "java.util.Map.Entry<?,? super java.util.List<long[]>> []"))
    Map.Entry<?, ? super List<long[]>>[] genericArray;

    @Spelled(
        list = {List.class, Extends.class, Raw.class, Map[].class},
        text = @TypeRef(of = "java.util.List<? extends java.util.Map[]>"))
    List<? extends Map[]> raw;

    @Spelled(
        list = {Outer.Inner.class, String.class, Long.class},
        text = @TypeRef(of = OUTER + "<java.lang.String>.Inner<java.lang.Long>"))
    Outer<String>.Inner<Long> inner;

    @Spelled(
        list = {Outer.Plain.class, Outer.class, Wildcard.class},
        text = @TypeRef(of = OUTER + "<" + OUTER + "<?>>.Plain"))
    Outer<Outer<?>>.Plain innerOutside;

    @Spelled(
        list = {Outer.class, Outer.Plain.class, Wildcard.class},
        text = @TypeRef(of = OUTER + "<" + OUTER + "<?>.Plain>"))
    Outer<Outer<?>.Plain> innerInside;

    @Spelled(
        list = {Raw.class, Outer.Plain.class},
        text = @TypeRef(of = OUTER + ".Plain"))
    Outer.Plain rawInner;

    @Spelled(
        list = {Outer.Nested.class, Wildcard.class},
        text = @TypeRef(of = OUTER + ".Nested<?>"))
    Outer.Nested<?> nested;

    @Spelled(
        list = {Raw.class, Map.Entry.class},
        text = @TypeRef(of = "java.util.HashMap.Entry"))
    Map.Entry inherited;
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface Refused {
    TypeRef ref();

    String because();
  }

  enum Mistakes {
    @Refused(
        ref = @TypeRef,
        because = "no type is given; list its classes, or write it as text with of = \"...\"")
    EMPTY,
    @Refused(
        ref = @TypeRef(value = int.class, of = "int"),
        because = "both a list of classes and the text \"int\" are given; keep one of them")
    BOTH_FORMS,
    @Refused(
        ref = @TypeRef({Map.class, String.class}),
        because =
            "java.util.Map takes 2 type arguments, but the list ends after 1; add the rest, or put"
                + " TypeRef.Raw.class before it for the raw type")
    TOO_FEW,
    @Refused(
        ref = @TypeRef({String.class, int[].class}),
        because =
            "the type java.lang.String is complete before entry 2, int[]; remove what is left over")
    TOO_MANY,
    @Refused(
        ref = @TypeRef({List.class, Extends.class}),
        because = "the list ends after dev.postil.TypeRef.Extends; add the class it is for")
    NO_BOUND,
    @Refused(
        ref = @TypeRef(Wildcard.class),
        because =
            "TypeRef.Wildcard stands where a class must; wildcards are only type arguments, and"
                + " TypeRef.Raw goes before a generic class")
    LONE_WILDCARD,
    @Refused(
        ref = @TypeRef({Raw.class, String.class}),
        because = "java.lang.String is not generic; remove the TypeRef.Raw before it")
    NEEDLESS_RAW,
    @Refused(
        ref = @TypeRef({List.class, int.class}),
        because = "int cannot be a type argument; write its wrapper class")
    PRIMITIVE_ARGUMENT,
    @Refused(
        ref = @TypeRef(of = "void[]"),
        because =
            "\"void[]\" is not a type: expected the end of the type at character 5, but found"
                + " \"[]\"")
    TRAILING_TEXT,
    @Refused(
        ref = @TypeRef(of = "A<B"),
        because = "\"A<B\" is not a type: expected ',' or '>' at character 4, but the text ends")
    UNCLOSED,
    @Refused(
        ref = @TypeRef(of = "java.util.List<String>"),
        because =
            "no class has the fully qualified name String; qualify it, or list the classes, or"
                + " write the text as a string literal and compile it with postil-compiler on"
                + " javac's processor path")
    UNQUALIFIED,
    @Refused(
        ref = @TypeRef(of = "java.util.Map<?>"),
        because = "java.util.Map takes 2 type arguments, but is given 1")
    WRONG_ARITY,
    @Refused(
        ref = @TypeRef(of = OUTER + ".Inner<?>"),
        because =
            OUTER
                + ".Inner is an inner class of "
                + OUTER
                + "; write that class before it, with its type arguments")
    RAW_OWNER,
    @Refused(
        ref = @TypeRef(of = OUTER + "<?>.Nested<?>"),
        because =
            OUTER + ".Nested takes no type arguments from the class before it; leave those out")
    OWNER_OF_STATIC,
    @Refused(ref = @TypeRef(of = OUTER + "<?>.Gone"), because = OUTER + " has no member class Gone")
    NO_MEMBER
  }

  static Stream<Field> types() {
    return Arrays.stream(Types.class.getDeclaredFields());
  }

  static Stream<Refused> mistakes() {
    return Arrays.stream(Mistakes.class.getFields()).map(f -> f.getAnnotation(Refused.class));
  }

  @ParameterizedTest
  @MethodSource("types")
  void qualifiedTextResolvesToTheJdksType(Field field) {
    assertSameType(TypeRefs.resolve(field.getAnnotation(Spelled.class).text()), field);
  }

  @ParameterizedTest
  @MethodSource("types")
  void aListIsSpelledAsSourceThatMeansTheSameType(Field field) {
    ReflectionClassLookup classes = new ReflectionClassLookup(null);
    List<Class<?>> list = List.of(field.getAnnotation(Spelled.class).list());

    assertThat(ClassListCodec.parse(list, classes).toSource(classes::sourceName))
        .isEqualTo(field.getGenericType().getTypeName().replace('$', '.'));
  }

  @ParameterizedTest
  @MethodSource("types")
  void aTypeGivesItsListAndComesBackFromIt(Field field) {
    TypeRef ref = TypeRefs.of(field.getGenericType());

    assertThat(ref.value()).containsExactly(field.getAnnotation(Spelled.class).list());
    assertSameType(TypeRefs.resolve(ref), field);
  }

  @Test
  void aTypeVariableOrALoneWildcardHasNoReference() throws Exception {
    Type nested = Types.class.getDeclaredField("nested").getGenericType();
    Type wildcard = ((ParameterizedType) nested).getActualTypeArguments()[0];

    assertThatIllegalArgumentException()
        .isThrownBy(() -> TypeRefs.of(List.class.getGenericInterfaces()[0]))
        .withMessageStartingWith("E is a type variable");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TypeRefs.of(wildcard))
        .withMessageContaining("wildcards are only type arguments");
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsRefusedWithItsRemedy(Refused mistake) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TypeRefs.resolve(mistake.ref()))
        .withMessage(mistake.because());
  }

  @Test
  void textIsLookedUpInTheGivenLoader() throws Exception {
    TypeRef ref = Types.class.getDeclaredField("nested").getAnnotation(Spelled.class).text();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> TypeRefs.resolve(ref, ClassLoader.getPlatformClassLoader()))
        .withMessageStartingWith("no class has the fully qualified name " + OUTER);
  }

  @Test
  void endlessNestingIsRefusedBeforeTheStackOverflows() {
    List<Class<?>> list = Collections.nCopies(60_000, List.class);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> ClassListCodec.parse(list, new ReflectionClassLookup(null)))
        .withMessage("the type nests more than 255 deep");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TextFormParser.parse("A<".repeat(30_000)))
        .withMessage("the type nests more than 255 deep");
  }

  private static void assertSameType(Type ours, Field field) {
    Type theirs = field.getGenericType();
    assertThat(ours).isEqualTo(theirs).hasSameHashCodeAs(theirs);
    assertThat(theirs).isEqualTo(ours);
    assertThat(ours.getTypeName()).isEqualTo(theirs.getTypeName());
  }
}
