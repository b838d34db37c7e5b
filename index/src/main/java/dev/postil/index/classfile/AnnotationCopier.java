package dev.postil.index.classfile;

import dev.postil.index.fault.BadInput;
import dev.postil.index.fault.Limits;
import dev.postil.index.store.Bytes;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Copies annotation attributes (JVMS 4.7.16 to 4.7.22), with constants in place of their indexes.
 */
final class AnnotationCopier {
  private final ClassBytes in;
  private final BitSet types = new BitSet();
  private @Nullable String slip;

  AnnotationCopier(ClassBytes in) {
    this.in = in;
  }

  void reset() {
    types.clear();
    slip = null;
  }

  /** The strings that name the annotations copied since {@link #reset}, nested ones included. */
  BitSet types() {
    return types;
  }

  /** Why some annotations of this class were left out, if any were. */
  @Nullable String slip() {
    return slip;
  }

  void annotations(Bytes out) {
    int count = in.u2();
    out.number(count);
    for (int i = 0; i < count; i++) {
      annotation(out, 0);
    }
  }

  void parameterAnnotations(Bytes out) {
    int count = in.u1();
    out.number(count);
    for (int i = 0; i < count; i++) {
      annotations(out);
    }
  }

  /** The JVM never reads these, so obfuscators fill them with junk and the class still loads. */
  void invisible(Bytes out, boolean ofParameters) {
    int start = out.length();
    try {
      if (ofParameters) {
        parameterAnnotations(out);
      } else {
        annotations(out);
      }
    } catch (BadInput e) {
      giveUp(out, start, "CLASS-retention annotations", e);
      out.number(0);
    }
  }

  private void giveUp(Bytes out, int keep, String what, BadInput cause) {
    if (cause.isOverLimit()) {
      throw cause;
    }
    out.truncate(keep);
    slip = "some of its " + what + " cannot be read: " + cause.getMessage();
  }

  /** The JVM never checks this attribute, and compilers do get it wrong, so the class is kept. */
  void typeAnnotations(Bytes out) {
    int whole = out.length();
    try {
      for (int left = in.u2(); left > 0; left--) {
        if (typeAnnotation(out)) {
          whole = out.length();
        }
        out.truncate(whole);
      }
    } catch (BadInput e) {
      giveUp(out, whole, "type annotations", e);
    }
    out.number(0);
  }

  /** Returns false for one that belongs in code, which is no part of a signature. */
  private boolean typeAnnotation(Bytes out) {
    int target = in.u1();
    int index = 0;
    int bound = 0;
    switch (target) {
      case 0x13, 0x14, 0x15 -> {}
      case 0x00, 0x01, 0x16 -> index = in.u1();
      case 0x10, 0x17, 0x42, 0x43, 0x44, 0x45, 0x46 -> index = in.u2();
      case 0x11, 0x12 -> {
        index = in.u1();
        bound = in.u1();
      }
      case 0x40, 0x41 -> in.skip(6 * in.u2());
      case 0x47, 0x48, 0x49, 0x4A, 0x4B -> in.skip(3);
      default -> throw BadInput.damaged("the target " + target + " is unknown");
    }
    out.number(target + 1);
    out.number(index);
    out.number(bound);
    int steps = in.u1();
    out.number(steps);
    for (int i = 0; i < steps; i++) {
      out.number(in.u2());
    }
    annotation(out, 0);
    return target < 0x40;
  }

  private void annotation(Bytes out, int depth) {
    int type = in.string(in.u2());
    types.set(type);
    out.number(type);
    int count = in.u2();
    out.number(count);
    for (int i = 0; i < count; i++) {
      out.number(in.string(in.u2()));
      value(out, depth);
    }
  }

  void value(Bytes out, int depth) {
    if (depth > Limits.ANNOTATION_DEPTH) {
      throw BadInput.overLimit(
          "nests annotation values more than " + Limits.ANNOTATION_DEPTH + " deep");
    }
    int tag = in.u1();
    out.number(tag);
    switch (tag) {
      case 'B', 'C', 'I', 'S', 'Z' -> out.number(in.i4(in.constant(in.u2(), ClassBytes.INTEGER)));
      case 'F' -> out.number(in.i4(in.constant(in.u2(), ClassBytes.FLOAT)));
      case 'J' -> out.bytes(in.bytes, in.constant(in.u2(), ClassBytes.LONG), 8);
      case 'D' -> out.bytes(in.bytes, in.constant(in.u2(), ClassBytes.DOUBLE), 8);
      case 's', 'c' -> out.number(in.string(in.u2()));
      case 'e' -> {
        out.number(in.string(in.u2()));
        out.number(in.string(in.u2()));
      }
      case '@' -> annotation(out, depth + 1);
      case '[' -> {
        int count = in.u2();
        out.number(count);
        for (int i = 0; i < count; i++) {
          value(out, depth + 1);
        }
      }
      default -> throw BadInput.damaged("an annotation value has the unknown tag " + tag);
    }
  }
}
