package dev.postil.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class LineWrapperTest {
  private static final List<String> PIECES =
      List.of("a", "Billing", " ", "  ", ".", "(", "注", "😀", "e\u0301");

  @Test
  void aLineThatFitsStaysAsItIs() {
    assertThat(wrap("  twenty  characters", 20)).containsExactly("  twenty  characters");
    assertThat(wrap("", 20)).containsExactly("");
  }

  @Test
  void aColumnMovesDownWholeBeforeItsWordsAreParted() {
    assertThat(wrap("  pay()  @Tx(a=1, b=2)", 20))
        .containsExactly("  pay()", "      @Tx(a=1, b=2)");
  }

  @Test
  void aLongNameBreaksAfterADot() {
    assertThat(wrap("com.acme.billing.Invoice", 20))
        .containsExactly("com.acme.billing.", "    Invoice");
  }

  @Test
  void wideCharactersTakeTwoColumnsAndCombiningMarksNone() {
    assertThat(LineWrapper.displayWidth("a注😀e\u0301")).isEqualTo(6);
    assertThat(wrap("注".repeat(11), 21)).containsExactly("注".repeat(10), "    注");
  }

  @Property(tries = 500, seed = "15", shrinking = ShrinkingMode.OFF)
  void everyRowFitsAndNoTextIsLost(@ForAll Random random) {
    StringBuilder line = new StringBuilder(" ".repeat(random.nextInt(30)));
    for (int left = random.nextInt(60); left > 0; left--) {
      line.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    int width = 20 + random.nextInt(30);
    List<String> rows = wrap(line.toString(), width);

    assertThat(rows).allMatch(row -> LineWrapper.displayWidth(row) <= width);
    assertThat(rows).noneMatch(row -> row.strip().startsWith("\u0301"));
    assertThat(String.join("", rows).replace(" ", "")).isEqualTo(line.toString().replace(" ", ""));
  }

  private static List<String> wrap(String line, int width) {
    return LineWrapper.wrap(line, width).stream()
        .map(row -> " ".repeat(row.indent()) + line.substring(row.start(), row.end()))
        .toList();
  }
}
