package dev.postil.index;

import static java.util.Objects.requireNonNull;

import dev.postil.Search;
import dev.postil.index.classpath.InputPath;
import dev.postil.index.classpath.PathArguments;
import dev.postil.index.classpath.RunningApplication;
import dev.postil.index.scan.Scan;
import dev.postil.index.scan.ScanOptions;
import dev.postil.index.store.PackageFilter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The paths and options of a scan, from {@link AnnotationIndex#builder}. It is for one thread, and
 * may scan more than once.
 */
public final class IndexBuilder {
  private final List<InputPath> reported = new ArrayList<>();
  private final List<InputPath> lookUp = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final List<String> packages = new ArrayList<>();
  private int release;
  private int threads = Runtime.getRuntime().availableProcessors();
  private boolean allMembers = true;
  private boolean asClassPath;
  private @Nullable BiConsumer<Long, Long> progress;

  IndexBuilder() {}

  /**
   * Adds a jar, war, jmod, class file, saved index or folder. A folder gives its classes, then the
   * jars under it in name order. A manifest's {@code Class-Path} is followed to local files.
   */
  public IndexBuilder add(Path path) {
    reported.add(InputPath.of(path));
    return this;
  }

  /**
   * Adds a path as the command takes it: as {@link #add(Path)}, or {@code jrt:/MODULE}, a class
   * path string, {@code lib/*} or {@code @argfile}.
   */
  public IndexBuilder add(String path) {
    reported.addAll(PathArguments.expand(path, problems));
    return this;
  }

  /**
   * Adds this JVM's module path, its class path with what is nested in it, and the URLs of the
   * thread's context class loader. A loader that does not tell its URLs becomes a problem.
   */
  public IndexBuilder addRunningApplication() {
    reported.addAll(RunningApplication.inputs(problems));
    return this;
  }

  /**
   * Adds a path whose classes are never reported, but supply defaults and supertypes. It is read
   * after all others.
   */
  public IndexBuilder addForLookUp(Path path) {
    lookUp.add(InputPath.of(path));
    return this;
  }

  /** As {@link #addForLookUp(Path)}, in the forms of {@link #add(String)}. */
  public IndexBuilder addForLookUp(String path) {
    lookUp.addAll(PathArguments.expand(path, problems));
    return this;
  }

  /**
   * Takes each path, whenever it is added, for an entry of a class path. The jars in a folder are
   * then mere resources, a class in it counts only under its own name, and a file that is no jar is
   * noted and passed over.
   */
  public IndexBuilder asClassPath() {
    asClassPath = true;
    return this;
  }

  /**
   * Reports only these packages, those of earlier calls, and those below them. Other classes are
   * not even inflated, unless an answer depends on them.
   */
  public IndexBuilder inPackages(String... names) {
    packages.addAll(List.of(names));
    return this;
  }

  /**
   * Reads multi-release jars for this release of Java. The default is the JDK that asks, also when
   * a saved index is opened later.
   *
   * @throws IllegalArgumentException if it is not positive
   */
  public IndexBuilder release(int release) {
    this.release = positive(release, "release");
    return this;
  }

  /**
   * Reads on this many threads, the caller's included. The default is one for each core, and the
   * result is the same for any number.
   *
   * @throws IllegalArgumentException if it is not positive
   */
  public IndexBuilder threads(int threads) {
    this.threads = positive(threads, "number of threads");
    return this;
  }

  /**
   * Leaves out the unannotated fields and methods that no answer depends on, for a quicker and
   * smaller scan. Such an index cannot be saved or checked, nor searched {@linkplain
   * Search#withHierarchy with the hierarchy}.
   */
  public IndexBuilder annotatedMembersOnly() {
    allMembers = false;
    return this;
  }

  /**
   * Tells a listener the classes read and the classes found so far. Calls come from any thread, one
   * at a time.
   */
  public IndexBuilder onProgress(BiConsumer<Long, Long> listener) {
    progress = requireNonNull(listener, "listener");
    return this;
  }

  /** Reads the paths. */
  public AnnotationIndex scan() {
    ScanOptions options =
        new ScanOptions(
            packages.isEmpty() ? PackageFilter.ALL : PackageFilter.of(packages),
            release,
            threads,
            allMembers,
            progress);
    return new AnnotationIndex(
        Scan.run(toRead(reported), toRead(lookUp), options, problems), allMembers);
  }

  private List<InputPath> toRead(List<InputPath> inputs) {
    return asClassPath ? inputs.stream().map(InputPath::asClassPathEntry).toList() : inputs;
  }

  private static int positive(int value, String name) {
    if (value < 1) {
      throw new IllegalArgumentException("The " + name + " must be 1 or more, not " + value);
    }
    return value;
  }
}
