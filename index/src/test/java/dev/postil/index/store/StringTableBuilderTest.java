package dev.postil.index.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StringTableBuilderTest {
  /** They differ far from their end, where the hash takes few samples, so many collide. */
  private static final List<String> SIMILAR =
      IntStream.range(0, 6000).mapToObj(i -> i % 3000 + ".org.example.shop.Order").toList();

  @Test
  void eachStringComesBackFromItsPlace() {
    StringTableBuilder table = new StringTableBuilder();

    assertThat(add(table, SIMILAR)).map(table::typeName).isEqualTo(SIMILAR);
  }

  @Test
  void placesDoNotDependOnWhatTheTableHeldBefore() {
    StringTableBuilder reused = new StringTableBuilder();
    add(reused, IntStream.range(0, 40_000).mapToObj(i -> "name" + i).toList());
    reused.clear();

    assertThat(add(reused, SIMILAR)).isEqualTo(add(new StringTableBuilder(), SIMILAR));
  }

  private static List<Integer> add(StringTableBuilder table, List<String> strings) {
    return strings.stream().map(text -> table.add(text.getBytes(UTF_8), 0, text.length())).toList();
  }
}
