package dev.postil.index.classfile;

import dev.postil.index.error.BadInputException;
import java.util.ArrayList;
import java.util.List;

/**
 * Decodes the instructions of a class file's methods (JVMS 6.5), as far as they name variables,
 * classes and methods. It serves the study of class loaders, where the host's ASM may be of any
 * version.
 */
public final class MethodCode {
  /** Takes the instructions of one method, in order. Class names are internal names. */
  public interface Visitor {
    /** A load or a store of a local variable. */
    void variable(int index);

    /** A read or a write of a field. */
    void field();

    void newInstance(String type);

    void cast(String type);

    /** {@code isSpecial} is true for a call on {@code super} or to a constructor. */
    void call(String owner, String name, String descriptor, boolean isSpecial);

    /** The method behind a lambda or a method reference. */
    void lambda(String owner, String name);
  }

  private static final int ILOAD = 0x15;
  private static final int ILOAD_0 = 0x1A;
  private static final int ALOAD_3 = 0x2D;
  private static final int ISTORE = 0x36;
  private static final int ISTORE_0 = 0x3B;
  private static final int ASTORE_3 = 0x4E;
  private static final int GETSTATIC = 0xB2;
  private static final int INVOKEVIRTUAL = 0xB6;
  private static final int INVOKESPECIAL = 0xB7;
  private static final int INVOKEDYNAMIC = 0xBA;
  private static final int NEW = 0xBB;
  private static final int CHECKCAST = 0xC0;

  private static final int METHOD_HANDLE_TAG = 15;
  private static final int INVOKE_DYNAMIC_TAG = 18;

  private final ClassFileBytes in = new ClassFileBytes();
  private final List<String> names = new ArrayList<>();

  /** Where each method's {@code Code} attribute starts; 0 if it has none. */
  private final List<Integer> codeStarts = new ArrayList<>();

  /** Where each entry of {@code BootstrapMethods} starts. */
  private final List<Integer> bootstrapStarts = new ArrayList<>();

  /**
   * Finds the methods of a class file.
   *
   * @throws BadInputException if the file is damaged
   */
  public MethodCode(byte[] classFile) {
    in.open(classFile, classFile.length);
    in.skip(6); // The flags, the name and the superclass.
    in.skip(2 * in.u2());
    for (int fields = in.u2(); fields > 0; fields--) {
      in.skip(6);
      findAttribute("");
    }
    for (int methods = in.u2(); methods > 0; methods--) {
      names.add(in.text(in.u2(in.skip(6) + 2)));
      codeStarts.add(findAttribute("Code"));
    }
    in.position = findAttribute("BootstrapMethods");
    for (int left = in.position == 0 ? 0 : in.u2(); left > 0; left--) {
      bootstrapStarts.add(in.skip(2));
      in.skip(2 * in.u2());
    }
  }

  /** Steps over a table of attributes, and returns where the one of this name starts, or 0. */
  private int findAttribute(String name) {
    int found = 0;
    for (int left = in.u2(); left > 0; left--) {
      boolean matches = in.text(in.u2()).equals(name);
      int start = in.skip(in.i4());
      found = matches ? start : found;
    }
    return found;
  }

  /** The name of each method, in class file order. */
  public List<String> methodNames() {
    return names;
  }

  /**
   * Visits the method at this index of {@link #methodNames}.
   *
   * @throws BadInputException if its code is damaged, or has an unknown instruction
   */
  public void accept(int method, Visitor visitor) {
    if (codeStarts.get(method) == 0) {
      return;
    }
    in.position = codeStarts.get(method) + 4;
    int length = in.i4();
    int start = in.position;
    while (in.position < start + length) {
      int opcode = in.u1();
      int operands = CodeReader.skipOperands(in, opcode, start);
      if (operands < 0) {
        throw BadInputException.damaged("has the unknown instruction " + opcode);
      }
      visit(opcode, operands, visitor);
    }
  }

  private void visit(int opcode, int operands, Visitor visitor) {
    if ((opcode >= ILOAD && opcode < ILOAD_0) || (opcode >= ISTORE && opcode < ISTORE_0)) {
      visitor.variable(in.bytes[operands] & 0xFF);
    } else if (opcode >= ILOAD_0 && opcode <= ALOAD_3) {
      visitor.variable((opcode - ILOAD_0) % 4);
    } else if (opcode >= ISTORE_0 && opcode <= ASTORE_3) {
      visitor.variable((opcode - ISTORE_0) % 4);
    } else if (opcode >= GETSTATIC && opcode < INVOKEVIRTUAL) {
      visitor.field();
    } else if (opcode >= INVOKEVIRTUAL && opcode < INVOKEDYNAMIC) {
      int method = in.u2(operands);
      visitor.call(
          ownerOf(method), nameOrType(method, 0), nameOrType(method, 2), opcode == INVOKESPECIAL);
    } else if (opcode == INVOKEDYNAMIC) {
      visitLambdas(in.u2(operands), visitor);
    } else if (opcode == NEW) {
      visitor.newInstance(in.text(in.nameOf(in.u2(operands))));
    } else if (opcode == CHECKCAST) {
      visitor.cast(in.text(in.nameOf(in.u2(operands))));
    }
  }

  private void visitLambdas(int callSite, Visitor visitor) {
    int bootstrap = bootstrapStarts.get(in.u2(in.constant(callSite, INVOKE_DYNAMIC_TAG)));
    for (int i = 0; i < in.u2(bootstrap + 2); i++) {
      int argument = in.u2(bootstrap + 4 + 2 * i);
      if (in.tag(argument) == METHOD_HANDLE_TAG) {
        int method = in.u2(in.constant(argument, METHOD_HANDLE_TAG) + 1);
        visitor.lambda(ownerOf(method), nameOrType(method, 0));
      }
    }
  }

  private String ownerOf(int member) {
    return in.text(in.nameOf(in.u2(in.constant(member, in.tag(member)))));
  }

  /** The name of a member that a constant refers to, at offset 0, or its descriptor, at 2. */
  private String nameOrType(int member, int offset) {
    int nameAndType = in.u2(in.constant(member, in.tag(member)) + 2);
    return in.text(in.u2(in.constant(nameAndType, ClassFileBytes.NAME_AND_TYPE) + offset));
  }
}
