package dev.postil.integration.loaders;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.Problem;
import dev.postil.integration.Fixtures;
import dev.postil.integration.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A test that runs {@code probe.Probe} under a real class loader, and reads what it prints. */
abstract class LoaderProbe {
  @TempDir Path dir;

  /** The classes that the probe asks for, in the order of its answers. */
  abstract List<String> names();

  String option() {
    return "-Dprobe.classes=" + String.join(",", names());
  }

  Archive copy(String copy, String... classes) throws IOException {
    return Archive.copy(dir, copy, classes);
  }

  /** The probe, with these other fixtures of {@code loaders}. */
  Archive probe(List<Path> libraries, String... others) throws IOException {
    List<Path> path = new ArrayList<>(libraries);
    path.add(Archive.postil().pack(dir.resolve("postil.jar")));
    String[] fixtures =
        Stream.concat(Stream.of("probe"), Stream.of(others))
            .map("loaders/"::concat)
            .toArray(String[]::new);
    Path out = Files.createTempDirectory(dir, "probe");
    return Archive.of(Fixtures.compile(out, path, List.of(), fixtures).get(0));
  }

  /** The loader has these classes, and so have the three ways to scan it. */
  static void assertExact(Processes.Result run, String place, String... expected) {
    run.requireSuccess();
    for (String answer :
        List.of("loader", "scanPackages", "addClassLoader", "addRunningApplication")) {
      assertAnswer(run, place + " " + answer, expected);
    }
    assertThat(run.linesAfter("PROBLEM ")).isEmpty();
  }

  static void assertAnswer(Processes.Result run, String answer, String... expected) {
    assertThat(run.linesAfter(answer + " "))
        .as("%s in%n%s%s", answer, run.out(), run.err())
        .containsExactly(List.of(expected).toString());
  }

  /** A scan of the application's files, from outside, has what its loader has. */
  void assertSameFromOutside(Processes.Result run, Path application) {
    IndexBuilder builder = AnnotationIndex.builder().add(application).inPackages("shop");

    assertAnswer(run, "main loader", copiesIn(builder.scan()));
    assertAnswer(run, "main own", copiesIn(builder.ownClassesOnly().scan()));
  }

  String[] copiesIn(AnnotationIndex index) {
    assertThat(index.problems()).noneMatch(Problem::isError);
    return index.uses(Deprecated.class).stream()
        .sorted(Comparator.comparing(use -> names().indexOf(use.element().id())))
        .map(use -> use.element().id() + "=" + use.annotation().value("since"))
        .toArray(String[]::new);
  }
}
