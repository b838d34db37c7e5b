package dev.postil.index.classpath;

import dev.postil.index.Problem;
import dev.postil.index.archive.LocalFiles;
import dev.postil.index.classpath.InputPath.Origin;
import dev.postil.index.error.Problems;
import dev.postil.index.textfile.JarManifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Resolves the {@code Class-Path} of manifests as the JVM does: as URLs relative to the jar. */
final class ManifestClassPath {
  private final List<InputPath> given;
  private final OpenJars openJars;
  private final List<Problem> problems;
  private final Set<String> resolved = new HashSet<>();
  private @Nullable Map<Path, InputPath> givenByRealPath;

  /** {@code given} are the inputs of the scan, which a manifest may name before their turn. */
  ManifestClassPath(List<InputPath> given, OpenJars openJars, List<Problem> problems) {
    this.openJars = openJars;
    this.given = given;
    this.problems = problems;
  }

  /**
   * Returns the entries that exist. Missing ones are ordinary, and the JVM passes over them too.
   */
  List<InputPath> resolve(InputPath jar, String classPath) throws IOException {
    // The launcher resolves the links in its own class path, but a class loader none in its URLs.
    Path base = jar.origin() == Origin.URL ? jar.path().toAbsolutePath() : jar.path().toRealPath();
    List<InputPath> inputs = new ArrayList<>();
    if (!resolved.add(base.resolveSibling(".").toRealPath() + " " + jar.path().toRealPath())) {
      return inputs;
    }
    for (StringTokenizer urls = new StringTokenizer(classPath); urls.hasMoreTokens(); ) {
      String url = urls.nextToken();
      String local =
          FileUrls.pathOf(url.indexOf('#') > 0 ? url.substring(0, url.indexOf('#')) : url);
      try {
        if (local == null) {
          skip(jar, url, "is not a local file");
          continue;
        }
        Path target = base.resolveSibling(local).normalize();
        boolean namesFolder =
            List.of("", ".", "..").contains(url.substring(url.lastIndexOf('/') + 1));
        if (namesFolder ? Files.isDirectory(target) : Files.isRegularFile(target)) {
          inputs.add(asGiven(inputFor(target, local, jar), jar));
        } else if (!namesFolder) {
          openJars.reportIfOpenInThisProcess(InputPath.of(target).withLoader(jar.loadedBy()));
        }
      } catch (InvalidPathException e) {
        skip(jar, url, "is no path on this system");
      }
    }
    return inputs;
  }

  void forgetWhatWasResolved() {
    resolved.clear();
  }

  private void skip(InputPath jar, String url, String why) {
    problems.add(
        Problems.skipped(
            jar.name(), JarManifest.ENTRY, "Class-Path names " + url + ", which " + why));
  }

  /** It is named after the path that the user gave, where that leads to the same file. */
  private static InputPath inputFor(Path target, String local, InputPath jar) throws IOException {
    InputPath input = InputPath.of(target, Origin.URL);
    if (LocalFiles.isLocal(target)) {
      Path familiar = Path.of(jar.name()).resolveSibling(local).normalize();
      if (!familiar.toString().isEmpty()
          && Files.exists(familiar)
          && Files.isSameFile(familiar, target)) {
        input = InputPath.of(target, familiar.toString(), Origin.URL);
      }
    }
    return input.withOwn(ApplicationJarMatcher.NONE).withLoader(jar.loadedBy());
  }

  /** What the user named too, or a jar in a folder that they named, is read as they asked. */
  private InputPath asGiven(InputPath input, InputPath jar) throws IOException {
    Path real = input.path().toRealPath();
    InputPath same = givenByRealPath().get(real);
    boolean isJar = Files.isRegularFile(real) && jar.isSearched();
    for (Path folder = real.getParent();
        same == null && isJar && folder != null;
        folder = folder.getParent()) {
      InputPath around = givenByRealPath().get(folder);
      same = around != null && around.isSearched() ? around : null;
    }
    return same == null
        ? input
        : input.withOwn(same.own()).withOrigin(same.isSearched() ? Origin.LISTED : Origin.URL);
  }

  private Map<Path, InputPath> givenByRealPath() {
    if (givenByRealPath == null) {
      givenByRealPath = new HashMap<>();
      for (InputPath input : given) {
        try {
          if (input.nested().isEmpty()) {
            givenByRealPath.putIfAbsent(input.path().toRealPath(), input);
          }
        } catch (IOException e) {
          // It is reported when its turn comes.
        }
      }
    }
    return givenByRealPath;
  }
}
