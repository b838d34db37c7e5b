package dev.postil.index.paths;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.testing.Jars;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.stereotype.Component;

class SavedIndexTest extends Scratch {
  private Path save(AnnotationIndex index) throws IOException {
    Path file = dir.resolve("saved.idx");
    index.save(file);
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "shop"})
  void itAnswersEveryQueryAsTheJarsDidWithoutThem(String filter) throws IOException {
    Map<String, byte[]> odd =
        Map.of(
            "shop/Odd.class", tagged("shop/Odd", "\0\uD800é"), "shop/Bad.class", text("damaged"));
    Path app =
        appJar("app.jar", "Sealed: true", "", "Name: shop/order/", "Implementation-Version: 2");
    List<Path> jars = List.of(app, jar("odd.jar", odd), libJar("lib.jar"));
    AnnotationIndex index =
        AnnotationIndex.builder()
            .add(app)
            .add(jars.get(1))
            .addForLookUp(jars.get(2))
            .inPackages(filter)
            .scan();
    Path file = save(index);
    for (Path jar : jars) {
      Files.delete(jar);
    }
    assertThat(index.check()).isNotEmpty();
    assertThat(tagOf(AnnotationIndex.open(file), "shop.Odd")).isEqualTo("\0\uD800é");
    assertThat(Answers.all(AnnotationIndex.open(file))).isEqualTo(Answers.all(index));
    assertThat(Answers.all(scan(file))).isEqualTo(Answers.all(index));
  }

  @Test
  void aRealJarAnswersTheSameAndSavesTheSameBytesAgain() throws IOException {
    AnnotationIndex index = scan(Jars.locationOf(Component.class));
    Path file = save(index);
    byte[] first = Files.readAllBytes(file);
    assertThat(Answers.contents(AnnotationIndex.open(file))).isEqualTo(Answers.contents(index));
    assertThat(save(AnnotationIndex.open(file))).hasBinaryContent(first);
    assertThat(save(index.runtimeView())).hasBinaryContent(first);
  }

  @Test
  void itTakesItsPlaceAmongOtherPaths() throws IOException {
    assertClean(scan(appJar("app.jar"), save(scan(libJar("lib.jar")))));
  }

  @Test
  void aChosenReleaseStaysChosen() throws IOException {
    Path jar =
        jar(
            "a.jar",
            Map.of(
                "p/A.class",
                tagged("p/A", "base"),
                "META-INF/versions/99/p/A.class",
                tagged("p/A", "99")),
            "Multi-Release: true");
    Path file = save(AnnotationIndex.builder().add(jar).release(99).scan());
    assertThat(List.of(tagOf(AnnotationIndex.open(file), "p.A"), tagOf(scan(file), "p.A")))
        .containsOnly("99");
    assertThat(problems(AnnotationIndex.builder().add(file).release(11).scan()))
        .containsExactly(
            "SKIPPED saved.idx: was saved for release 99, and has no classes of release 11");
  }

  @Test
  void aDamagedOrNewerFileIsRefusedByName() throws IOException {
    byte[] whole = Files.readAllBytes(save(scan(appJar("app.jar"))));
    byte[] flipped = whole.clone();
    flipped[whole.length / 2] ^= 1;
    assertRefused(flipped, "its checksum is wrong");
    assertRefused(Arrays.copyOf(whole, whole.length - 1), "its checksum is wrong");
    assertRefused(Arrays.copyOf(whole, 9), "is damaged");
    assertRefused(
        ByteBuffer.wrap(whole).putInt(8, 77).array(), "of format 77, and this Postil reads format");
    for (Path other : List.of(dir.resolve("app.jar"), dir, file("empty", new byte[0]))) {
      assertThatThrownBy(() -> AnnotationIndex.open(other))
          .isInstanceOf(IOException.class)
          .hasMessage(other + ": is not a saved index");
    }
  }

  private void assertRefused(byte[] content, String cause) throws IOException {
    Path file = file("bad.idx", content);
    assertThatThrownBy(() -> AnnotationIndex.open(file))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContaining(cause);
    assertThat(problems(scan(file)))
        .singleElement()
        .asString()
        .startsWith("DAMAGED bad.idx: ")
        .contains(cause);
  }

  @Test
  void aPlaceThatCannotBeWrittenIsNamed() throws IOException {
    AnnotationIndex index = scan(appJar("app.jar"));
    Path orphan = dir.resolve("gone/a.idx");
    assertThatThrownBy(() -> index.save(orphan)).hasMessage(orphan + ": its folder does not exist");
    assertThatThrownBy(() -> index.save(dir)).hasMessage(dir + ": is not a regular file");
  }

  @Test
  void savingReplacesTheFileAndNeverWritesIntoIt() throws IOException {
    Path file = save(scan(appJar("app.jar")));
    byte[] before = Files.readAllBytes(file);
    Path sameFile = Files.createLink(dir.resolve("link"), file);
    assertClean(AnnotationIndex.open(save(scan(jar("app.jar", Shop.classes())))));
    assertThat(sameFile).hasBinaryContent(before);
    assertThat(dir.toFile().list()).containsExactlyInAnyOrder("app.jar", "saved.idx", "link");
  }

  @Test
  void savingReplacesAFileOnAnotherFileSystemToo() throws IOException {
    try (var zip = FileSystems.newFileSystem(dir.resolve("out.zip"), Map.of("create", "true"))) {
      Path file = zip.getPath("/app.idx");
      scan(appJar("app.jar")).save(file);
      scan(jar("app.jar", Shop.classes())).save(file);

      assertClean(AnnotationIndex.open(file));
    }
  }

  @Test
  void aKilledWriterLeavesAWholeFile() throws Exception {
    Path file = save(scan(jar("shop.jar", Shop.classes())));
    byte[] before = Files.readAllBytes(file);
    Process writer =
        Fork.start(dir, "-cp", Fork.path(Jars.locationOf(Writer.class)), Writer.class.getName());
    try (BufferedReader lines = writer.inputReader(UTF_8)) {
      for (int i = 0; i < 20; i++) {
        assertThat(lines.readLine()).isEqualTo("saved");
        assertThat(Files.readAllBytes(file)).isEqualTo(before);
      }
    } finally {
      writer.destroyForcibly().waitFor();
    }
    assertClean(AnnotationIndex.open(file));
  }

  /** Saves until it is killed, or nobody listens. */
  static final class Writer {
    private Writer() {}

    public static void main(String[] arguments) throws IOException {
      AnnotationIndex index = AnnotationIndex.open(Path.of("saved.idx"));
      while (!System.out.checkError()) {
        index.save(Path.of("saved.idx"));
        System.out.println("saved");
      }
    }
  }
}
