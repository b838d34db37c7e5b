package dev.postil.index.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.error.BadInputException;
import dev.postil.index.format.IndexFileReader;
import dev.postil.index.format.IndexFileWriter;
import dev.postil.index.paths.Answers;
import dev.postil.index.paths.Mutations;
import dev.postil.index.paths.Shop;
import dev.postil.index.testing.Jars;
import dev.postil.index.textfile.JarManifest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * An index whose checksum fits its bad contents. A query may say that it is damaged, and no more.
 */
class ForgedIndexTest {
  @TempDir Path dir;

  private Path file;
  private byte[] saved;

  @BeforeEach
  void save() throws IOException {
    file = dir.resolve("a.idx");
    AnnotationIndex.scan(List.of(Files.write(dir.resolve("a.jar"), Jars.zip(Shop.classes()))))
        .save(file);
    saved = Files.readAllBytes(file);
  }

  @Test
  void aMutatedFileAnswersOrSaysThatItIsDamaged() throws IOException {
    Set<Boolean> outcomes = new HashSet<>();
    for (int seed = 0; seed < 400; seed++) {
      byte[] bytes = Mutations.of(saved, seed);
      if (bytes.length >= 4) {
        ByteBuffer.wrap(bytes)
            .putInt(
                bytes.length - 4,
                IndexFileReader.checksum(ByteBuffer.wrap(bytes, 0, bytes.length - 4)));
      }
      Files.delete(file);
      Files.write(file, bytes);
      outcomes.add(answers(seed));
    }
    assertThat(outcomes).hasSize(2);
  }

  @Test
  void mutatedRecordsAnswerOrSayThatTheyAreDamaged() throws IOException {
    Set<Boolean> outcomes = new HashSet<>();
    Segment segment = IndexFileReader.read(saved).classPath().get(0).segments().get(0);
    for (int seed = 0; seed < 250; seed++) {
      byte[] main = segment.main().content();
      byte[] rare = segment.rareStrings().content();
      if (seed % 5 == 0) {
        rare = Mutations.of(rare, seed);
      } else {
        main = Mutations.of(main, seed);
      }
      saveWith(segment, hashesOf(segment), main, rare);
      outcomes.add(answers(seed));
    }
    assertThat(outcomes).hasSize(2);
  }

  @Test
  void aNameThatDoesNotFitItsHashIsDamageAndNotAMissingClass() throws IOException {
    Segment segment = IndexFileReader.read(saved).classPath().get(0).segments().get(0);
    int[] hashes = hashesOf(segment);
    hashes[0]++;
    saveWith(segment, hashes, segment.main().content(), segment.rareStrings().content());
    assertThatThrownBy(AnnotationIndex.open(file)::classes)
        .isInstanceOf(IllegalStateException.class)
        .hasMessage("the saved index is damaged; make it again");
  }

  private static int[] hashesOf(Segment segment) {
    return IntStream.range(0, segment.size()).map(segment::nameHash).toArray();
  }

  private void saveWith(Segment segment, int[] hashes, byte[] main, byte[] rare)
      throws IOException {
    ClassPathEntry place =
        new ClassPathEntry(
            "a.jar",
            PackageFilter.ALL,
            ApplicationOrLibrary.OWN,
            JarManifest.NONE,
            Map.of(),
            List.of(
                new Segment(
                    0,
                    true,
                    hashes,
                    segment.users(),
                    new BitSet(),
                    new CompressedBlock(main),
                    new CompressedBlock(rare))));
    IndexFileWriter.save(new IndexContents(List.of(place), List.of(), 0, false, 0), file);
  }

  private boolean answers(int seed) {
    // A filter makes the scan itself decode records, and a scan never throws.
    AnnotationIndex.builder().add(dir.resolve("a.jar")).add(file).inPackages("shop").scan();
    Throwable thrown = catchThrowable(() -> Answers.all(AnnotationIndex.open(file)));
    if (thrown != null) {
      assertThat(thrown)
          .as("seed %d", seed)
          .isInstanceOfAny(IOException.class, BadInputException.class)
          .hasMessageContaining("saved index");
    }
    return thrown == null;
  }
}
