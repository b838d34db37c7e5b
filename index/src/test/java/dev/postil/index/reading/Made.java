package dev.postil.index.reading;

import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ByteVector;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Class files that no compiler here will write. */
final class Made {
  private Made() {}

  /** Writes a public abstract class of the default package. */
  static void type(Path out, String name, Consumer<ClassWriter> body) throws IOException {
    type(out, Opcodes.V17, name, null, "java/lang/Object", body);
  }

  static void type(
      Path out,
      int version,
      String name,
      @Nullable String signature,
      String superclass,
      Consumer<ClassWriter> body)
      throws IOException {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(
        version, Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT, name, signature, superclass, null);
    body.accept(writer);
    Files.write(out.resolve(name + ".class"), writer.toByteArray());
  }

  /** Writes an annotation interface with {@code RUNTIME} retention. */
  static void annotationType(Path out, String name, Consumer<ClassWriter> body) throws IOException {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_ANNOTATION | Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT,
        name,
        null,
        "java/lang/Object",
        new String[] {"java/lang/annotation/Annotation"});
    org.objectweb.asm.AnnotationVisitor retention =
        writer.visitAnnotation("Ljava/lang/annotation/Retention;", true);
    retention.visitEnum("value", "Ljava/lang/annotation/RetentionPolicy;", "RUNTIME");
    retention.visitEnd();
    body.accept(writer);
    Files.write(out.resolve(name + ".class"), writer.toByteArray());
  }

  /** Copies classes that were compiled once for many tests. */
  static void copy(Path from, Path out) throws IOException {
    for (Map.Entry<String, byte[]> file : Jars.entries(from).entrySet()) {
      Files.write(out.resolve(file.getKey()), file.getValue());
    }
  }

  /** An attribute with any name and contents. */
  static Attribute attribute(String name, int... contents) {
    return new Attribute(name) {
      @Override
      protected ByteVector write(
          ClassWriter writer, byte[] code, int length, int stack, int locals) {
        ByteVector bytes = new ByteVector();
        IntStream.of(contents).forEach(bytes::putByte);
        return bytes;
      }
    };
  }
}
