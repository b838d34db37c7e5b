package dev.postil.index.classpath;

import static java.util.Objects.requireNonNull;

import dev.postil.index.Problem;
import dev.postil.index.error.Problems;
import dev.postil.index.store.PackageFilter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a class loader still has a jar open that a scan cannot open. A loader goes on
 * loading from a jar that is deleted, replaced or locked after its first use, so the scan would
 * lose classes.
 */
final class OpenJars {
  /** What Linux appends to the name of an open file that is no longer there. */
  private static final String DELETED = " (deleted)";

  private final PackageFilter wanted;
  private final List<Problem> problems;

  /**
   * The descriptors of this process, by the name that Linux gives their file; none on other
   * systems.
   */
  private @Nullable Map<String, List<File>> openFiles;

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
              "can no longer be read as it was when its class loader opened it, and that may still load from it; put the file back, or scan before it is changed"));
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
    String name = realName(input.path());
    return openFiles().containsKey(name + DELETED)
        || (openFiles().containsKey(name) && !Files.isReadable(input.path()));
  }

  /**
   * Reports an error if the loader has an older file of this path open, with a wanted class that
   * the present one lacks.
   */
  void reportIfReplaced(InputPath input, Path realPath) {
    ClassLoader loader = input.loadedBy() == null ? null : input.loadedBy().definer();
    List<File> older = loader == null ? null : openFiles().get(realPath.toString().concat(DELETED));
    if (loader != null && older != null) {
      for (File descriptor : older) {
        if (report(input, hasLostClass(descriptor, realPath, loader))) {
          return;
        }
      }
    }
  }

  /** The loader is asked too, since the older file may belong to one that was undeployed. */
  private boolean hasLostClass(File descriptor, Path realPath, ClassLoader loader) {
    LoaderResources resources = new LoaderResources(loader, new ArrayList<>());
    PackageFilter folders = wanted.asFolders();
    try (ZipFile older = new ZipFile(descriptor);
        ZipFile present = new ZipFile(realPath.toFile())) {
      for (ZipEntry entry : Collections.list(older.entries())) {
        String file = entry.getName();
        if (file.endsWith(".class")
            && folders.includes(file.substring(0, file.length() - ".class".length()))
            && present.getEntry(file) == null) {
          InputPath offered = resources.pathWith(file);
          if (offered != null && realName(offered.path()).equals(realPath.toString())) {
            return true;
          }
        }
      }
    } catch (IOException closedOrNoJar) {
      // Then the loader does not load from it, or the present file is reported when it is read.
    }
    return false;
  }

  private Map<String, List<File>> openFiles() {
    if (openFiles == null) {
      openFiles = new HashMap<>();
      File[] descriptors = new File("/proc/self/fd").listFiles();
      for (File descriptor : descriptors == null ? new File[0] : descriptors) {
        try {
          String name = Files.readSymbolicLink(descriptor.toPath()).toString();
          openFiles.putIfAbsent(name, new ArrayList<>(1));
          requireNonNull(openFiles.get(name)).add(descriptor);
        } catch (IOException closedMeanwhile) {
          // Then no loader has it.
        }
      }
    }
    return openFiles;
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
