package dev.postil.instance;

import static dev.postil.instance.Contract.assertInterchangeable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import dev.postil.AnnotationBuilder;
import dev.postil.Annotations;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@BuilderTest.Route(path = "/a", order = 3)
class BuilderTest {
  private static final Route JDK = BuilderTest.class.getAnnotation(Route.class);

  @Retention(RetentionPolicy.RUNTIME)
  @interface Route {
    String path();

    int order() default 0;

    String[] methods() default "GET";
  }

  private final AnnotationBuilder<Route> builder = Annotations.builder(Route.class);

  @Test
  void setsMembersByNameAndByMethodReference() {
    assertInterchangeable(builder.set("path", "/a").set(Route::order, 3).build(), JDK);
  }

  @Test
  void canBeUsedAgainWithoutChangingWhatItMade() {
    Route first = builder.set(Route::path, "/a").build();
    Route second = builder.set(Route::path, "/b").build();
    assertThat(List.of(first.path(), second.path())).containsExactly("/a", "/b");
  }

  @Test
  void copiesACollectionWhenItIsSet() {
    List<String> methods = new ArrayList<>(List.of("PUT"));
    builder.set("path", "/").set(Route::methods, methods);
    methods.clear();
    assertThat(builder.build().methods()).containsExactly("PUT");
  }

  @Test
  void aRefusedValueLeavesTheEarlierOne() {
    builder.set("path", "/a");
    assertThatIllegalArgumentException().isThrownBy(() -> builder.set("path", 1));
    assertThat(builder.build().path()).isEqualTo("/a");
  }

  @Test
  void startsFromAnyonesInstance() {
    Route changed = Annotations.toBuilder(JDK).set("order", 4).build();
    assertThat(changed.order()).isEqualTo(4);
    assertInterchangeable(Annotations.toBuilder(changed).set("order", 3).build(), JDK);
  }

  @Test
  void valuesAreSortedCompleteAndUnmodifiable() {
    Map<String, Object> values = Annotations.values(JDK);
    assertThat(values)
        .containsExactly(
            entry("methods", new String[] {"GET"}), entry("order", 3), entry("path", "/a"))
        .isUnmodifiable();
    assertInterchangeable(Annotations.of(Route.class, values), JDK);
  }

  static Stream<Function<Route, Object>> notMemberReferences() {
    return Stream.of(
        route -> "constant",
        route -> route.order() + 1,
        route -> route.path() + route.order(),
        route -> route.path().trim(),
        Route::annotationType,
        Route::hashCode);
  }

  @ParameterizedTest
  @MethodSource("notMemberReferences")
  void refusesAFunctionThatDoesNotJustReadAMember(Function<Route, Object> function) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.set(function, 1))
        .withMessageContaining("BuilderTest.Route: the function must only read one member");
  }
}
