package dev.postil.instance;

import static dev.postil.instance.Contract.assertDifferent;
import static dev.postil.instance.Contract.assertInterchangeable;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.Annotations;
import dev.postil.instance.Everything.Name;
import dev.postil.instance.Everything.Sample;
import java.lang.annotation.Annotation;
import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Implementation.class)
@Everything
@ContractTest.Awkward
class ContractTest {
  private final Implementation make;

  ContractTest(Implementation make) {
    this.make = make;
  }

  /** Its members are named like methods of the implementation, and it has a static method. */
  @Retention(RetentionPolicy.RUNTIME)
  @interface Awkward {
    Supplier<String> LAMBDA = () -> "";

    int equals() default 1;

    int make() default 2;

    int serialVersionUID() default 3;

    Shape shape() default Shape.WITH_BODY;
  }

  enum Shape {
    WITH_BODY {
      @Override
      public String toString() {
        return "not its name";
      }
    }
  }

  @interface ClassRetained {
    int count();
  }

  @SuppressWarnings("ImmutableAnnotationChecker") // Postil must cope with a mutable one.
  private static final class HandWritten implements Name {
    private final Supplier<String> value;

    HandWritten(Supplier<String> value) {
      this.value = value;
    }

    @Override
    public String value() {
      return value.get();
    }

    @Override
    public Class<? extends Annotation> annotationType() {
      return Name.class;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Name name && name.value().equals(value());
    }

    @Override
    public int hashCode() {
      return (127 * "value".hashCode()) ^ value().hashCode();
    }
  }

  @Test
  void everyMemberReadsAsTheJdksDoes() throws Exception {
    Everything ours = make.of(Everything.class, Sample.values());
    for (Method member : Everything.class.getDeclaredMethods()) {
      assertThat(member.invoke(ours)).as(member.getName()).isEqualTo(member.invoke(Sample.JDK));
    }
  }

  @Test
  void equalsTheJdksInstanceAndBothOfOurOwn() {
    Everything ours = make.of(Everything.class, Sample.values());
    assertInterchangeable(ours, Sample.JDK);
    for (Implementation other : Implementation.values()) {
      assertInterchangeable(ours, other.of(Everything.class, Sample.values()));
    }
  }

  @Test
  void defaultsCountAsValues() {
    assertInterchangeable(
        make.of(Everything.class, Map.of()), ContractTest.class.getAnnotation(Everything.class));
  }

  @Test
  void anyOneMemberMakesADifference() {
    for (String member : Sample.values().keySet()) {
      Map<String, Object> values = Sample.values();
      values.remove(member);
      Everything ours = make.of(Everything.class, values);
      assertDifferent(ours, Sample.JDK);
      assertDifferent(ours, make.of(Everything.class, Sample.values()));
    }
  }

  @Test
  void floatsCompareAsTheirBoxes() {
    assertDifferent(with("f", 0.0f), with("f", -0.0f));
    assertDifferent(with("doubles", 0.0), with("doubles", -0.0));
    assertInterchangeable(with("f", Float.NaN), with("f", Float.intBitsToFloat(0x7fc00001)));
    assertInterchangeable(with("d", Double.NaN), with("d", Double.longBitsToDouble(-1)));
  }

  @Test
  void differsFromNullAndFromOtherTypes() {
    Documented marker = make.of(Documented.class, Map.of());
    assertInterchangeable(marker, Retention.class.getAnnotation(Documented.class));
    assertDifferent(marker, make.of(Override.class, Map.of()));
    assertDifferent(marker, "text");
    assertThat(marker.equals(null)).isFalse();
  }

  @Test
  void equalsAHandWrittenInstance() {
    Name ours = make.of(Name.class, Map.of("value", "a"));
    assertInterchangeable(ours, new HandWritten(() -> "a"));
    assertDifferent(ours, new HandWritten(() -> "b"));
  }

  @Test
  void differsFromAnInstanceWhoseMemberThrows() {
    Name throwing = new HandWritten(() -> List.<String>of().get(0));
    assertThat(make.of(Name.class, Map.of("value", "a"))).isNotEqualTo(throwing);
  }

  @Test
  void hidesItsOneClassBehindTheInterface() {
    Everything ours = with("i", 1);
    assertThat(ours.annotationType()).isEqualTo(Everything.class);
    assertThat(ours).hasSameClassAs(with("i", 2));
    assertThat(Implementation.behind(ours)).isEqualTo(make);
  }

  @Test
  void copiesArraysInAndOut() {
    long[] longs = {1};
    String[] texts = {"a"};
    Everything ours = make.of(Everything.class, Map.of("longs", longs, "texts", texts));
    longs[0] = 2;
    texts[0] = "b";
    ours.longs()[0] = 3;
    ours.texts()[0] = "c";
    ((long[]) Annotations.values(ours).get("longs"))[0] = 4;
    assertThat(ours.longs()).containsExactly(1);
    assertThat(ours.texts()).containsExactly("a");
  }

  @Test
  void sharesNoDefaultArrayWithCallers() {
    with("i", 1).texts()[0] = "changed";
    assertThat(with("i", 1).texts()).containsExactly("default");
  }

  @Test
  void copiesAMutableNestedAnnotation() {
    List<String> state = new ArrayList<>(List.of("before"));
    Everything ours = with("name", new HandWritten(() -> state.get(0)));
    state.set(0, "after");
    assertThat(ours.name().value()).isEqualTo("before");
  }

  @Test
  void makesAnnotationsOfAnyRetention() {
    assertThat(make.of(ClassRetained.class, Map.of("count", 7)).count()).isEqualTo(7);
    assertThat(make.of(SuppressWarnings.class, Map.of("value", "all")).value())
        .containsExactly("all");
  }

  @Test
  void memberNamesDoNotClashWithTheImplementation() {
    Awkward ours = make.of(Awkward.class, Map.of());
    assertInterchangeable(ours, ContractTest.class.getAnnotation(Awkward.class));
    assertThat(ours)
        .hasToString(
            "@dev.postil.instance.ContractTest.Awkward(equals=1, make=2, serialVersionUID=3,"
                + " shape=dev.postil.instance.ContractTest.Shape.WITH_BODY)");
  }

  @Test
  void spellsEveryKindOfValueInOrderOfName() {
    assertThat(make.of(Everything.class, Sample.values()))
        .hasToString(
            """
            @dev.postil.instance.Everything(b=(byte) -1, bytes={(byte) 1, (byte) 2}, c='\\'', \
            d=-0.0, doubles={2.0E23, -1.0/0.0}, f=0.0f/0.0f, i=3, j=4L, \
            kind=java.lang.annotation.ElementType.FIELD, \
            kinds={java.lang.annotation.ElementType.METHOD}, longs={5L}, \
            name=@dev.postil.instance.Everything.Name("n"), \
            names={@dev.postil.instance.Everything.Name("x"), \
            @dev.postil.instance.Everything.Name("y")}, s=(short) 2, \
            text="\\"caf\\u00e9\\"\\n", texts={}, type=java.util.Map.Entry[].class, \
            types={int.class, void.class}, z=true)\
            """);
  }

  @Test
  void spellsNoMoreThanSourceNeeds() {
    assertThat(make.of(Override.class, Map.of())).hasToString("@java.lang.Override");
    assertThat(make.of(SuppressWarnings.class, Map.of("value", "a")))
        .hasToString("@java.lang.SuppressWarnings({\"a\"})");
    assertThat(make.of(ClassRetained.class, Map.of("count", 1)))
        .hasToString("@dev.postil.instance.ContractTest.ClassRetained(count=1)");
  }

  private Everything with(String member, Object value) {
    return make.of(Everything.class, Map.of(member, value));
  }
}
