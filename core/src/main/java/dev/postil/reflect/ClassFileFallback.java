package dev.postil.reflect;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.V17;

import dev.postil.cache.ClassCache;
import dev.postil.instance.GeneratedClassLoader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/**
 * What reflection refuses to tell about a loaded class, read from its class file. One missing class
 * in a signature or a descriptor, such as an optional dependency, makes reflection fail for all the
 * supertypes or methods of the class.
 */
final class ClassFileFallback extends ClassVisitor {
  private static final ClassCache<Optional<ClassFileFallback>> CACHE =
      new ClassCache<>() {
        @Override
        protected Optional<ClassFileFallback> compute(Class<?> type) {
          return read(type);
        }
      };

  private final Class<?> type;
  private final List<ClassFileMethod> methods = new ArrayList<>();
  private final ClassWriter copy = new ClassWriter(0);
  private @Nullable String signature;
  private @Nullable String enclosingMethod;
  private Method @Nullable [] copiedMethods;

  private ClassFileFallback(Class<?> type) {
    super(ASM9);
    this.type = type;
  }

  /** Null if the class's loader does not offer its class file. */
  static @Nullable ClassFileFallback of(Class<?> type) {
    return CACHE.get(type).orElse(null);
  }

  private static Optional<ClassFileFallback> read(Class<?> type) {
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      if (in == null) {
        return Optional.empty();
      }
      byte[] bytes = in.readAllBytes();
      // ASM refuses a version that is newer than itself, but steps over unknown attributes.
      bytes[6] = 0;
      bytes[7] = V17;
      ClassFileFallback fallback = new ClassFileFallback(type);
      new ClassReader(bytes).accept(fallback, ClassReader.SKIP_CODE);
      return Optional.of(fallback);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the class file of " + type.getName(), e);
    }
  }

  /** The error for a search that needs a part of a class which cannot be had in any way. */
  static NoClassDefFoundError cannotSearch(String part, Class<?> type, Throwable missing) {
    NoClassDefFoundError error =
        new NoClassDefFoundError(
            "Cannot search the %s of %s, because they name a missing class (%s). Add that class to the class path, or search an index"
                .formatted(part, type.getName(), missing.getMessage()));
    error.initCause(missing);
    return error;
  }

  @Nullable String signature() {
    return signature;
  }

  /** The name and descriptor of the method around a local or anonymous class. */
  @Nullable String enclosingMethod() {
    return enclosingMethod;
  }

  /** The methods and the constructors. */
  List<ClassFileMethod> methods() {
    return methods;
  }

  @Nullable ClassFileMethod method(@Nullable String nameAndDescriptor) {
    for (ClassFileMethod method : methods) {
      if ((method.name() + method.descriptor()).equals(nameAndDescriptor)) {
        return method;
      }
    }
    return null;
  }

  /**
   * A method with the annotations of one of the {@link #methods}. It is in a generated interface
   * whose descriptors name no class, so that the JDK parses the annotations as it would have.
   */
  synchronized Method annotatedCopy(int index) {
    if (copiedMethods == null) {
      Method[] byIndex = new Method[methods.size()];
      for (Method method :
          GeneratedClassLoader.define(type.getClassLoader(), copy.toByteArray())
              .getDeclaredMethods()) {
        byIndex[Integer.parseInt(method.getName())] = method;
      }
      copiedMethods = byIndex;
    }
    return copiedMethods[index];
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String signature,
      String superName,
      String[] interfaces) {
    this.signature = signature;
    copy.visit(
        V17,
        ACC_INTERFACE | ACC_ABSTRACT,
        "dev/postil/generated/Annotated",
        null,
        "java/lang/Object",
        null);
  }

  @Override
  public void visitOuterClass(String owner, @Nullable String name, @Nullable String descriptor) {
    enclosingMethod = name == null ? null : name + descriptor;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, @Nullable String signature, String[] exceptions) {
    ClassFileMethod method =
        new ClassFileMethod(type, access, name, descriptor, signature, this, methods.size());
    methods.add(method);
    String parameters = "I".repeat(method.parameterTypes().size());
    return copy.visitMethod(
        ACC_PUBLIC | ACC_ABSTRACT,
        String.valueOf(method.index()),
        "(" + parameters + ")V",
        null,
        null);
  }
}
