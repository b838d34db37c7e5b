package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Problem;
import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.objectweb.asm.ClassWriter;

class DamageTest extends Scratch {
  private static final byte[] CLASS = tagged("p/A", "value");

  @Test
  void eachBadEntryIsNamedAndTheRestIsRead() throws IOException {
    RawZip zip = new RawZip();
    zip.store("Empty.class", new byte[0]);
    zip.store("Text.class", text("version https://git-lfs"));
    zip.store("Cut.class", Arrays.copyOf(CLASS, CLASS.length - 3));
    zip.deflate("Crc.class", CLASS).crc++;
    zip.deflate("Stream.class", CLASS).packed[0] = 7;
    zip.deflate("Longer.class", CLASS).size = 10;
    zip.deflate("Shorter.class", new byte[10]).size = 5000;
    zip.store("Stored.class", CLASS).size = 5;
    zip.store("Secret.class", CLASS).flags = 1;
    zip.store("Bzip.class", CLASS).method = 12;
    zip.store("WEB-INF/lib/text.jar", text("no jar"));
    zip.deflate("WEB-INF/lib/inner.jar", Jars.zip(Map.of("p/B.class", text("damaged"))));
    Shop.classes().forEach(zip::deflate);
    AnnotationIndex index = scan(zip.write(dir.resolve("a.war")));
    assertWhole(index);
    assertThat(problems(index))
        .containsExactlyInAnyOrder(
            "DAMAGED a.war: Empty.class: is empty",
            "DAMAGED a.war: Text.class: is not a class file",
            "DAMAGED a.war: Cut.class: is cut short, or a length in it is wrong",
            "DAMAGED a.war: Crc.class: fails its CRC check",
            "DAMAGED a.war: Stream.class: cannot be inflated: invalid block type",
            "DAMAGED a.war: Longer.class: declares 10 bytes but holds more",
            "DAMAGED a.war: Shorter.class: declares 5000 bytes but holds 10",
            "DAMAGED a.war: Stored.class: declares 5 bytes but holds another number",
            "DAMAGED a.war: Secret.class: is encrypted",
            "DAMAGED a.war: Bzip.class: is packed with zip method 12, which the JVM cannot read either",
            "DAMAGED a.war: WEB-INF/lib/text.jar: is not a jar, a class file or a saved index",
            "DAMAGED a.war!/WEB-INF/lib/inner.jar: p/B.class: is not a class file");
  }

  @Test
  void aBadPathDoesNotStopTheNext() throws IOException {
    AnnotationIndex index =
        scan(
            dir.resolve("gone.jar"),
            file("empty.jar", new byte[0]),
            file("A.class", text("<html>404</html>")),
            jar("shop.jar", Shop.classes()));
    assertWhole(index);
    assertThat(problems(index))
        .containsExactly(
            "UNREADABLE gone.jar: no such file or folder",
            "DAMAGED empty.jar: is empty",
            "DAMAGED A.class: is not a class file");
    assertThat(index.problems()).allMatch(Problem::isError);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPipeIsNamedAndNeverOpened() throws Exception {
    Path classes = folder("classes", Shop.classes());
    Process mkfifo =
        new ProcessBuilder("mkfifo", "Pipe.class", "pipe.jar").directory(classes.toFile()).start();
    assertThat(mkfifo.waitFor()).isZero();
    AnnotationIndex index = assertTimeoutPreemptively(Duration.ofMinutes(1), () -> scan(classes));
    assertWhole(index);
    assertThat(problems(index))
        .containsExactlyInAnyOrder(
            "UNREADABLE classes: Pipe.class: is not a regular file",
            "UNREADABLE classes/pipe.jar: is not a regular file");
  }

  @Test
  void whatTheSystemRefusesIsNamedAndTheRestIsRead() throws IOException {
    Path classes = folder("classes", Shop.classes());
    List<Path> closed =
        List.of(
            file("classes/A.class", CLASS), libJar("classes/a.jar"), folder("classes/p", Map.of()));
    try {
      closed.forEach(path -> path.toFile().setReadable(false, false));
      assumeFalse(Files.isReadable(closed.get(0)), "this user may read everything");
      assertWhole(scan(classes));
      assertThat(problems(scan(classes)))
          .containsExactlyInAnyOrder(
              "UNREADABLE classes: A.class: permission denied",
              "UNREADABLE classes: p: permission denied",
              "UNREADABLE classes/a.jar: permission denied");
    } finally {
      closed.forEach(path -> path.toFile().setReadable(true));
    }
  }

  @Test
  void aDamagedClassLeavesNothingOfItselfInTheIndex() throws IOException {
    RawZip zip = new RawZip();
    byte[] cart = Shop.classes().get("shop/Cart.class");
    zip.store("shop/Cart.class", Arrays.copyOf(cart, cart.length - 3));
    Shop.under("", "lib/").forEach(zip::store);
    Path damaged = dir.resolve("damaged.idx");
    Path clean = dir.resolve("clean.idx");
    scan(zip.write(dir.resolve("a.jar"))).save(damaged);
    scan(libJar("a.jar")).save(clean);
    // The last segment ends the file, but for the checksum.
    assertThat(beforeChecksum(damaged, 500)).isEqualTo(beforeChecksum(clean, 500));
  }

  private static byte[] beforeChecksum(Path index, int length) throws IOException {
    byte[] bytes = Files.readAllBytes(index);
    return Arrays.copyOfRange(bytes, bytes.length - 4 - length, bytes.length - 4);
  }

  @Test
  void aJarThatLostItsDirectoryStillGivesItsClasses() throws IOException {
    for (byte[] zip :
        List.of(
            Jars.zip(Shop.classes()),
            join(SCRIPT, RawZip.stored(Shop.classes()).zip64().bytes()))) {
      AnnotationIndex index = scan(file("cut.jar", Arrays.copyOf(zip, zip.length - 200)));
      assertWhole(index);
      assertThat(problems(index))
          .containsExactly(
              "DAMAGED cut.jar: has no zip directory at its end, so it is probably cut short; entries found without it: "
                  + Shop.classes().size());
    }
  }

  @Test
  void whereverAnApplicationIsCutThatIsReportedAndWhatCameBeforeIsRead() throws IOException {
    for (byte[] start : List.of(new byte[0], SCRIPT)) {
      byte[] whole = join(start, RawZip.stored(application("BOOT-INF")).bytes());
      int before = 0;
      for (int length = 0; length < whole.length; length += 97) {
        AnnotationIndex index = scan(file("app.jar", Arrays.copyOf(whole, length)));
        assertThat(index.problems()).as("cut at %d", length).anyMatch(Problem::isError);
        assertThat(index.size()).as("cut at %d", length).isGreaterThanOrEqualTo(before);
        before = index.size();
      }
      assertThat(before).isEqualTo(Shop.classes().size());
    }
  }

  @Test
  void entriesThatShareTheirBytesAreNotInflatedAgainAndAgain() throws IOException {
    RawZip zip = RawZip.deflated(Shop.classes());
    RawZip.Item shared = zip.zeros("Zeros.class", 20);
    for (int i = 0; i < 1000; i++) {
      zip.alias("Z" + i + ".class", shared);
    }
    AnnotationIndex index = scan(zip.write(dir.resolve("a.jar")));
    assertWhole(index);
    assertThat(index.problems())
        .filteredOn(problem -> problem.message().equals("overlaps another entry"))
        .hasSize(1000);
  }

  @Test
  void cyclicSuperclassesEndWithAndWithoutAFilter() throws IOException {
    Map<String, byte[]> entries = Shop.under("", "lib/");
    for (List<String> pair :
        List.of(List.of("p/A", "q/B"), List.of("q/B", "p/A"), List.of("p/C", "p/C"))) {
      ClassWriter writer = new ClassWriter(0);
      writer.visit(52, 1, pair.get(0), null, pair.get(1), new String[] {pair.get(1)});
      if (pair.get(0).equals("q/B")) {
        writer.visitAnnotation("Llib/Audited;", true).visitEnd();
      }
      entries.put(pair.get(0) + ".class", writer.toByteArray());
    }
    for (String filter : List.of("", "p")) {
      AnnotationIndex index =
          AnnotationIndex.builder().add(jar("a.jar", entries)).inPackages(filter).scan();
      assertThat(Answers.all(index))
          .anyMatch(line -> line.startsWith("p.A ") && line.contains("Audited"));
    }
  }
}
