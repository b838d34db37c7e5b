package dev.postil.index.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.postil.index.descriptor.Descriptors;
import java.util.Arrays;

/** The encoding of class files (JVMS 4.4.7). Unlike UTF-8, it keeps lone surrogates. */
public final class ModifiedUtf8 {
  private ModifiedUtf8() {}

  /** Decodes, with U+FFFD for each byte that makes no character. */
  public static String decode(byte[] bytes, int offset, int length) {
    int end = offset + length;
    int at = offset;
    while (at < end && bytes[at] >= 0) {
      at++;
    }
    if (at == end) {
      return new String(bytes, offset, length, ISO_8859_1);
    }
    StringBuilder text = new StringBuilder(length);
    for (at = offset; at < end; ) {
      int c = bytes[at++];
      int following = c >= 0 ? 0 : (c & 0xE0) == 0xC0 ? 1 : (c & 0xF0) == 0xE0 ? 2 : -1;
      c &= following == 0 ? 0x7F : 0x3F >> following;
      while (following > 0 && at < end && (bytes[at] & 0xC0) == 0x80) {
        c = c << 6 | (bytes[at++] & 0x3F);
        following--;
      }
      text.append(following == 0 ? (char) c : (char) 0xFFFD);
    }
    return text.toString();
  }

  /** Decodes an internal name as a binary name, with dots for slashes (JVMS 4.2.1). */
  static String decodeName(byte[] bytes, int offset, int length) {
    byte[] dotted = new byte[length];
    int all = 0;
    for (int i = 0; i < length; i++) {
      byte each = bytes[offset + i];
      dotted[i] = each == '/' ? (byte) '.' : each;
      all |= each;
    }
    return all >= 0 ? new String(dotted, ISO_8859_1) : decode(dotted, 0, length);
  }

  /** Decodes a descriptor as the name of its type. Nearly all are of a class. */
  static String decodeTypeName(byte[] bytes, int offset, int length) {
    return length > 1 && bytes[offset] == 'L' && bytes[offset + length - 1] == ';'
        ? decodeName(bytes, offset + 1, length - 2)
        : Descriptors.typeName(decode(bytes, offset, length));
  }

  /** The hash code of what {@link #decodeName} gives. */
  public static int nameHash(byte[] bytes, int offset, int length) {
    int hash = 0;
    for (int at = offset, end = offset + length; at < end; at++) {
      int each = bytes[at];
      if (each < 0) {
        return decodeName(bytes, offset, length).hashCode();
      }
      hash = hash * 31 + (each == '/' ? '.' : each);
    }
    return hash;
  }

  public static byte[] encode(String text) {
    byte[] bytes = new byte[text.length() * 3];
    int length = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != 0 && c < 0x80) {
        bytes[length++] = (byte) c;
        continue;
      }
      if (c < 0x800) {
        bytes[length++] = (byte) (0xC0 | c >> 6);
      } else {
        bytes[length++] = (byte) (0xE0 | c >> 12);
        bytes[length++] = (byte) (0x80 | (c >> 6 & 0x3F));
      }
      bytes[length++] = (byte) (0x80 | (c & 0x3F));
    }
    return Arrays.copyOf(bytes, length);
  }
}
