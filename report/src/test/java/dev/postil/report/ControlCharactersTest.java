package dev.postil.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ControlCharactersTest {
  @Test
  void whatATerminalWouldObeyIsEscaped() {
    assertThat(ControlCharacters.escape("é\u001b[2J\n")).isEqualTo("é\\u001b[2J\\u000a");
    assertThat(ControlCharacters.escape("\u009b\u202e\u2028\ud800"))
        .isEqualTo("\\u009b\\u202e\\u2028\\ud800");
  }

  @Test
  void aHiddenCharacterOutsideTheBasicPlaneBecomesTwoEscapes() {
    assertThat(ControlCharacters.escape(Character.toString(0xE0041))).isEqualTo("\\udb40\\udc41");
  }

  @Test
  void ordinaryTextStaysAsItIs() {
    assertThat(ControlCharacters.escape("café 注文 😀")).isEqualTo("café 注文 😀");
  }
}
