package dev.postil.integration.container;

import dev.postil.check.advice.ModelledSetup;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.ScannedFiles;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.access.IndexAccess;
import dev.postil.integration.Fixtures;
import dev.postil.integration.Framework;
import dev.postil.integration.Processes;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A program of {@code src/test/fixtures/container}, as Spring ran it and as Postil models it. */
record Trial(Processes.Result run, Application model) {
  /**
   * @param launcher {@code Boot} or {@code Plain}
   */
  static Trial of(Path scratch, List<Path> libraries, String launcher, List<String> fixtures) {
    Path classes = scratch.resolve("classes");
    Path observer = scratch.resolve("observer");
    Fixtures.compile(
        classes,
        libraries,
        List.of("-parameters"),
        fixtures.stream().map(each -> "container/" + each).toArray(String[]::new));
    Fixtures.compile(
        observer,
        libraries,
        List.of(),
        Stream.of(launcher, "Instances", "Proxies")
            .map(each -> "container/observer/observer/" + each + ".java")
            .toArray(String[]::new));
    Processes.Result run =
        Framework.run(List.of(classes, observer), libraries, "observer." + launcher);

    IndexBuilder paths = AnnotationIndex.builder().add(classes);
    libraries.forEach(paths::addForLookUp);
    ScannedFiles files = new ScannedFiles();
    AnnotationIndex index = IndexAccess.get().scan(paths, files);
    ClassPath path = new ClassPath(IndexAccess.get().resolver(index).view(true), files);
    return new Trial(run.requireSuccess(), new Application(path, ModelledSetup::of));
  }

  /** The rest of each line that the observer printed with this word. */
  Set<String> seen(String word) {
    return Set.copyOf(run.linesAfter(word + " "));
  }
}
