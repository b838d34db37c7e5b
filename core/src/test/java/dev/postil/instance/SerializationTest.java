package dev.postil.instance;

import static dev.postil.instance.Contract.assertInterchangeable;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.postil.Annotations;
import dev.postil.instance.Everything.Name;
import dev.postil.instance.Everything.Sample;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.lang.annotation.IncompleteAnnotationException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SerializationTest {
  @interface Hook {
    String writeReplace();
  }

  @interface Version1 {
    int kept() default 1;

    int dropped() default 2;
  }

  @interface Version2 {
    long kept();

    int optional() default 3;

    int required();
  }

  interface NotAType {}

  /** Runs in a fresh JVM: says of each annotation on its input whether it is the sample. */
  static final class Receiver {
    private Receiver() {}

    public static void main(String[] args) throws Exception {
      for (Object read : (Object[]) new ObjectInputStream(System.in).readObject()) {
        boolean same = read.equals(Sample.JDK) && Sample.JDK.equals(read);
        boolean sameHash = read.hashCode() == Sample.JDK.hashCode();
        System.out.println((same && sameHash) + (read.getClass().isHidden() ? " class" : " proxy"));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-Dplain, true class",
    // A native image sets this property, and cannot define classes.
    "-Dorg.graalvm.nativeimage.imagecode=runtime, true proxy"
  })
  void aFreshJvmReadsBothImplementations(String option, String first) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath =
        String.join(
            File.pathSeparator,
            PostilCopy.CLASSES.toString(),
            PostilCopy.ASM.toString(),
            PostilCopy.locationOf(Receiver.class).toString());
    Process jvm =
        new ProcessBuilder(java, option, "-cp", classPath, Receiver.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (OutputStream input = jvm.getOutputStream()) {
      input.write(write(samples()));
    }
    assertThat(new String(jvm.getInputStream().readAllBytes(), UTF_8).lines())
        .containsExactly(first, "true proxy");
    assertThat(jvm.waitFor()).isZero();
  }

  /** The file holds {@link #samples} as release 0.1.0 wrote them. Never write it again. */
  @Test
  void opensAStreamOfTheFirstRelease() throws Exception {
    try (InputStream saved = getClass().getResourceAsStream("everything-0.1.0.ser")) {
      assertThat((Object[]) read(saved.readAllBytes()))
          .hasSize(2)
          .allSatisfy(annotation -> assertInterchangeable(annotation, Sample.JDK));
    }
  }

  @ParameterizedTest
  @EnumSource(Implementation.class)
  void passesTheDocumentedFilter(Implementation make) throws Exception {
    Object[] sent = {make.of(Deprecated.class, Map.of()), make.of(Tag.class, Map.of("value", "a"))};
    ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(write(sent)));
    String documented = "dev.postil.instance.*;dev.postil.generated.*;java.lang.**;jdk.proxy*";
    in.setObjectInputFilter(
        ObjectInputFilter.Config.createFilter(documented + ";org.junit.jupiter.api.*;!*"));
    assertThat(in.readObject()).isEqualTo(sent);
  }

  @ParameterizedTest
  @EnumSource(Implementation.class)
  void followsATypeThatChanged(Implementation make) throws Exception {
    byte[] stream = write(make.of(Version1.class, Map.of()));
    Version2 read = (Version2) read(replace(stream, "Version1", "Version2"));
    assertThat(read.kept()).isEqualTo(1);
    assertThat(read.optional()).isEqualTo(3);
    assertThatExceptionOfType(IncompleteAnnotationException.class).isThrownBy(read::required);
  }

  @Test
  void aBrokenMemberStaysBroken() throws Exception {
    Name read = (Name) read(write(AnnotationInstances.lenient(Name.class, Map.of())));
    assertThatExceptionOfType(IncompleteAnnotationException.class).isThrownBy(read::value);
  }

  @Test
  void aMemberMayBeNamedAfterTheSerializationHook() throws Exception {
    Hook hook = Annotations.of(Hook.class, Map.of("writeReplace", "a"));
    assertInterchangeable(read(write(hook)), hook);
  }

  @ParameterizedTest
  @CsvSource({
    "Version1, NotAType, Expected an annotation interface",
    "names, other, do not pair up"
  })
  void refusesADamagedStream(String from, String to, String message) throws Exception {
    byte[] damaged = replace(write(Annotations.of(Version1.class)), from, to);
    assertThatExceptionOfType(InvalidObjectException.class)
        .isThrownBy(() -> read(damaged))
        .withMessageContaining(message);
  }

  private static Object[] samples() {
    return new Object[] {
      Implementation.GENERATED.of(Everything.class, Sample.values()),
      Implementation.PROXY.of(Everything.class, Sample.values())
    };
  }

  private static byte[] replace(byte[] stream, String from, String toOfSameLength) {
    return new String(stream, ISO_8859_1).replace(from, toOfSameLength).getBytes(ISO_8859_1);
  }

  private static byte[] write(Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }

  private static Object read(byte[] stream) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(stream)).readObject();
  }
}
