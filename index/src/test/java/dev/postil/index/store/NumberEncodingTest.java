package dev.postil.index.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.postil.index.error.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberEncodingTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 127, 128, 16383, 16384, Integer.MAX_VALUE, -1})
  void aNumberIsReadBackWhateverFollowsItButNotIfItIsCutShort(int number) {
    ByteWriter out = new ByteWriter(0);
    out.number(number);
    int end = out.length();
    out.number(-1);

    for (int limit : new int[] {end, out.length()}) {
      ByteReader in = new ByteReader(out.array, 0, limit);
      assertThat(in.number()).isEqualTo(number);
      assertThat(in.position).isEqualTo(end);
    }
    assertThatThrownBy(new ByteReader(out.array, 0, end - 1)::number)
        .isInstanceOf(BadInputException.class);
  }
}
