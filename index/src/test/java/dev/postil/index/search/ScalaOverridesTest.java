package dev.postil.index.search;

import static dev.postil.index.search.Fixture.HIERARCHY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Overrides in the shape that scalac gives them: the type argument Int is written as Object. */
class ScalaOverridesTest {
  private static final String OBJECT = "Ljava/lang/Object;";
  private static Fixture fixture;

  @BeforeAll
  static void write(@TempDir Path temp) throws Exception {
    Path classes =
        Javac.compile(
            temp.resolve("classes"),
            "package lib; import java.lang.annotation.*; @Retention(RetentionPolicy.RUNTIME) public @interface Tx { int value(); }",
            "package lib; public interface Repo<K, V> { @Tx(1) Object put(@Tx(2) K key, V value); }",
            """
            package app;
            public class InJava implements lib.Repo<Object, Object> {
              public String put(Object key, Object value) { return null; }
              public String put(int key, Object value) { return null; }
            }""");
    write(classes, "Ints", OBJECT + OBJECT, "ID");
    write(classes, "Texts", OBJECT + "Ljava/lang/String;", "JLjava/lang/String;", "JI");
    write(classes, "Unclear", OBJECT + OBJECT, "II", "JJ");
    write(classes, "InKotlin", OBJECT + "Ljava/lang/Integer;", OBJECT + "I", "II");
    fixture = new Fixture(classes);
  }

  /** A Repo with these type arguments, a bridge, and a method for each list of parameters. */
  private static void write(Path classes, String name, String arguments, String... overloads)
      throws IOException {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V1_8,
        Opcodes.ACC_PUBLIC,
        "app/" + name,
        OBJECT + "Llib/Repo<" + arguments + ">;",
        "java/lang/Object",
        new String[] {"lib/Repo"});
    for (String parameters : overloads) {
      writePut(writer, 0, parameters);
    }
    writePut(writer, Opcodes.ACC_BRIDGE | Opcodes.ACC_SYNTHETIC, OBJECT + OBJECT);
    Files.write(classes.resolve("app/" + name + ".class"), writer.toByteArray());
  }

  private static void writePut(ClassWriter writer, int flags, String parameters) {
    MethodVisitor code =
        writer.visitMethod(
            Opcodes.ACC_PUBLIC | flags, "put", "(" + parameters + ")" + OBJECT, null, null);
    code.visitInsn(Opcodes.ACONST_NULL);
    code.visitInsn(Opcodes.ARETURN);
    code.visitMaxs(0, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ints#put(int,double)     | [1]
          Ints#put(int,double)/0   | [2]
          Texts#put(long,String)   | [1]
          Texts#put(long,int)      | []
          Unclear#put(int,int)     | []
          InKotlin#put(Object,int) | [1]
          InKotlin#put(int,int)    | []
          InJava#put(int,Object)   | []
          """)
  void aPrimitiveOverridesObjectIfTheBridgeCanCallNothingElse(String element, String values) {
    assertThat(fixture.values(HIERARCHY, element, "lib.Tx", "value")).hasToString(values);
  }
}
