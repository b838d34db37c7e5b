package dev.postil.index.classpath;

import static java.util.Objects.requireNonNull;

import dev.postil.cache.ClassCache;
import dev.postil.index.Problem;
import dev.postil.index.store.PackageFilter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a scan is to read, in order. A class loader is asked for its paths only when the scan
 * starts.
 */
public final class ScanInputs {
  /** One of the three is set. */
  private record Input(
      @Nullable InputPath path,
      @Nullable ClassLoader loader,
      boolean withJdk,
      @Nullable ModuleLayer layer) {}

  private final List<Input> inputs = new ArrayList<>();

  public void addAll(List<InputPath> paths) {
    for (InputPath path : paths) {
      inputs.add(new Input(path, null, false, null));
    }
  }

  public void add(ClassLoader loader) {
    inputs.add(new Input(null, loader, true, null));
  }

  public void addWithoutJdk(ClassLoader loader) {
    inputs.add(new Input(null, loader, false, null));
  }

  public void add(ModuleLayer layer) {
    inputs.add(new Input(null, null, false, layer));
  }

  /**
   * Adds the thread's context class loader and the caller's, which in a plugin is another. One that
   * is a parent of the other is seen through that other.
   */
  public void addApplication(@Nullable ClassLoader caller) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    boolean seesCaller = ClassCache.outlives(caller, context);
    if (context != null && (seesCaller || !ClassCache.outlives(context, caller))) {
      inputs.add(new Input(null, context, false, null));
    }
    if (!seesCaller || context == null) {
      inputs.add(
          new Input(
              null, caller != null ? caller : ClassLoader.getSystemClassLoader(), false, null));
    }
  }

  /** The files and folders. With an {@code origin}, each that was named is read as that says. */
  public List<InputPath> paths(
      PackageFilter wanted, InputPath.@Nullable Origin origin, List<Problem> problems) {
    List<InputPath> paths = new ArrayList<>();
    for (Input input : inputs) {
      if (input.path() != null) {
        paths.add(origin != null ? input.path().withOrigin(origin) : input.path());
      } else if (input.loader() != null) {
        paths.addAll(ClassLoaderPaths.of(input.loader(), wanted, input.withJdk(), problems));
      } else {
        paths.addAll(ClassLoaderPaths.of(requireNonNull(input.layer()), wanted, problems));
      }
    }
    return paths;
  }
}
