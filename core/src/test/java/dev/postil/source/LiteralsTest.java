package dev.postil.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiteralsTest {
  /** From this release on, the JDK prints the shortest decimal and so is an exact oracle. */
  private static final boolean JDK_IS_SHORTEST = Runtime.version().feature() >= 19;

  @ParameterizedTest
  @ValueSource(
      strings = {"2.0E23", "1.0E23", "4.9E-324", "0.001", "9.9E-4", "9999999.0", "1.0E7", "-0.0"})
  void printsADoubleInOneWayOnEveryJdk(String literal) {
    assertThat(Literals.of(Double.valueOf(literal))).isEqualTo(literal);
  }

  @Test
  void doublesReadBackAndAreShortest() {
    DoubleStream powers = IntStream.range(-1074, 1024).mapToDouble(n -> Math.scalb(1.0, n));
    DoubleStream random = new Random(1).longs(1000).mapToDouble(Double::longBitsToDouble);
    for (double value : DoubleStream.concat(powers, random).filter(Double::isFinite).toArray()) {
      String literal = Literals.of(value);
      assertThat(Double.parseDouble(literal)).isEqualTo(value);
      assertMatchesJdk(literal, Double.toString(value));
    }
  }

  @Test
  void floatsReadBackAndAreShortest() {
    IntStream powers = IntStream.range(0, 255).map(exponent -> exponent << 23);
    for (int bits : IntStream.concat(powers, new Random(1).ints(2000)).toArray()) {
      float value = Float.intBitsToFloat(bits);
      if (Float.isFinite(value)) {
        String literal = Literals.of(value);
        assertThat(Float.parseFloat(literal)).isEqualTo(value);
        assertMatchesJdk(literal, value + "f");
      }
    }
  }

  @Test
  void escapesOnlyTheQuoteInUse() {
    assertThat(Literals.of("'\"\\\t\177")).isEqualTo("\"'\\\"\\\\\\t\\u007f\"");
    assertThat(Literals.of('"')).isEqualTo("'\"'");
    assertThat(Literals.of('\'')).isEqualTo("'\\''");
  }

  @Test
  void refusesWhatIsNoConstant() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Literals.of(List.of()))
        .withMessageStartingWith("Expected a boxed primitive or a string");
  }

  private static void assertMatchesJdk(String ours, String jdks) {
    if (JDK_IS_SHORTEST) {
      assertThat(ours).isEqualTo(jdks);
    } else {
      assertThat(ours.length()).as("%s and %s", ours, jdks).isLessThanOrEqualTo(jdks.length());
    }
  }
}
