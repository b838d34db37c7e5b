package dev.postil.index.classpath;

import dev.postil.index.archive.LocalFiles;
import dev.postil.index.store.PackageFilter;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file or folder to read.
 *
 * @param nested the path of an archive or a folder inside that file, with {@code !/} after each
 *     archive on the way; empty for the file itself
 * @param name what users see
 * @param own tells whether it holds the application's own classes
 * @param loadedBy how a class loader comes by it, if it was found through one
 */
public record InputPath(
    Path path,
    String nested,
    String name,
    Origin origin,
    ApplicationJarMatcher own,
    @Nullable LoadedBy loadedBy) {
  /** How an input was found, which decides how much of it counts. */
  public enum Origin {
    /** A person named it. All that is in it counts, and it must be readable. */
    NAMED,
    /** It is a part of a class path string, where build tools also put what is no jar. */
    LISTED,
    /** It is on the JVM's class path. Only what the JVM would load from it counts. */
    CLASS_PATH,
    /** As {@link #CLASS_PATH}, for a check, which must not pass for want of a readable jar. */
    CHECKED,
    /** As {@link #CLASS_PATH}, but a link is not resolved before its {@code Class-Path} is. */
    URL,
    /** As {@link #CLASS_PATH}, for a library whose launcher ignores its {@code Class-Path}. */
    LIBRARY,
    /** As {@link #LIBRARY}, for a named module or a patch of one. */
    MODULE
  }

  /**
   * The class loader that defines an input's classes.
   *
   * @param asked the loader that the scan is for: that one, or one that delegates to it
   * @param visible the packages that {@code asked} can load from there
   * @param listed false if the input only turned up among the resources of a loader, which may load
   *     just some of its classes
   */
  public record LoadedBy(
      @Nullable ClassLoader definer, LoaderChain asked, PackageFilter visible, boolean listed) {}

  public static InputPath of(Path path) {
    return of(path, Origin.NAMED);
  }

  public static InputPath of(Path path, Origin origin) {
    String name = LocalFiles.isLocal(path) ? path.toString() : path.toUri().toString();
    return of(path, name.isEmpty() ? "." : name, origin);
  }

  public static InputPath of(Path path, String name, Origin origin) {
    return new InputPath(path, "", name, origin, ApplicationJarMatcher.ALL, null);
  }

  public InputPath withOwn(ApplicationJarMatcher other) {
    return new InputPath(path, nested, name, origin, other, loadedBy);
  }

  public InputPath withLoader(@Nullable LoadedBy other) {
    return new InputPath(path, nested, name, origin, own, other);
  }

  public InputPath withOrigin(Origin other) {
    return new InputPath(path, nested, name, other, own, loadedBy);
  }

  /** Whether jars and classes count wherever they lie in it. */
  public boolean isSearched() {
    return origin == Origin.NAMED || origin == Origin.LISTED;
  }

  /**
   * Whether the JVM goes on without it if it cannot be opened. A launcher or a server would not.
   */
  boolean isOptional() {
    return origin == Origin.CLASS_PATH || origin == Origin.URL;
  }

  /** The same text for all inputs that lead to one place, whatever links lie on the way. */
  public String location() throws IOException {
    return path.toRealPath() + "!/" + nested;
  }
}
