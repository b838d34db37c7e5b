package dev.postil.index.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Undoes what editors do to a text file. */
final class SavedText {
  private SavedText() {}

  /** Returns the text as UTF-8 with no byte-order mark. Windows shells write UTF-16. */
  static byte[] toUtf8(byte[] saved) {
    int mark = saved.length < 2 ? 0 : (saved[0] & 0xFF) << 8 | (saved[1] & 0xFF);
    if (mark == 0xFEFF || mark == 0xFFFE) {
      return new String(saved, StandardCharsets.UTF_16).getBytes(UTF_8);
    }
    boolean marked = mark == 0xEFBB && saved.length > 2 && saved[2] == (byte) 0xBF;
    return marked ? Arrays.copyOfRange(saved, 3, saved.length) : saved;
  }
}
