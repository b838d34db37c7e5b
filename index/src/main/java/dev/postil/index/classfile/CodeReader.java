package dev.postil.index.classfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.postil.index.store.ByteWriter;

/**
 * Finds in a class's instructions (JVMS 6.5) the calls such as {@code getAnnotation(Tag.class)},
 * and the {@link TrackedFrameworkNames} that it uses. The constant pool tells whether there can be
 * any, so the code of most classes is never walked.
 */
final class CodeReader {
  private static final int LDC = 0x12;
  private static final int LDC_W = 0x13;
  private static final int IINC = 0x84;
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

  // What is known of a constant: an instruction uses this class; this class or text is tracked.
  private static final int MENTIONED = 1;
  private static final int TRACKED_CLASS = 2;
  private static final int TRACKED_TEXT = 4;

  private static final byte[] NO_MARKS = {};

  private final ClassFileBytes in;
  private final StoredClassEncoder sites;
  private final ByteWriter block = new ByteWriter(256);

  /** Empty until something is to be marked, as it stays for most classes. */
  private byte[] marks = NO_MARKS;

  private int lookups;
  private boolean hasTrackedClass;

  CodeReader(ClassFileBytes in) {
    this.in = in;
    this.sites = new StoredClassEncoder(in);
  }

  /** Starts on the class that was opened. */
  void reset(boolean watchesNames) {
    sites.truncate(0);
    lookups = 0;
    hasTrackedClass = false;
    marks = NO_MARKS;
    for (int index = watchesNames ? in.constantCount() - 1 : 0; index > 0; index--) {
      int tag = in.tag(index);
      if (tag == ClassFileBytes.CLASS || tag == ClassFileBytes.STRING) {
        watch(index, tag);
      }
    }
  }

  private void startMarking() {
    if (marks.length == 0) {
      marks = new byte[in.constantCount()];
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
      startMarking();
      if (tag == ClassFileBytes.CLASS) {
        marks[constant] = TRACKED_CLASS;
        hasTrackedClass = true;
      } else if (in.text(text).indexOf(' ') < 0) {
        marks[text] = TRACKED_TEXT;
      }
    }
  }

  /** False if the code of this class has nothing to find. */
  boolean needsCode() {
    return in.namesLookup() || hasTrackedClass;
  }

  /**
   * Walks the {@code Code} attribute of the method with this name and descriptor. It is one long
   * method for the reason in {@link ClassReader}.
   */
  void walk(int name, int descriptor) {
    startMarking();
    in.skip(4);
    int length = in.i4();
    int start = in.skip(length);
    in.position = start;
    in.end = start + length;
    int literal = 0;
    while (in.position < in.end) {
      int opcode = in.u1();
      int operands = skipOperands(in, opcode, start);
      if (operands < 0) {
        return; // An instruction of a newer JVM, whose length is unknown.
      }

      int mentioned = 0;
      if (opcode >= INVOKEVIRTUAL && opcode <= INVOKEINTERFACE) {
        int method = in.u2(operands);
        int at =
            in.constant(
                method,
                in.tag(method) == ClassFileBytes.METHOD
                    ? ClassFileBytes.METHOD
                    : ClassFileBytes.INTERFACE_METHOD);
        mentioned = in.u2(at);
        if (literal != 0
            && in.namesLookup()
            && (opcode == INVOKEVIRTUAL || opcode == INVOKEINTERFACE)) {
          addIfLookup(at, literal, name, descriptor);
        }
      }
      literal = 0;
      if (opcode == LDC || opcode == LDC_W || opcode == CHECKCAST || opcode == INSTANCEOF) {
        mentioned = opcode == LDC ? in.bytes[operands] & 0xFF : in.u2(operands);
        literal = opcode <= LDC_W && in.tag(mentioned) == ClassFileBytes.CLASS ? mentioned : 0;
      }
      if (in.tag(mentioned) == ClassFileBytes.CLASS) {
        marks[mentioned] |= MENTIONED;
      }
    }
  }

  /** Steps over an instruction's operands. Returns where they start, or -1 if it is unknown. */
  static int skipOperands(ClassFileBytes in, int opcode, int codeStart) {
    if (opcode >= LENGTHS.length) {
      return -1;
    }
    return in.skip(
        LENGTHS[opcode] != '0' ? LENGTHS[opcode] - '1' : operandLength(in, opcode, codeStart));
  }

  /** For the instructions whose length varies. */
  private static int operandLength(ClassFileBytes in, int opcode, int codeStart) {
    if (opcode == WIDE) {
      return in.u1() == IINC ? 4 : 2;
    }
    in.skip(((codeStart - in.position) & 3) + 4);
    int first = in.i4();
    return opcode == LOOKUPSWITCH ? first * 8 : (in.i4() - first + 1) * 4;
  }

  /** Takes a call, given where its constant is, that follows a class literal. */
  private void addIfLookup(int at, int literal, int callerName, int callerDescriptor) {
    int nameAndType = in.constant(in.u2(at + 2), ClassFileBytes.NAME_AND_TYPE);
    int name = in.u2(nameAndType);
    if (isLookup(name) && in.text(in.u2(nameAndType + 2)).startsWith("(Ljava/lang/Class;)")) {
      sites.string(callerName);
      sites.string(callerDescriptor);
      sites.string(in.nameOf(in.u2(at)));
      sites.string(name);
      sites.string(in.nameOf(literal));
      lookups++;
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
    if (marks.length == 0) {
      out.number(0);
      return;
    }
    int mentions = 0;
    int tracked = 0;
    for (int constant = 1; constant < marks.length; constant++) {
      if (marks[constant] == (TRACKED_CLASS | MENTIONED)) {
        int text = in.nameOf(constant);
        // A text that comes later is counted in its turn.
        tracked += text < constant && marks[text] == 0 ? 1 : 0;
        marks[text] = TRACKED_TEXT;
      }
      mentions += lookups > 0 ? marks[constant] & MENTIONED : 0;
      tracked += marks[constant] == TRACKED_TEXT ? 1 : 0;
    }
    block.truncate(0);
    if (lookups > 0 || tracked > 0) {
      block.number(lookups);
      sites.number(mentions);
      for (int constant = 1; mentions > 0 && constant < marks.length; constant++) {
        if ((marks[constant] & MENTIONED) != 0) {
          sites.string(in.nameOf(constant));
        }
      }
      sites.number(tracked);
      for (int constant = 1; tracked > 0 && constant < marks.length; constant++) {
        if (marks[constant] == TRACKED_TEXT) {
          sites.string(constant, true);
        }
      }
      sites.moveTo(block);
    }
    out.number(block.length());
    out.append(block);
  }
}
