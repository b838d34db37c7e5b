package dev.postil.instance;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/**
 * Finds a {@link Lookup} with which to define the class that implements an annotation interface.
 *
 * <p>Defining a hidden class takes a lookup with full privilege, which {@code privateLookupIn}
 * gives only within Postil's own module. Elsewhere we define an <i>anchor</i>: a class with one
 * private method, which returns its own lookup. It refers to nothing of Postil's.
 */
final class DefiningLookups {
  private DefiningLookups() {}

  /** Returns a lookup with full privilege, or null if the interface is closed to Postil. */
  static @Nullable Lookup find(InstanceFactory factory) throws ReflectiveOperationException {
    Class<?> type = factory.type();
    Module postil = DefiningLookups.class.getModule();
    if (type.getModule() == postil) {
      return MethodHandles.privateLookupIn(type, MethodHandles.lookup());
    }
    if (isUsableAnywhere(factory)) {
      return lookupOf(
          GeneratedClassLoader.define(
              type.getClassLoader(), anchor("dev.postil.generated.Anchor")));
    }
    if (type.getModule().isOpen(type.getPackageName(), postil)) {
      postil.addReads(type.getModule());
      return lookupOf(anchorBeside(type));
    }
    return null;
  }

  private static boolean isUsableAnywhere(InstanceFactory factory) {
    for (AnnotationMember member : factory.members()) {
      if (!isPublicAndExported(member.elementType())) {
        return false;
      }
    }
    return isPublicAndExported(factory.type());
  }

  private static boolean isPublicAndExported(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && type.getModule().isExported(type.getPackageName());
  }

  private static Class<?> anchorBeside(Class<?> type) throws ReflectiveOperationException {
    Lookup inPackage = MethodHandles.privateLookupIn(type, MethodHandles.lookup());
    String name = type.getName() + "$$PostilAnchor";
    try {
      return inPackage.defineClass(anchor(name));
    } catch (LinkageError duplicate) {
      // It is from another copy of Postil, or from before the cache was collected.
      return inPackage.findClass(name);
    }
  }

  private static Lookup lookupOf(Class<?> anchor) throws ReflectiveOperationException {
    Method lookup = anchor.getDeclaredMethod("lookup");
    lookup.setAccessible(true);
    return (Lookup) lookup.invoke(null);
  }

  private static byte[] anchor(String name) {
    ClassWriter writer = new ClassWriter(0);
    int access = ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC;
    writer.visit(V17, access, name.replace('.', '/'), null, "java/lang/Object", null);
    MethodVisitor code =
        writer.visitMethod(
            ACC_PRIVATE | ACC_STATIC, "lookup", ImplementationWriter.RETURNS_LOOKUP, null, null);
    ImplementationWriter.pushOwnLookup(code);
    code.visitInsn(ARETURN);
    code.visitMaxs(1, 0);
    return writer.toByteArray();
  }
}
