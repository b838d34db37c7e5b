package dev.postil.index.check;

import static java.util.Objects.requireNonNull;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.scan.ScanObserver;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@code postil-check} needs of the exported classes, and their API does not offer. */
public abstract class IndexAccess {
  private static volatile @Nullable IndexAccess instance;

  /** Registers this as the one implementation. */
  protected final void register() {
    instance = this;
  }

  /** Returns the implementation, which stands beside the exported classes. */
  public static IndexAccess get() {
    try {
      Class.forName(AnnotationIndex.class.getPackageName() + ".CheckerAccess");
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("postil-index is incomplete", e);
    }
    return requireNonNull(instance);
  }

  /** Scans the whole path of a builder, and shows its files to an observer. */
  public abstract AnnotationIndex scan(IndexBuilder builder, ScanObserver observer);

  /** Adds a path whose classes have another name as their source. */
  public abstract void add(IndexBuilder builder, Path path, String source);

  /**
   * A builder like this one, that keeps only these of its jars and folders, and has other paths for
   * look-up.
   */
  public abstract IndexBuilder withLibraries(
      IndexBuilder builder, Set<String> sources, List<String> libraries);

  public abstract ClassResolver resolver(AnnotationIndex index);
}
