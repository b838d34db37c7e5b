package dev.postil.index.textfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Detects the encoding in which an editor or a shell saved a text file. */
public final class TextEncoding {
  private TextEncoding() {}

  /** Returns the text as UTF-8 with no byte-order mark. Windows shells write UTF-16. */
  public static byte[] toUtf8(byte[] saved) {
    int mark = saved.length < 2 ? 0 : (saved[0] & 0xFF) << 8 | (saved[1] & 0xFF);
    if (mark == 0xFEFF || mark == 0xFFFE) {
      return new String(saved, StandardCharsets.UTF_16).getBytes(UTF_8);
    }
    // Without a mark, UTF-16 shows in the zero byte of the first letter.
    if (mark != 0 && ((mark & 0xFF) == 0 || mark < 0x100)) {
      return new String(saved, mark < 0x100 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
          .getBytes(UTF_8);
    }
    boolean marked = mark == 0xEFBB && saved.length > 2 && saved[2] == (byte) 0xBF;
    return marked ? Arrays.copyOfRange(saved, 3, saved.length) : saved;
  }

  /** Bytes that are not UTF-8 come from an editor that saved in the Windows code page. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    boolean valid = text.indexOf(0xFFFD) < 0 || Arrays.equals(text.getBytes(UTF_8), bytes);
    return valid ? text : new String(bytes, Charset.forName("windows-1252"));
  }
}
