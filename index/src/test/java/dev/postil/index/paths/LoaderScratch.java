package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Problem;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/** A test that holds scans of class loaders to what those load of {@link #NAMES}. */
abstract class LoaderScratch extends Scratch {
  static final ClassLoader JDK = ClassLoader.getPlatformClassLoader();
  static final List<String> NAMES =
      List.of("p.A", "p.B", "p.Both", "p.C", "p.api.Api", "p.impl.Impl", "p.impl.Open");

  /** A jar of these classes, which are all the copy of this name. */
  Path copy(String name, String... classes) throws IOException {
    return jar(name + ".jar", Copies.withFolders(Copies.of(name, classes)), "Created-By: a test");
  }

  static URL[] urls(Path... paths) throws MalformedURLException {
    URL[] urls = new URL[paths.length];
    for (int i = 0; i < paths.length; i++) {
      urls[i] = paths[i].toUri().toURL();
    }
    return urls;
  }

  static URLClassLoader plain(ClassLoader parent, Path... paths) throws MalformedURLException {
    return new URLClassLoader(urls(paths), parent);
  }

  /** Scans first, so that no scan profits from what the loader has loaded. */
  static void assertExact(ClassLoader loader, String... expected) {
    AnnotationIndex named = AnnotationIndex.scanPackages(loader, "p");
    AnnotationIndex all = AnnotationIndex.builder().addClassLoader(loader).scan();

    assertThat(Copies.loadedBy(loader, NAMES)).as("the loader").containsExactly(expected);
    assertThat(Copies.in(named, NAMES)).as("one package").containsExactly(expected);
    assertThat(Copies.in(all, NAMES)).as("all packages").containsExactly(expected);
    assertThat(all.problems()).noneMatch(Problem::isError);
  }

  /** There is one error, with these words and the remedy, and {@code scanPackages} throws it. */
  static void assertRefused(ClassLoader loader, String... words) {
    List<Problem> problems =
        AnnotationIndex.builder().addClassLoader(loader).inPackages("p").scan().problems();

    assertThat(problems).singleElement().matches(Problem::isError);
    assertThat(problems.get(0).toString()).contains(words).contains("IndexBuilder.add");
    assertThatIllegalStateException()
        .isThrownBy(() -> AnnotationIndex.scanPackages(loader, "p"))
        .withMessageContaining(problems.get(0).toString());
  }
}
