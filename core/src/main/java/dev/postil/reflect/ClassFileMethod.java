package dev.postil.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Takes the place of a {@link Method} or a constructor that reflection cannot make.
 *
 * @param index its position in the class file
 * @see ClassFileFallback
 */
record ClassFileMethod(
    Class<?> owner,
    int flags,
    String name,
    String descriptor,
    @Nullable String signature,
    ClassFileFallback classFile,
    int index)
    implements AnnotatedElement, Member {

  /** One of the method's parameters. */
  record Parameter(ClassFileMethod method, int position) implements AnnotatedElement {
    @Override
    public Annotation[] getDeclaredAnnotations() {
      return method.classFile.annotatedCopy(method.index).getParameterAnnotations()[position];
    }

    @Override
    public Annotation[] getAnnotations() {
      return getDeclaredAnnotations();
    }

    @Override
    public <T extends Annotation> @Nullable T getAnnotation(Class<T> type) {
      return getDeclaredAnnotation(type);
    }

    @Override
    public String toString() {
      return "parameter " + position + " of " + method;
    }
  }

  List<String> parameterTypes() {
    return Stream.of(Type.getArgumentTypes(descriptor)).map(Type::getClassName).toList();
  }

  List<AnnotatedElement> parameters() {
    return IntStream.range(0, parameterTypes().size())
        .<AnnotatedElement>mapToObj(i -> new Parameter(this, i))
        .toList();
  }

  String returnType() {
    return Type.getReturnType(descriptor).getClassName();
  }

  @Override
  public Annotation[] getDeclaredAnnotations() {
    return classFile.annotatedCopy(index).getDeclaredAnnotations();
  }

  @Override
  public Annotation[] getAnnotations() {
    return getDeclaredAnnotations();
  }

  @Override
  public <T extends Annotation> @Nullable T getAnnotation(Class<T> type) {
    return classFile.annotatedCopy(index).getAnnotation(type);
  }

  @Override
  public Class<?> getDeclaringClass() {
    return owner;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public int getModifiers() {
    return flags & 0xFFFF; // ASM adds flags of its own above the JVM's.
  }

  @Override
  public boolean isSynthetic() {
    return (flags & Opcodes.ACC_SYNTHETIC) != 0;
  }

  /** Ignores {@code classFile}, which is another object if the file is read again. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClassFileMethod that && owner == that.owner && index == that.index;
  }

  @Override
  public int hashCode() {
    return owner.hashCode() * 31 + index;
  }

  @Override
  public String toString() {
    return owner.getName() + "." + name + "(" + String.join(",", parameterTypes()) + ")";
  }
}
