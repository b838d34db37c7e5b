package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadsTest extends Scratch {
  private static final int CLASSES = 1500;

  /** Several chunks in several places, with duplicates and damage among them. */
  private IndexBuilder manyClasses() throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    for (int i = 0; i < CLASSES; i++) {
      entries.put(
          "p/C" + i + ".class", i % 200 == 0 ? text("damaged") : tagged("p/C" + i, "t" + i));
    }
    byte[] zip = Jars.zip(entries);
    return AnnotationIndex.builder()
        .add(file("a.jar", zip))
        .add(jar("b.war", Map.of("WEB-INF/lib/c.jar", zip)))
        .add(file("cut.jar", Arrays.copyOf(zip, 20)))
        .add(folder("shop", Shop.classes()));
  }

  @Test
  void anyNumberOfThreadsSavesTheSameBytes() throws IOException {
    IndexBuilder builder = manyClasses();
    builder.threads(1).scan().save(dir.resolve("one.idx"));
    for (int threads : new int[] {2, 3, 16}) {
      builder.threads(threads).scan().save(dir.resolve("many.idx"));
      assertThat(dir.resolve("many.idx")).hasSameBinaryContentAs(dir.resolve("one.idx"));
    }
  }

  @Test
  void progressRisesUntilAllThatWasFoundIsRead() throws IOException {
    List<Long> read = new ArrayList<>();
    List<Long> found = new ArrayList<>();
    manyClasses()
        .threads(4)
        .onProgress(
            (done, total) -> {
              assertThat(done).isLessThanOrEqualTo(total);
              read.add(done);
              found.add(total);
            })
        .scan();
    long all = 2L * CLASSES + Shop.classes().size();
    assertThat(read).isSorted().doesNotHaveDuplicates().hasSizeGreaterThan(2).endsWith(all);
    assertThat(found).isSorted().endsWith(all);
  }

  @Test
  void noThreadIsLeftEvenIfTheListenerThrows() throws IOException {
    IndexBuilder builder = manyClasses().threads(4);
    builder.scan();
    builder.onProgress(
        (done, total) -> {
          throw new CancellationException("stop");
        });
    assertThatThrownBy(builder::scan).hasMessage("stop");
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("postil"));
  }

  @Test
  void anInterruptedThreadScansAllAndStaysInterrupted() throws IOException {
    Path jar = jar("shop.jar", Shop.classes());
    Thread.currentThread().interrupt();
    AnnotationIndex index = scan(jar);
    assertThat(Thread.interrupted()).isTrue();
    assertClean(index);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void anInterruptInTheMiddleOfAScanLosesNothing(int threads) throws IOException {
    IndexBuilder builder = manyClasses().threads(threads);
    AnnotationIndex whole = builder.scan();
    Thread caller = Thread.currentThread();
    AnnotationIndex index = builder.onProgress((done, total) -> caller.interrupt()).scan();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(index.size()).isEqualTo(whole.size());
    assertThat(index.problems()).isEqualTo(whole.problems());
  }

  @Test
  void noFileIsHeldOpenOrMapped() throws IOException {
    assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")));
    AnnotationIndex index = manyClasses().inPackages("p", "shop").scan();
    index.save(dir.resolve("saved.idx"));
    AnnotationIndex opened = AnnotationIndex.open(dir.resolve("saved.idx"));
    assertThat(openFiles()).isEmpty();
    assertThat(Files.readString(Path.of("/proc/self/maps")))
        .doesNotContain(dir.toRealPath().toString());
    assertThat(opened.size()).isEqualTo(index.size());
  }
}
