package dev.postil.index.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.descriptor.JdkPackages;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/** What is read from the bytes of a name or a signature is what its decoded text would give. */
class UndecodedTextTest {
  private static String random(Random random, String... pieces) {
    return random
        .ints(random.nextInt(9), 0, pieces.length)
        .mapToObj(i -> pieces[i])
        .collect(Collectors.joining());
  }

  private static StoredName stored(String name) {
    byte[] bytes = ModifiedUtf8.encode("x" + name + "y");
    return new StoredName(bytes, 1, bytes.length - 2);
  }

  @Test
  void namesSortAndHashAsTheirBinaryNames() {
    Random random = new Random(1);
    String[] pieces = {
      "a", "/", ".", "-", "0", "$", "é", "語", "😀", "Ａ", "java", "org/w3c", "jdk/"
    };
    for (int i = 0; i < 5000; i++) {
      StoredName one = stored(random(random, pieces));
      StoredName other = stored(random(random, pieces));
      String name = one.binaryName();

      assertThat(one.hash()).as(name).isEqualTo(name.hashCode());
      assertThat(one.mayBeOfTheJdk()).as(name).isEqualTo(JdkPackages.mayInclude(name));
      assertThat(Integer.signum(one.compare(other)))
          .as(name + " and " + other.binaryName())
          .isEqualTo(Integer.signum(name.compareTo(other.binaryName())));
    }
  }

  @Test
  void aDescriptorHasTheShapeOfItsTypesEvenIfItIsMalformed() {
    Random random = new Random(2);
    String[] pieces = {"I", "[", "La/B;", "La/B$C;", "Lé)$;", "La", ")", "é", "語"};
    for (int i = 0; i < 5000; i++) {
      String descriptor = "(" + random(random, pieces) + ")" + random(random, "V", "La$B;");
      byte[] bytes = ModifiedUtf8.encode(descriptor);
      DescriptorShape shape = new DescriptorShape(bytes, 0, bytes.length, true);
      List<String> parameters = Descriptors.parameters(descriptor);

      assertThat(shape.parameterCount()).as(descriptor).isEqualTo(parameters.size());
      assertThat(shape.mayBeNested())
          .as(descriptor)
          .isEqualTo(Descriptors.result(descriptor).contains("$"));
      for (int at = 0; at < parameters.size(); at++) {
        assertThat(shape.mayBeNested(at))
            .as(descriptor)
            .isEqualTo(parameters.get(at).contains("$"));
      }
    }
  }

  @Test
  void theClassesOfASignatureAreThoseThatAsmReads() throws IOException {
    List<String> signatures =
        new ArrayList<>(
            List.of(
                "<LEFT:La/B;T::La/C$D<TLEFT;>;>(IJLa/E<*+[La/F;>.G<La/H<TT;>.I;>.J;)TT;^La/K$L;",
                "(La/B.C;)Lé/語$X<-TL;>;"));
    for (Class<?> type :
        List.of(
            ConcurrentHashMap.class,
            CompletableFuture.class,
            HashMap.class,
            Map.class,
            Collectors.class)) {
      signatures.addAll(signaturesIn(type));
    }
    assertThat(signatures).hasSizeGreaterThan(300);

    for (String signature : signatures) {
      Set<String> expected = classesByAsm(signature);
      assertThat(classesOf(signature, false)).as(signature).isEqualTo(expected);
      if (signature.contains("$")) {
        expected.removeIf(name -> !name.contains("$"));
        assertThat(classesOf(signature, true)).as(signature).isEqualTo(expected);
      }
    }
  }

  @Test
  void aMalformedOrTooDeepSignatureHasNoClasses() {
    assertThat(classesOf("La/B<La/C;", false)).isEmpty();
    assertThat(classesOf("La" + ".b<Lc;>".repeat(9000) + ";", false)).isEmpty();
  }

  private static Set<String> classesOf(String signature, boolean nestedOnly) {
    byte[] bytes = ModifiedUtf8.encode(signature);
    Set<String> names = new TreeSet<>();
    SignatureClasses.add(bytes, 0, bytes.length, nestedOnly, names);
    return names;
  }

  private static Set<String> classesByAsm(String signature) {
    Set<String> names = new TreeSet<>();
    Deque<String> open = new ArrayDeque<>();
    new SignatureReader(signature)
        .accept(
            new SignatureVisitor(Opcodes.ASM9) {
              @Override
              public void visitClassType(String name) {
                open.push(name.replace('/', '.'));
                names.add(open.peek());
              }

              @Override
              public void visitInnerClassType(String name) {
                visitClassType(open.pop() + "$" + name);
              }

              @Override
              public void visitEnd() {
                open.pop();
              }
            });
    return names;
  }

  private static List<String> signaturesIn(Class<?> type) throws IOException {
    List<String> signatures = new ArrayList<>();
    byte[] bytes;
    try (InputStream in = type.getResourceAsStream(type.getSimpleName() + ".class")) {
      bytes = in.readAllBytes();
    }
    bytes[7] = 61; // ASM refuses a version that is newer than itself.
    new ClassReader(bytes)
        .accept(
            new ClassVisitor(Opcodes.ASM9) {
              @Override
              public MethodVisitor visitMethod(
                  int access, String name, String descriptor, String signature, String[] thrown) {
                signatures.add(signature != null ? signature : descriptor);
                return null;
              }
            },
            ClassReader.SKIP_CODE);
    return signatures;
  }
}
