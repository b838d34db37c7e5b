package dev.postil.index.paths;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.testing.Jars;
import dev.postil.index.textfile.JarManifest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;

/** Whatever is done to a file, a scan lists problems and throws nothing. */
class MutationTest extends Scratch {
  @Test
  void mutatedClassesAreReportedOrAnswerEveryQuery() throws IOException {
    List<Map.Entry<String, byte[]>> classes = List.copyOf(Shop.classes().entrySet());
    Set<Boolean> outcomes = new HashSet<>();
    for (int seed = 0; seed < 300; seed++) {
      Map<String, byte[]> entries = new LinkedHashMap<>();
      for (Map.Entry<String, byte[]> each : classes) {
        int own = seed * classes.size() + entries.size();
        entries.put(
            each.getKey(), own % 3 == 0 ? Mutations.of(each.getValue(), own) : each.getValue());
      }
      IndexBuilder builder =
          AnnotationIndex.builder()
              .add(file("a.jar", RawZip.stored(entries).bytes()))
              .inPackages(seed % 4 == 0 ? "shop" : "");
      assertThatCode(
              () -> {
                AnnotationIndex index = builder.scan();
                Answers.all(index);
                outcomes.add(index.problems().isEmpty());
              })
          .as("seed %d", seed)
          .doesNotThrowAnyException();
    }
    assertThat(outcomes).contains(false);
  }

  @Test
  void aMutatedArchiveNeverGivesAWrongClass() throws IOException {
    Map<String, byte[]> inner = Map.of("p/B.class", tagged("p/B", "b"));
    Map<String, byte[]> outer =
        new TreeMap<>(
            Map.of(
                "p/A.class",
                tagged("p/A", "a"),
                "WEB-INF/lib/b.jar",
                RawZip.deflated(inner).bytes()));
    List<byte[]> archives =
        List.of(
            Jars.zip(outer),
            join(SCRIPT, RawZip.stored(outer).bytes()),
            RawZip.deflated(outer).zip64().bytes());
    List<String> whole = Answers.contents(scan(file("a.war", archives.get(0))));
    for (int seed = 0; seed < 2000; seed++) {
      Path war = file("a.war", Mutations.of(archives.get(seed % 3), seed));
      assertThatCode(() -> assertThat(whole).containsAll(Answers.contents(scan(war))))
          .as("seed %d", seed)
          .doesNotThrowAnyException();
    }
  }

  @Test
  void aMutatedManifestLosesNoClassAndAgreesWithTheJdkWhereThatReadsIt() throws IOException {
    byte[] saved =
        text(
            "Manifest-Version: 1.0\r\nClass-Path: b%20c.jar\r\n  d%2Fe.jar\r\nMulti-Release: true\r\n\r\nName: p/\r\nSealed: true\r\n\r\n");
    int compared = 0;
    for (int seed = 0; seed < 1500; seed++) {
      byte[] mutated = Mutations.of(saved, seed);
      JarManifest read = JarManifest.parse(mutated, new ArrayList<>());
      // A mutant may name an absolute path, which is no part of this test's folder.
      if (!read.classPath().contains("/")
          && !read.classPath().matches("(?s)(.*\\s)?(%2F|\\.\\.).*")) {
        Path jar =
            file(
                "a.jar",
                RawZip.stored(Map.of(MANIFEST, mutated, "p/A.class", tagged("p/A", "a"))).bytes());
        assertThat(tagOf(scan(jar), "p.A")).as("seed %d", seed).isEqualTo("a");
      }
      String classPath = classPathForTheJdk(mutated);
      if (classPath != null
          && !classPath.contains("\uFFFD")
          && new String(mutated, ISO_8859_1).endsWith("\n")) {
        assertThat(read.classPath()).as("seed %d", seed).isEqualTo(classPath);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(100);
  }

  private static String classPathForTheJdk(byte[] manifest) {
    try {
      return new Manifest(new ByteArrayInputStream(manifest))
          .getMainAttributes()
          .getValue("Class-Path");
    } catch (IOException | IllegalArgumentException refused) {
      return null;
    }
  }

  @Test
  void aMutatedIndexIsRefused() throws IOException {
    Path file = dir.resolve("a.idx");
    scan(jar("shop.jar", Shop.classes())).save(file);
    byte[] saved = Files.readAllBytes(file);
    for (int seed = 0; seed < 500; seed++) {
      byte[] mutated = Mutations.of(saved, seed);
      if (!Arrays.equals(mutated, saved)) {
        file("a.idx", mutated);
        assertThatThrownBy(() -> AnnotationIndex.open(file))
            .as("seed %d", seed)
            .isInstanceOf(IOException.class);
      }
    }
  }
}
