package dev.postil.instance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.postil.Annotations;
import dev.postil.instance.Everything.Name;
import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.lang.annotation.RetentionPolicy;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Which values a member takes, and what is said of those that it does not. */
class ValuesTest {
  private static final String ROUTE = "@dev.postil.instance.ValuesTest.Route: ";

  @interface Route {
    String path();

    int port();

    int order() default 0;
  }

  @interface Bounded {
    Class<? extends Number> upper() default Number.class;

    Class<? super Integer> lower() default Object.class;

    Class<String> exact() default String.class;

    Class<? extends List<?>>[] many() default {};
  }

  static Stream<Arguments> accepted() {
    return Stream.of(
        arguments("b", 127, (byte) 127),
        arguments("s", 'a', (short) 97),
        arguments("c", 65535, Character.MAX_VALUE),
        arguments("j", (byte) -1, -1L),
        arguments("f", Long.MAX_VALUE, 0x1p63f),
        arguments("d", 0.1f, (double) 0.1f),
        arguments("texts", "one", new String[] {"one"}),
        arguments("texts", new Object[] {"a", "b"}, new String[] {"a", "b"}),
        arguments("longs", new int[] {1, 2}, new long[] {1, 2}),
        arguments("bytes", List.of(1, (short) 2), new byte[] {1, 2}),
        arguments("doubles", List.of(), new double[0]),
        arguments("kinds", EnumSet.of(ElementType.FIELD), new ElementType[] {ElementType.FIELD}));
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void convertsAsSourceDoes(String member, Object given, Object expected) {
    Everything made = Annotations.of(Everything.class, Map.of(member, given));
    assertThat(Annotations.values(made).get(member)).isEqualTo(expected);
  }

  static Stream<Arguments> refused() {
    String byteRange = "a byte or an int from -128 to 127";
    return Stream.of(
        arguments("b", 128, "128 (java.lang.Integer)", byteRange),
        arguments("c", -1, "-1 (java.lang.Integer)", "a char or an int from 0 to 65535"),
        arguments("i", 1L, "1L (java.lang.Long)", "an int"),
        arguments("i", "1", "\"1\" (java.lang.String)", "an int"),
        arguments("j", BigInteger.ONE, "an instance of java.math.BigInteger", "a long"),
        arguments("f", 1.0, "1.0 (java.lang.Double)", "a float"),
        arguments("text", null, "null", "a String"),
        arguments("text", List.of("a"), "a collection", "a String"),
        arguments("text", new String[] {"a"}, "an instance of java.lang.String[]", "a String"),
        arguments("type", "int", "\"int\" (java.lang.String)", "a Class<?>"),
        arguments(
            "kind",
            RetentionPolicy.CLASS,
            "java.lang.annotation.RetentionPolicy.CLASS (java.lang.annotation.RetentionPolicy)",
            "a constant of java.lang.annotation.ElementType"),
        arguments(
            "name",
            Annotations.of(Override.class),
            "an instance of java.lang.Override",
            "an instance of @dev.postil.instance.Everything.Name"),
        arguments("texts", null, "null", "a String, or an array or collection of such values"),
        arguments("texts", Arrays.asList("a", null), "null at index 1", "a String"),
        arguments("texts", new String[] {null}, "null at index 0", "a String"),
        arguments("bytes", new int[] {1, 300}, "300 (java.lang.Integer) at index 1", byteRange));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void namesWhatWasGivenAndWhatWouldDo(String member, Object given, String found, String needed) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Annotations.of(Everything.class, Collections.singletonMap(member, given)))
        .withMessage(
            "@dev.postil.instance.Everything: member '%s' was given %s, but needs %s",
            member, found, needed);
  }

  @Test
  void acceptsClassesWithinTheirBounds() {
    Bounded made =
        Annotations.of(
            Bounded.class, Map.of("upper", int.class, "lower", Number.class, "many", List.class));
    assertThat(made.upper()).isEqualTo(int.class);
    assertThat(made.lower()).isEqualTo(Number.class);
    assertThat(made.many()[0]).isEqualTo(List.class);
  }

  @Test
  void refusesClassesOutsideTheirBounds() {
    Map.of(
            "upper", "Class<? extends java.lang.Number>",
            "lower", "Class<? super java.lang.Integer>",
            "exact", "Class<java.lang.String>",
            "many", "Class<? extends java.util.List>")
        .forEach(
            (member, needed) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(() -> Annotations.of(Bounded.class, Map.of(member, Thread.class)))
                    .withMessageContaining("'%s' was given java.lang.Thread.class", member)
                    .withMessageEndingWith("but needs a " + needed));
  }

  @Test
  void anUnknownMemberIsShownTheKnownOnes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Annotations.of(Route.class, Map.of("path", "/", "port", 1, "oder", 2)))
        .withMessage(
            ROUTE
                + "there is no member 'oder' to take 2 (java.lang.Integer); its members are"
                + " 'order' (int), 'path' (java.lang.String), 'port' (int)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Annotations.ofValue(Override.class, 1))
        .withMessageEndingWith("it has no members");
  }

  @Test
  void allMissingMembersAreNamedAtOnce() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Annotations.of(Route.class))
        .withMessage(
            ROUTE
                + "no value was given, and there is no default, for 'path' (java.lang.String),"
                + " 'port' (int)");
  }

  @Test
  void onlyAnAnnotationInterfaceCanBeMade() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Annotations.of(Annotation.class))
        .withMessage("java.lang.annotation.Annotation is not an annotation interface");
    Name name = Annotations.ofValue(Name.class, "a");
    Class<? extends Annotation> implementation = ((Object) name).getClass().asSubclass(Name.class);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Annotations.builder(implementation))
        .withMessageEndingWith("use annotationType() instead of getClass()");
  }
}
