package dev.postil.index.scan;

import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.classpath.PackageRoot;
import org.jspecify.annotations.Nullable;

/** Sees the files behind a scan, so that the checker can read more of them than an index stores. */
public interface ScanObserver {
  /** Gets each jar or folder, in class path order. */
  void root(PackageRoot root);

  /**
   * Gets each class file, on any thread.
   *
   * @param nameHash the hash code of the class's binary name
   * @param constants as {@link dev.postil.index.classfile.ClassReader#constantHashes}, with the
   *     names of members if the root is the application's own
   */
  void classFile(PackageRoot root, ArchiveEntry file, int nameHash, int[] constants);

  /** Tells that a saved index is on the path. It has no files behind it. */
  void savedIndex();

  /** What earlier scans have read, if this one is to share that. */
  default @Nullable ReadCache cache() {
    return null;
  }
}
