package dev.postil.index.classpath;

import dev.postil.index.Problem;
import dev.postil.index.error.Problems;
import dev.postil.index.store.PackageFilter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a class loader still has a jar open that a scan cannot open. A loader goes on
 * loading from a jar that is deleted or locked after its first use, so passing over that jar would
 * lose classes.
 */
final class OpenJars {
  private final PackageFilter wanted;
  private final List<Problem> problems;

  /** The files that this process has open, each as Linux describes it; empty on other systems. */
  private @Nullable Set<String> openFiles;

  OpenJars(PackageFilter wanted, List<Problem> problems) {
    this.wanted = wanted;
    this.problems = problems;
  }

  /** Reports an error if the input's loader has it open, and returns whether it did. */
  boolean reportIfOpen(InputPath input) {
    return report(input, isOpen(input));
  }

  boolean isOpen(InputPath input) {
    return isOpenInThisProcess(input) || offersResources(input);
  }

  /**
   * As {@link #reportIfOpen}, without asking the loader, which would open all its jars to answer.
   * It is for the entries of a {@code Class-Path}, where missing ones are ordinary.
   */
  void reportIfOpenInThisProcess(InputPath input) {
    report(input, isOpenInThisProcess(input));
  }

  private boolean report(InputPath input, boolean isOpen) {
    if (isOpen) {
      problems.add(
          Problems.unreadable(
              input.name(),
              "can no longer be read, but its class loader opened it earlier and may still load from it; put the file back, or scan before it is removed"));
    }
    return isOpen;
  }

  private boolean offersResources(InputPath input) {
    ClassLoader loader = input.loadedBy() == null ? null : input.loadedBy().definer();
    if (loader != null) {
      for (InputPath offered : new LoaderResources(loader, new ArrayList<>()).ownPaths(wanted)) {
        if (realName(offered.path()).equals(realName(input.path()))) {
          return true;
        }
      }
    }
    return false;
  }

  /** This also finds a jar with no manifest and no folders, which offers no resource to ask for. */
  private boolean isOpenInThisProcess(InputPath input) {
    if (input.loadedBy() == null) {
      return false;
    }
    if (openFiles == null) {
      openFiles = listOpenFiles();
    }
    String name = realName(input.path());
    return openFiles.contains(name + " (deleted)")
        || (openFiles.contains(name) && !Files.isReadable(input.path()));
  }

  private static Set<String> listOpenFiles() {
    Set<String> files = new HashSet<>();
    File[] descriptors = new File("/proc/self/fd").listFiles();
    for (File descriptor : descriptors == null ? new File[0] : descriptors) {
      try {
        files.add(Files.readSymbolicLink(descriptor.toPath()).toString());
      } catch (IOException closedMeanwhile) {
        // Then no loader has it.
      }
    }
    return files;
  }

  /** Resolves the links in as much of the path as still exists. */
  private static String realName(Path path) {
    try {
      return new File(path.toString()).getCanonicalPath();
    } catch (IOException e) {
      return path.toAbsolutePath().toString();
    }
  }
}
