package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.error.InputLimits;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;

/** Input past each limit, in one JVM with a small heap. */
class LimitsTest extends Scratch {
  @Test
  void eachIsRefusedByNameAndTheRestIsRead() throws Exception {
    RawZip zip = RawZip.deflated(Shop.classes()).zip64();
    zip.zeros(MANIFEST, 65);
    zip.zeros("Huge.class", 65);
    zip.zeros("Understated.class", 1024).size = 100;
    zip.deflate("Overstated.class", new byte[10]).size = InputLimits.ENTRY_BYTES;
    zip.deflate("Negative.class", new byte[10]).size = -5;
    zip.deflate("Deep.class", nested("Deep", 20_000));
    zip.zeros("WEB-INF/lib/huge.jar", 513);
    zip.zeros("WEB-INF/lib/heavy.jar", 300);
    zip.zeros("WEB-INF/lib/understated.jar", 1024).size = 100;
    zip.write(dir.resolve("a.war"));
    jar("deep.zip", bundles(9, 1));
    sparse("Huge.class", 65);
    sparse("paths", 9);
    assertThat(Report.of(dir, "a.war", "deep.zip", "Huge.class", "@paths"))
        .containsExactlyInAnyOrder(
            "OVER_LIMIT a.war: META-INF/MANIFEST.MF: has 68157440 bytes, over the limit of 64 MiB",
            "OVER_LIMIT a.war: Huge.class: has 68157440 bytes, over the limit of 64 MiB",
            "DAMAGED a.war: Understated.class: declares 100 bytes but holds more",
            "DAMAGED a.war: Overstated.class: declares 67108864 bytes but holds 10",
            "DAMAGED a.war: Negative.class: declares -5 bytes but holds another number",
            "OVER_LIMIT a.war: Deep.class: nests annotation values more than 128 deep",
            "OVER_LIMIT a.war: WEB-INF/lib/huge.jar: has 537919488 bytes, over the limit of 512 MiB",
            "OVER_LIMIT a.war: WEB-INF/lib/heavy.jar: does not fit in the heap; raise -Xmx",
            "DAMAGED a.war: WEB-INF/lib/understated.jar: declares 100 bytes but holds more",
            "OVER_LIMIT deep.zip"
                + "!/0.jar".repeat(8)
                + ": 0.jar: nests archives more than 8 deep",
            "OVER_LIMIT Huge.class: has 68157440 bytes, over the limit of 64 MiB",
            "OVER_LIMIT @paths: is over the limit of 8 MiB",
            Shop.classes().size() + " classes");
  }

  @Test
  void archivesThatMultiplyAtEachLevelEnd() throws Exception {
    jar("many.zip", bundles(7, 12));
    assertThat(Report.of(dir, "many.zip"))
        .hasSize(2)
        .first()
        .asString()
        .startsWith("OVER_LIMIT many.zip!/")
        .endsWith("together they are over the limit of 100 times the size of the file");
  }

  @Test
  void aClassThatDoesNotFitLeavesItsNeighboursWhole() throws Exception {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(52, 1, "Big", null, "java/lang/Object", null);
    for (int i = 0; i < 800; i++) {
      writer.visitField(1, "f".repeat(60_000) + i, "I", null, null);
    }
    RawZip zip = RawZip.stored(Map.of("Big.class", writer.toByteArray()));
    Shop.classes().forEach(zip::store);
    zip.write(dir.resolve("a.jar"));
    assertThat(Report.of(dir, "a.jar"))
        .containsExactly(
            "OVER_LIMIT a.jar: Big.class: does not fit in the heap; raise -Xmx",
            Shop.classes().size() + " classes");
  }

  @Test
  void whatIsJustWithinTheLimitsIsRead() throws IOException {
    Path deep = jar("deep.jar", Map.of("Deep.class", nested("Deep", InputLimits.ANNOTATION_DEPTH)));
    AnnotationIndex index = scan(deep, jar("deep.zip", bundles(InputLimits.ARCHIVE_DEPTH, 1)));
    assertThat(index.problems()).isEmpty();
    assertThat(Answers.all(index)).anyMatch(line -> line.contains("innermost"));
  }

  @Test
  void aTypeNestedPastTheLimitKeepsItsClass() throws IOException {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(52, 1, "p/A", null, "java/lang/Object", null);
    var field =
        writer.visitField(1, "f", "Lp/A;", "LA<".repeat(10_000) + "*" + ">;".repeat(10_000), null);
    field.visitAnnotation("Llib/Kept;", true).visitEnd();
    field.visitTypeAnnotation(0x13 << 24, null, "Llib/Valid;", true).visitEnd();
    Path file = file("A.class", writer.toByteArray());
    assertThat(
            Answers.all(
                AnnotationIndex.builder().add(file).add(libJar("lib.jar")).inPackages("p").scan()))
        .anyMatch(line -> line.contains("lib.Kept"));
  }

  private static byte[] nested(String name, int depth) {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(52, 1, name, null, "java/lang/Object", null);
    Deque<AnnotationVisitor> open = new ArrayDeque<>(List.of(writer.visitAnnotation("LN;", true)));
    for (int i = 0; i < depth; i++) {
      open.push(open.element().visitAnnotation("value", "LN;"));
    }
    open.element().visit("value", "innermost");
    open.forEach(AnnotationVisitor::visitEnd);
    return writer.toByteArray();
  }

  /** Archives nested to this depth, with this many in each. */
  private static Map<String, byte[]> bundles(int depth, int each) throws IOException {
    Map<String, byte[]> entries = new TreeMap<>();
    for (int level = 0; level < depth; level++) {
      // Deflating the stored copies together keeps each level small.
      byte[] inner =
          level % 2 == 0 ? RawZip.stored(entries).bytes() : RawZip.deflated(entries).bytes();
      for (int i = 0; i < each; i++) {
        entries.put(i + ".jar", inner);
      }
    }
    return entries;
  }

  private void sparse(String name, int mebibytes) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(dir.resolve(name).toFile(), "rw")) {
      file.setLength((long) mebibytes << 20);
    }
  }
}
