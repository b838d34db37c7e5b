package dev.postil.instance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.postil.Annotations;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An enum whose constants make annotations that have defaults of that enum. */
class InitializationOrderTest {
  @Retention(RetentionPolicy.RUNTIME)
  @interface One {
    Tier value() default Tier.DISK;
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface Many {
    Tier[] value() default Tier.DISK;
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface Required {
    Tier value();
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface Nested {
    Required value() default @Required(Tier.DISK);
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface NestedDefault {
    One value() default @One;
  }

  private static final Map<Class<?>, Throwable> DURING_INITIALIZATION = new HashMap<>();

  @SuppressWarnings("ImmutableEnumChecker") // Postil's instances are immutable.
  enum Tier {
    DISK;

    final One qualifier = Annotations.ofValue(One.class, this);

    Tier() {
      for (Class<? extends Annotation> type :
          List.of(One.class, Many.class, Nested.class, NestedDefault.class)) {
        DURING_INITIALIZATION.put(type, catchThrowable(() -> Annotations.of(type)));
      }
    }
  }

  @One
  @Many
  @Nested
  @NestedDefault
  static class Written {}

  @BeforeAll
  static void initializeTheEnumFirst() {
    assertThat(Tier.DISK.qualifier.value()).isSameAs(Tier.DISK);
  }

  @ParameterizedTest
  @ValueSource(classes = {One.class, Many.class, Nested.class, NestedDefault.class})
  void aDefaultThatFailedThenWorksAfterwards(Class<? extends Annotation> type) {
    assertThat(DURING_INITIALIZATION.get(type)).isInstanceOf(IllegalArgumentException.class);
    Contract.assertInterchangeable(Annotations.of(type), Written.class.getAnnotation(type));
  }

  @ParameterizedTest
  @ValueSource(classes = {One.class, Many.class, Nested.class})
  void theFailureNamesTheEnum(Class<?> type) {
    assertThat(DURING_INITIALIZATION.get(type))
        .hasMessageEndingWith("$Tier cannot be read while that enum is being initialized");
  }
}
