package dev.postil.index.classfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.postil.index.store.ByteWriter;
import java.util.BitSet;

/**
 * Finds in a class's instructions (JVMS 6.5) the calls such as {@code getAnnotation(Tag.class)},
 * and the {@link TrackedFrameworkNames} that it uses. The constant pool tells whether there can be
 * any, so the code of most classes is never walked.
 */
final class CodeReader {
  private static final int LDC = 0x12;
  private static final int LDC_W = 0x13;
  private static final int IINC = 0x84;
  private static final int TABLESWITCH = 0xAA;
  private static final int LOOKUPSWITCH = 0xAB;
  private static final int INVOKEVIRTUAL = 0xB6;
  private static final int INVOKEINTERFACE = 0xB9;
  private static final int CHECKCAST = 0xC0;
  private static final int INSTANCEOF = 0xC1;
  private static final int WIDE = 0xC4;

  /** The length of each instruction by opcode, sixteen to a string; 0 where it varies. */
  private static final byte[] LENGTHS =
      String.join(
              "",
              "1111111111111111",
              "2323322222111111",
              "1111111111111111",
              "1111112222211111",
              "1111111111111111",
              "1111111111111111",
              "1111111111111111",
              "1111111111111111",
              "1111311111111111",
              "1111111113333333",
              "3333333332001111",
              "1133333335532311",
              "3311043355")
          .getBytes(ISO_8859_1);

  private static final byte[][] LOOKUPS = {
    "getAnnotation".getBytes(ISO_8859_1),
    "getDeclaredAnnotation".getBytes(ISO_8859_1),
    "isAnnotationPresent".getBytes(ISO_8859_1),
    "getAnnotationsByType".getBytes(ISO_8859_1),
    "getDeclaredAnnotationsByType".getBytes(ISO_8859_1)
  };

  private final ClassFileBytes in;
  private final ByteWriter sites = new ByteWriter(64);
  private final BitSet mentioned = new BitSet();
  private final BitSet trackedClasses = new BitSet();
  private final BitSet trackedTexts = new BitSet();
  private int count;

  /** False while the fields above are empty, as they stay for most classes. */
  private boolean isUsed;

  CodeReader(ClassFileBytes in) {
    this.in = in;
  }

  /** Starts on the class that was opened. */
  void reset(boolean watchesNames) {
    if (isUsed) {
      sites.truncate(0);
      mentioned.clear();
      count = 0;
      trackedClasses.clear();
      trackedTexts.clear();
      isUsed = false;
    }
    for (int index = watchesNames ? in.constantCount() - 1 : 0; index > 0; index--) {
      int tag = in.tag(index);
      if (tag == ClassFileBytes.CLASS || tag == ClassFileBytes.STRING) {
        watch(index, tag);
      }
    }
  }

  /** A class counts only once an instruction uses it: the attributes of a class name others too. */
  private void watch(int constant, int tag) {
    int text = in.u2(in.constant(constant, tag));
    if (in.tag(text) == ClassFileBytes.UTF8) {
      int at = in.constant(text, ClassFileBytes.UTF8);
      if (!TrackedFrameworkNames.includes(in.bytes, at + 2, in.u2(at))) {
        return;
      }
      isUsed = true;
      if (tag == ClassFileBytes.CLASS) {
        trackedClasses.set(constant);
      } else if (in.text(text).indexOf(' ') < 0) {
        trackedTexts.set(text);
      }
    }
  }

  /** False if the code of this class has nothing to find. */
  boolean needsCode() {
    return in.namesLookup() || (isUsed && !trackedClasses.isEmpty());
  }

  /** Walks the {@code Code} attribute of the method with this name and descriptor. */
  void walk(int name, int descriptor) {
    isUsed = true;
    in.skip(4);
    int length = in.i4();
    int start = in.skip(length);
    in.position = start;
    in.end = start + length;
    int literal = 0;
    while (in.position < in.end) {
      int opcode = in.u1();
      if (opcode >= LENGTHS.length) {
        return; // An instruction of a newer JVM, whose length is unknown.
      }
      int operands = in.skip(operandLength(opcode, start));
      if (opcode >= INVOKEVIRTUAL && opcode <= INVOKEINTERFACE) {
        boolean virtual = opcode == INVOKEVIRTUAL || opcode == INVOKEINTERFACE;
        call(in.u2(operands), virtual ? literal : 0, name, descriptor);
      }
      literal = 0;
      if (opcode == LDC || opcode == LDC_W || opcode == CHECKCAST || opcode == INSTANCEOF) {
        int constant = opcode == LDC ? in.bytes[operands] & 0xFF : in.u2(operands);
        if (in.tag(constant) == ClassFileBytes.CLASS) {
          mentioned.set(constant);
          literal = opcode <= LDC_W ? constant : 0;
        }
      }
    }
  }

  private int operandLength(int opcode, int codeStart) {
    if (opcode == WIDE) {
      return in.u1() == IINC ? 4 : 2;
    }
    if (opcode != TABLESWITCH && opcode != LOOKUPSWITCH) {
      return LENGTHS[opcode] - '1';
    }
    in.skip(((codeStart - in.position) & 3) + 4);
    int first = in.i4();
    return opcode == LOOKUPSWITCH ? first * 8 : (in.i4() - first + 1) * 4;
  }

  private void call(int method, int literal, int callerName, int callerDescriptor) {
    int at =
        in.constant(
            method,
            in.tag(method) == ClassFileBytes.METHOD
                ? ClassFileBytes.METHOD
                : ClassFileBytes.INTERFACE_METHOD);
    mentioned.set(in.u2(at));
    if (literal == 0) {
      return;
    }
    int nameAndType = in.constant(in.u2(at + 2), ClassFileBytes.NAME_AND_TYPE);
    int name = in.u2(nameAndType);
    if (isLookup(name) && in.text(in.u2(nameAndType + 2)).startsWith("(Ljava/lang/Class;)")) {
      sites.number(in.string(callerName));
      sites.number(in.string(callerDescriptor));
      sites.number(in.string(in.nameOf(in.u2(at))));
      sites.number(in.string(name));
      sites.number(in.string(in.nameOf(literal)));
      count++;
    }
  }

  private boolean isLookup(int name) {
    for (byte[] lookup : LOOKUPS) {
      if (in.textIs(name, lookup)) {
        return true;
      }
    }
    return false;
  }

  /** Writes the length of what was found, and then that. */
  void writeTo(ByteWriter out) {
    if (isUsed) {
      writeFound(out);
    } else {
      out.number(0);
    }
  }

  private void writeFound(ByteWriter out) {
    trackedClasses.and(mentioned);
    for (int each = trackedClasses.nextSetBit(0);
        each >= 0;
        each = trackedClasses.nextSetBit(each + 1)) {
      trackedTexts.set(in.nameOf(each));
    }
    if (count == 0 && trackedTexts.isEmpty()) {
      out.number(0);
      return;
    }
    if (count == 0) {
      mentioned.clear();
    }
    ByteWriter block = new ByteWriter(256);
    block.number(count);
    block.append(sites);
    block.number(mentioned.cardinality());
    for (int each = mentioned.nextSetBit(0); each >= 0; each = mentioned.nextSetBit(each + 1)) {
      block.number(in.string(in.nameOf(each)));
    }
    block.number(trackedTexts.cardinality());
    for (int each = trackedTexts.nextSetBit(0);
        each >= 0;
        each = trackedTexts.nextSetBit(each + 1)) {
      block.number(in.string(each, true));
    }
    out.number(block.length());
    out.append(block);
  }
}
