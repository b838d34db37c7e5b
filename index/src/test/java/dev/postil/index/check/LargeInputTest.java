package dev.postil.index.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Finding;
import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Legal input on which a careless walk is quadratic, exponential or too deep. */
class LargeInputTest extends SeparateCompilation {
  private static String times(int count, IntFunction<String> source) {
    return IntStream.rangeClosed(1, count).mapToObj(source).collect(joining());
  }

  @Test
  void aDefaultThatIsReachedInABillionWaysIsCheckedOnce() {
    library(
        "@Kept @interface D0 {}"
            + times(
                30,
                i ->
                    "@Kept @interface D%d { D%d a() default @D%2$d; D%2$d b() default @D%2$d; }"
                        .formatted(i, i - 1)));
    application("@D30 class Shop {} @D30 class Branch {}");
    assertThat(checkBoth()).isEmpty();

    library("@Kept @interface D0 { int rank(); }");
    assertThat(checkBoth()).extracting(Finding::element).containsExactly("p.Branch", "p.Shop");
  }

  @Test
  void aLongChainOfDefaultsIsNoCycle() throws Exception {
    library(
        "@Kept @interface D0 {}"
            + times(
                150, i -> "@Kept @interface D%d { D%d a() default @D%2$d; }".formatted(i, i - 1)));
    application("@D150 class Shop {}");

    assertThat(load("Shop").getAnnotations()).hasSize(1);
    assertThat(check()).isEmpty();
  }

  @Test
  void aMissingSupertypeIsFoundAboveTenThousandOthers() throws IOException {
    library("@Kept @interface Tag { Class<?> value(); } class C10000 {}");
    application("@Tag(C10000.class) class Shop {}");
    remove("C10000");
    Map<String, byte[]> chain = new HashMap<>();
    for (int i = 1; i <= 10_000; i++) {
      chain.put("p/C" + i + ".class", classFile("p/C" + i, "p/C" + (i - 1)));
    }
    Path jar = Files.write(folder.resolve("chain.jar"), Jars.zip(chain));

    assertThat(AnnotationIndex.scan(List.of(app, lib, jar)).check())
        .filteredOn(found -> found.rule() == Finding.Rule.MISSING_CLASS)
        .extracting(found -> found.detail().orElseThrow())
        .containsExactly("p.C0, a supertype of p.C10000");
  }

  @Test
  void manyJarsThatShareAPackageAndAClassAreEachComparedWithTheFirst() throws IOException {
    for (int i = 0; i < 100; i++) {
      Map<String, byte[]> classes =
          Map.of(
              "p/C" + i + ".class",
              classFile("p/C" + i, "java/lang/Object"),
              "q/Same.class",
              classFile("q/Same", "java/lang/Object"));
      Files.write(lib.resolve(i + ".jar"), Jars.zip(classes));
    }

    assertThat(AnnotationIndex.builder().add(lib).scan().check()).hasSize(2 * 99);
  }

  private static byte[] classFile(String name, String superclass) {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(Opcodes.V17, 0, name, null, superclass, null);
    return writer.toByteArray();
  }
}
