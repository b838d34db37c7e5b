package dev.postil.index.classpath;

import dev.postil.index.Problem;
import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.classpath.InputPath.Origin;
import dev.postil.index.error.Problems;
import dev.postil.index.store.PackageFilter;
import java.util.List;

/**
 * Decides what a jar on a class path means for a scan when the JVM cannot use it either. The JVM
 * passes over such a jar, so it is only noted, unless classes that the scan is for are lost with
 * it.
 */
final class UnusableJars {
  private final PackageFilter wantedFolders;
  private final OpenJars openJars;
  private final List<Problem> problems;

  UnusableJars(PackageFilter wanted, OpenJars openJars, List<Problem> problems) {
    this.wantedFolders = wanted.asFolders();
    this.openJars = openJars;
    this.problems = problems;
  }

  /** Reports an input that could not be opened as a zip file. */
  void cannotOpen(InputPath input, Exception cause) {
    Problem error = Problems.of(cause, input.name(), "");
    boolean isNoZip = error.kind() == Problem.Kind.DAMAGED;
    if (isNoZip
        && input.origin() != Origin.NAMED
        && input.nested().isEmpty()
        && !ArchiveLayout.isJar(input.name())) {
      // Class paths name poms, native libraries and the like.
      problems.add(
          Problems.skipped(
              input.name(),
              "",
              ArchiveLayout.isArchive(input.name())
                  ? "is not read, since it is no zip file"
                  : "is on the class path but is not a jar"));
    } else if (!input.isOptional()
        || !(isNoZip || (error.kind() == Problem.Kind.UNREADABLE && input.loadedBy() != null))) {
      // Without a loader to ask, the JVM that will run the classes may be allowed to read it.
      problems.add(error);
    } else if (!openJars.reportIfOpen(input)) {
      problems.add(asNote(error));
    }
  }

  /**
   * Takes the problems from {@code firstProblem} on, which came of opening a jar and reading its
   * {@code Class-Path}. If they show damage that costs the scan no wanted class, they become notes.
   *
   * @return whether the jar is to be left out
   */
  boolean passOverIfDamaged(InputPath input, ArchiveListing listing, int firstProblem) {
    boolean isDamaged = false;
    for (int i = firstProblem; i < problems.size(); i++) {
      isDamaged |= problems.get(i).kind() == Problem.Kind.DAMAGED;
    }
    if (!isDamaged || hasWantedClass(listing) || openJars.isOpen(input)) {
      return false;
    }
    for (int i = firstProblem; i < problems.size(); i++) {
      problems.set(i, asNote(problems.get(i)));
    }
    return true;
  }

  private boolean hasWantedClass(ArchiveListing listing) {
    for (ArchiveEntry entry : listing.classes()) {
      String file = entry.name();
      if (wantedFolders.includes(file.substring(0, file.length() - ".class".length()))) {
        return true;
      }
    }
    return false;
  }

  private static Problem asNote(Problem error) {
    return Problems.skipped(
        error.source(),
        error.entry().orElse(""),
        "is left out, as the JVM leaves it: " + error.message());
  }
}
