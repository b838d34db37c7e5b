package dev.postil.cli.terminal;

import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.postil.report.ControlCharacters;
import org.jspecify.annotations.Nullable;

/**
 * Escapes in JSON what text output escapes. JSON itself asks for it only below U+0020, but piped
 * JSON often ends on a terminal, and some readers end a line at U+0085 or U+2028.
 */
final class JsonEscapes extends CharacterEscapes {
  private static final long serialVersionUID = 1;
  private static final int DELETE = 0x7F;

  @Override
  public int[] getEscapeCodesForAscii() {
    int[] codes = standardAsciiEscapesForJSON();
    codes[DELETE] = ESCAPE_STANDARD;
    return codes;
  }

  @Override
  public @Nullable SerializableString getEscapeSequence(int c) {
    // Jackson escapes surrogates by itself.
    return ControlCharacters.needsEscape(c) && !Character.isSurrogate((char) c)
        ? new SerializedString(ControlCharacters.escape(Character.toString(c)))
        : null;
  }
}
