package dev.postil.index.classfile;

import dev.postil.index.error.BadInputException;
import dev.postil.index.error.InputLimits;
import org.jspecify.annotations.Nullable;

/** Reads the annotation attributes of a class file (JVMS 4.7.16 to 4.7.22) into a stored class. */
final class AnnotationAttributeReader {
  /** Past this, a text is nearly always a compiler's own metadata. */
  private static final int LONG_TEXT = 200;

  private final ClassFileBytes in;
  private final StoredClassEncoder out;
  private @Nullable String skipReason;

  AnnotationAttributeReader(ClassFileBytes in, StoredClassEncoder out) {
    this.out = out;
    this.in = in;
  }

  void reset() {
    skipReason = null;
  }

  /** Why some annotations of this class were left out, if any were. */
  @Nullable String skipReason() {
    return skipReason;
  }

  void annotations() {
    int count = in.u2();
    out.number(count);
    for (int i = 0; i < count; i++) {
      contents('@', -1);
    }
  }

  void parameterAnnotations() {
    int count = in.u1();
    out.number(count);
    for (int i = 0; i < count; i++) {
      annotations();
    }
  }

  /** The JVM never reads these, so obfuscators fill them with junk and the class still loads. */
  void invisible(boolean ofParameters) {
    int start = out.length();
    try {
      if (ofParameters) {
        parameterAnnotations();
      } else {
        annotations();
      }
    } catch (BadInputException e) {
      giveUp(start, "CLASS-retention annotations", e);
      out.number(0);
    }
  }

  private void giveUp(int keep, String what, BadInputException cause) {
    if (cause.isOverLimit()) {
      throw cause;
    }
    out.truncate(keep);
    skipReason = "some of its " + what + " cannot be read: " + cause.getMessage();
  }

  /** The JVM never checks this attribute, and compilers do get it wrong, so the class is kept. */
  void typeAnnotations() {
    int whole = out.length();
    try {
      for (int left = in.u2(); left > 0; left--) {
        if (typeAnnotation()) {
          whole = out.length();
        }
        out.truncate(whole);
      }
    } catch (BadInputException e) {
      giveUp(whole, "type annotations", e);
    }
    out.number(0);
  }

  /** Returns false for one that belongs in code, which is no part of a signature. */
  private boolean typeAnnotation() {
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
      default -> throw BadInputException.damaged("the target " + target + " is unknown");
    }
    out.number(target + 1);
    out.number(index);
    out.number(bound);
    int steps = in.u1();
    out.number(steps);
    for (int i = 0; i < steps; i++) {
      out.number(in.u2());
    }
    contents('@', -1);
    return target < 0x40;
  }

  void value(int depth) {
    int tag = in.u1();
    out.number(tag);
    contents(tag, depth);
  }

  /**
   * Copies what follows a value's tag. It is one long method for the reason in {@link ClassReader}.
   */
  private void contents(int tag, int depth) {
    if (depth > InputLimits.ANNOTATION_DEPTH) {
      throw BadInputException.overLimit(
          "nests annotation values more than " + InputLimits.ANNOTATION_DEPTH + " deep");
    }
    int first = in.u2();
    switch (tag) {
      case 'B', 'C', 'I', 'S', 'Z' -> out.constant(first, ClassFileBytes.INTEGER);
      case 'F' -> out.constant(first, ClassFileBytes.FLOAT);
      case 'J' -> out.constant(first, ClassFileBytes.LONG);
      case 'D' -> out.constant(first, ClassFileBytes.DOUBLE);
      case 's' -> out.string(first, in.u2(in.constant(first, ClassFileBytes.UTF8)) > LONG_TEXT);
      case 'c' -> out.string(first);
      case 'e' -> {
        out.string(first);
        out.string(in.u2());
      }
      case '@', '[' -> {
        int count = first;
        if (tag == '@') {
          out.annotationType(first);
          count = in.u2();
        }
        out.number(count);
        for (int i = 0; i < count; i++) {
          if (tag == '@') {
            out.string(in.u2());
          }
          value(depth + 1);
        }
      }
      default -> throw BadInputException.damaged("an annotation value has the unknown tag " + tag);
    }
  }
}
