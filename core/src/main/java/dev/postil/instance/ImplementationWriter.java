package dev.postil.instance;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACC_VOLATILE;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.F_SAME1;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.V17;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Writes the class that one would write by hand for an annotation: a final field for each member,
 * accessors that copy arrays, and {@code equals} and {@code hashCode} over the fields.
 *
 * <p>The class names only the JDK's types and the annotation's, because its loader may not see
 * Postil. It reaches Postil through a {@code BiFunction} in its class data.
 */
final class ImplementationWriter {
  /** The static method that takes the {@code Object[]} of values and returns an instance. */
  static final String FACTORY = "make";

  static final String RETURNS_LOOKUP = "()Ljava/lang/invoke/MethodHandles$Lookup;";

  private static final String OBJECT = "java/lang/Object";
  private static final String METHOD_HANDLES = "java/lang/invoke/MethodHandles";
  private static final String RUNTIME_EXCEPTION = "java/lang/RuntimeException";
  private static final String ILLEGAL_ACCESS = "java/lang/IllegalAccessError";
  private static final String CONSTRUCTOR = "([Ljava/lang/Object;)V";
  private static final String EQUALS = "(Ljava/lang/Object;)Z";
  private static final String CALLBACKS = "postil-callbacks"; // No Java member has such a name.
  private static final String HASH = "postil-hash";
  private static final Type CALLBACKS_TYPE = Type.getObjectType("java/util/function/BiFunction");

  // Frames are written by hand, since computing them would load classes through ASM's loader.
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
  private final AnnotationMember[] members;
  private final String annotation;
  private final String self;

  private ImplementationWriter(InstanceFactory factory, String packageName) {
    this.members = factory.members();
    this.annotation = Type.getInternalName(factory.type());
    String prefix = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
    this.self = prefix + annotation.substring(annotation.lastIndexOf('/') + 1) + "$$Postil";
  }

  static byte[] write(InstanceFactory factory, String packageName) {
    return new ImplementationWriter(factory, packageName).writeClass();
  }

  static void pushOwnLookup(MethodVisitor code) {
    code.visitMethodInsn(INVOKESTATIC, METHOD_HANDLES, "lookup", RETURNS_LOOKUP, false);
  }

  private byte[] writeClass() {
    String[] interfaces = {annotation, "java/io/Serializable"};
    int access = ACC_PUBLIC | ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC;
    writer.visit(V17, access, self, null, OBJECT, interfaces);
    writeCallbacksField();
    writeConstructor();
    writeFactory();
    for (AnnotationMember member : members) {
      writeMember(member);
    }
    writeAnnotationType();
    writeEquals();
    writeHashCode();
    writeCallback(ACC_PUBLIC, "toString", "java/lang/String");
    writeCallback(ACC_PRIVATE, "writeReplace", OBJECT);
    return writer.toByteArray();
  }

  private void writeCallbacksField() {
    String descriptor = CALLBACKS_TYPE.getDescriptor();
    writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, CALLBACKS, descriptor, null, null);
    MethodVisitor code = begin(ACC_STATIC, "<clinit>", "()V");
    pushOwnLookup(code);
    code.visitLdcInsn("_"); // The name that classData demands.
    code.visitLdcInsn(CALLBACKS_TYPE);
    code.visitMethodInsn(
        INVOKESTATIC,
        METHOD_HANDLES,
        "classData",
        "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/Class;)"
            + "Ljava/lang/Object;",
        false);
    code.visitTypeInsn(CHECKCAST, CALLBACKS_TYPE.getInternalName());
    code.visitFieldInsn(PUTSTATIC, self, CALLBACKS, descriptor);
    end(code, RETURN);
  }

  private void writeConstructor() {
    MethodVisitor code = begin(ACC_PRIVATE, "<init>", CONSTRUCTOR);
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    for (int i = 0; i < members.length; i++) {
      AnnotationMember member = members[i];
      code.visitVarInsn(ALOAD, 0);
      code.visitVarInsn(ALOAD, 1);
      code.visitIntInsn(SIPUSH, i);
      code.visitInsn(AALOAD);
      if (member.type().isPrimitive()) {
        code.visitTypeInsn(CHECKCAST, box(member));
        String unbox = member.type().getName() + "Value";
        code.visitMethodInsn(INVOKEVIRTUAL, box(member), unbox, accessor(member), false);
      } else {
        code.visitTypeInsn(CHECKCAST, Type.getInternalName(member.type()));
      }
      code.visitFieldInsn(PUTFIELD, self, member.name(), descriptor(member));
    }
    end(code, RETURN);
  }

  private void writeFactory() {
    MethodVisitor code =
        begin(ACC_PRIVATE | ACC_STATIC, FACTORY, "(Ljava/lang/Object;)Ljava/lang/Object;");
    code.visitTypeInsn(NEW, self);
    code.visitInsn(DUP);
    code.visitVarInsn(ALOAD, 0);
    code.visitTypeInsn(CHECKCAST, "[Ljava/lang/Object;");
    code.visitMethodInsn(INVOKESPECIAL, self, "<init>", CONSTRUCTOR, false);
    end(code, ARETURN);
  }

  private void writeMember(AnnotationMember member) {
    writer.visitField(ACC_PRIVATE | ACC_FINAL, member.name(), descriptor(member), null, null);
    MethodVisitor code = begin(ACC_PUBLIC, member.name(), accessor(member));
    pushField(code, 0, member);
    if (member.type().isArray()) {
      String array = descriptor(member);
      code.visitMethodInsn(INVOKEVIRTUAL, array, "clone", "()Ljava/lang/Object;", false);
      code.visitTypeInsn(CHECKCAST, array);
    }
    end(code, Type.getType(member.type()).getOpcode(IRETURN));
  }

  private void writeAnnotationType() {
    MethodVisitor code = begin(ACC_PUBLIC, "annotationType", "()Ljava/lang/Class;");
    code.visitLdcInsn(Type.getObjectType(annotation));
    end(code, ARETURN);
  }

  /** Compares fields with our own class, which copies no array, and accessors with any other. */
  private void writeEquals() {
    MethodVisitor code = begin(ACC_PUBLIC, "equals", EQUALS);
    Label foreign = new Label();
    Label unequal = new Label();
    Label threw = new Label();
    Label denied = new Label();
    // As in the JDK, an instance with a member that throws is unequal.
    code.visitTryCatchBlock(foreign, threw, threw, RUNTIME_EXCEPTION);
    // The JDK's proxy of a public annotation cannot return a package-private type, but can compare.
    code.visitTryCatchBlock(foreign, threw, denied, ILLEGAL_ACCESS);

    if (hasNestedAnnotations()) {
      Label different = new Label();
      code.visitVarInsn(ALOAD, 0);
      code.visitVarInsn(ALOAD, 1);
      code.visitJumpInsn(IF_ACMPNE, different);
      code.visitInsn(ICONST_1);
      code.visitInsn(IRETURN);
      code.visitLabel(different);
      code.visitFrame(F_SAME, 0, null, 0, null);
    }
    castOtherOrJump(code, self, foreign);
    for (AnnotationMember member : members) {
      pushField(code, 0, member);
      pushField(code, 2, member);
      jumpIfUnequal(code, member, unequal);
    }
    code.visitInsn(ICONST_1);
    code.visitInsn(IRETURN);

    code.visitLabel(foreign);
    code.visitFrame(F_SAME, 0, null, 0, null);
    castOtherOrJump(code, annotation, unequal);
    for (AnnotationMember member : members) {
      pushField(code, 0, member);
      code.visitVarInsn(ALOAD, 2);
      code.visitMethodInsn(INVOKEINTERFACE, annotation, member.name(), accessor(member), true);
      jumpIfUnequal(code, member, unequal);
    }
    code.visitInsn(ICONST_1);
    code.visitInsn(IRETURN);

    code.visitLabel(threw);
    code.visitFrame(F_SAME1, 0, null, 1, new Object[] {RUNTIME_EXCEPTION});
    code.visitInsn(ICONST_0);
    code.visitInsn(IRETURN);

    code.visitLabel(denied);
    code.visitFrame(F_SAME1, 0, null, 1, new Object[] {ILLEGAL_ACCESS});
    code.visitVarInsn(ALOAD, 1);
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(INVOKEVIRTUAL, OBJECT, "equals", EQUALS, false);
    code.visitInsn(IRETURN);

    code.visitLabel(unequal);
    code.visitFrame(F_SAME, 0, null, 0, null);
    code.visitInsn(ICONST_0);
    end(code, IRETURN);
  }

  /** Puts the parameter of {@code equals} in local 2 if it has the type. */
  private static void castOtherOrJump(MethodVisitor code, String type, Label otherwise) {
    code.visitVarInsn(ALOAD, 1);
    code.visitTypeInsn(INSTANCEOF, type);
    code.visitJumpInsn(IFEQ, otherwise);
    code.visitVarInsn(ALOAD, 1);
    code.visitTypeInsn(CHECKCAST, type);
    code.visitVarInsn(ASTORE, 2);
  }

  private static void jumpIfUnequal(MethodVisitor code, AnnotationMember member, Label unequal) {
    Class<?> type = member.type();
    if (type.isArray()) {
      String array = arraysParameter(member);
      String signature = "(" + array + array + ")Z";
      code.visitMethodInsn(INVOKESTATIC, "java/util/Arrays", "equals", signature, false);
      code.visitJumpInsn(IFEQ, unequal);
    } else if (type == long.class || type == float.class || type == double.class) {
      String signature = "(" + descriptor(member) + descriptor(member) + ")I";
      code.visitMethodInsn(INVOKESTATIC, box(member), "compare", signature, false);
      code.visitJumpInsn(IFNE, unequal);
    } else if (type.isPrimitive()) {
      code.visitJumpInsn(IF_ICMPNE, unequal);
    } else if (type.isEnum() || type == Class.class) {
      code.visitJumpInsn(IF_ACMPNE, unequal);
    } else {
      code.visitMethodInsn(INVOKEVIRTUAL, receiver(member), "equals", EQUALS, false);
      code.visitJumpInsn(IFEQ, unequal);
    }
  }

  private void writeHashCode() {
    MethodVisitor code = begin(ACC_PUBLIC, "hashCode", "()I");
    if (hasNestedAnnotations()) {
      writer.visitField(ACC_PRIVATE | ACC_VOLATILE, HASH, "I", null, null);
      Label known = new Label();
      code.visitVarInsn(ALOAD, 0);
      code.visitFieldInsn(GETFIELD, self, HASH, "I");
      code.visitJumpInsn(IFNE, known);
      code.visitVarInsn(ALOAD, 0);
      pushHash(code);
      code.visitFieldInsn(PUTFIELD, self, HASH, "I");
      code.visitLabel(known);
      code.visitFrame(F_SAME, 0, null, 0, null);
      code.visitVarInsn(ALOAD, 0);
      code.visitFieldInsn(GETFIELD, self, HASH, "I");
    } else {
      pushHash(code);
    }
    end(code, IRETURN);
  }

  /**
   * Defaults can share a nested annotation exponentially often. So a class with any keeps its hash
   * code, and is equal to itself without a look at its members.
   */
  private boolean hasNestedAnnotations() {
    for (AnnotationMember member : members) {
      if (member.elementType().isAnnotation()) {
        return true;
      }
    }
    return false;
  }

  private void pushHash(MethodVisitor code) {
    code.visitInsn(ICONST_0);
    for (AnnotationMember member : members) {
      pushField(code, 0, member);
      if (member.type().isArray()) {
        String signature = "(" + arraysParameter(member) + ")I";
        code.visitMethodInsn(INVOKESTATIC, "java/util/Arrays", "hashCode", signature, false);
      } else if (member.type().isPrimitive()) {
        String signature = "(" + descriptor(member) + ")I";
        code.visitMethodInsn(INVOKESTATIC, box(member), "hashCode", signature, false);
      } else {
        code.visitMethodInsn(INVOKEVIRTUAL, receiver(member), "hashCode", "()I", false);
      }
      code.visitLdcInsn(127 * member.name().hashCode());
      code.visitInsn(IXOR);
      code.visitInsn(IADD);
    }
  }

  private void writeCallback(int access, String name, String result) {
    MethodVisitor code = begin(access, name, "()L" + result + ";");
    code.visitFieldInsn(GETSTATIC, self, CALLBACKS, CALLBACKS_TYPE.getDescriptor());
    code.visitLdcInsn(name);
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(
        INVOKEINTERFACE,
        CALLBACKS_TYPE.getInternalName(),
        "apply",
        "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;",
        true);
    code.visitTypeInsn(CHECKCAST, result);
    end(code, ARETURN);
  }

  private void pushField(MethodVisitor code, int local, AnnotationMember member) {
    code.visitVarInsn(ALOAD, local);
    code.visitFieldInsn(GETFIELD, self, member.name(), descriptor(member));
  }

  private MethodVisitor begin(int access, String name, String descriptor) {
    MethodVisitor code = writer.visitMethod(access, name, descriptor, null, null);
    code.visitCode();
    return code;
  }

  private static void end(MethodVisitor code, int returnOpcode) {
    code.visitInsn(returnOpcode);
    code.visitMaxs(0, 0);
    code.visitEnd();
  }

  private static String descriptor(AnnotationMember member) {
    return Type.getDescriptor(member.type());
  }

  private static String accessor(AnnotationMember member) {
    return "()" + descriptor(member);
  }

  private static String box(AnnotationMember member) {
    return Type.getInternalName(member.boxedElementType());
  }

  /** The class to call {@code equals} and {@code hashCode} on; it cannot be an interface. */
  private static String receiver(AnnotationMember member) {
    return member.type().isInterface() ? OBJECT : Type.getInternalName(member.type());
  }

  /** The parameter of the overload in {@code Arrays} that takes the member. */
  private static String arraysParameter(AnnotationMember member) {
    return member.elementType().isPrimitive() ? descriptor(member) : "[Ljava/lang/Object;";
  }
}
