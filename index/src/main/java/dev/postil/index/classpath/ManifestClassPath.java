package dev.postil.index.classpath;

import dev.postil.index.Problem;
import dev.postil.index.error.Problems;
import dev.postil.index.textfile.JarManifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** Resolves a manifest's {@code Class-Path} as the JVM does: relative URLs, from the real jar. */
final class ManifestClassPath {
  private ManifestClassPath() {}

  /**
   * Returns the entries that exist. Missing ones are ordinary, and the JVM passes over them too.
   */
  static List<InputPath> resolve(InputPath jar, String classPath, List<Problem> problems)
      throws IOException {
    List<InputPath> inputs = new ArrayList<>();
    for (StringTokenizer urls = new StringTokenizer(classPath); urls.hasMoreTokens(); ) {
      String url = urls.nextToken();
      String local = FileUrls.pathOf(url);
      if (local == null) {
        problems.add(
            Problems.skipped(
                jar.name(),
                JarManifest.ENTRY,
                "Class-Path names " + url + ", which is not a local file"));
        continue;
      }
      try {
        Path target = jar.path().toRealPath().resolveSibling(local).normalize();
        boolean namesFolder = url.matches("(.*/)?\\.{0,2}");
        if (namesFolder ? Files.isDirectory(target) : Files.isRegularFile(target)) {
          Path familiar = jar.path().resolveSibling(local).normalize();
          boolean same =
              !familiar.toString().isEmpty()
                  && Files.exists(familiar)
                  && Files.isSameFile(familiar, target);
          inputs.add(InputPath.asTheJvmReads(same ? familiar : target));
        }
      } catch (InvalidPathException e) {
        problems.add(
            Problems.skipped(
                jar.name(),
                JarManifest.ENTRY,
                "Class-Path names " + url + ", which is no path on this system"));
      }
    }
    return inputs;
  }
}
