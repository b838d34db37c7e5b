package dev.postil.index.classpath;

import dev.postil.index.store.PackageFilter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Stream;

/** The loaders of {@code java Main.java} and of JShell, whose classes are in no file. */
final class SourceLauncherLoaders {
  private SourceLauncherLoaders() {}

  /** Whether such a loader has compiled classes in the wanted packages, or would on demand. */
  static boolean mayCompile(ClassLoader loader, PackageFilter wanted) {
    if (loader instanceof URLClassLoader) {
      return wanted.includesPackage("REPL"); // JShell keeps all its snippets there.
    }
    if (!LoaderChain.definedPackages(loader, wanted).isEmpty()) {
      return true;
    }
    // Since Java 22 the launcher compiles the files beside the main one, and they are resources.
    for (String prefix : wanted.included()) {
      try {
        for (URL url : Collections.list(loader.getResources(prefix.replace('.', '/')))) {
          InputPath folder = LoaderResources.inputOf(url, "");
          if (Runtime.version().feature() >= 22 && folder != null && hasUncompiled(folder.path())) {
            return true;
          }
        }
      } catch (IOException | UncheckedIOException cannotTell) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasUncompiled(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .map(Path::toString)
          .filter(file -> file.endsWith(".java"))
          .anyMatch(file -> !Files.exists(Path.of(file.replaceFirst("java$", "class"))));
    }
  }
}
