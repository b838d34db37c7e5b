package dev.postil.index;

import static java.util.Objects.requireNonNull;

import dev.postil.Search;
import dev.postil.index.classpath.InputPath;
import dev.postil.index.classpath.PathArguments;
import dev.postil.index.classpath.ScanInputs;
import dev.postil.index.descriptor.PackageNames;
import dev.postil.index.error.Problems;
import dev.postil.index.scan.Scan;
import dev.postil.index.scan.ScanObserver;
import dev.postil.index.scan.ScanOptions;
import dev.postil.index.store.IndexContents;
import dev.postil.index.store.PackageFilter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The paths and options of a scan, from {@link AnnotationIndex#builder}. It is for one thread, and
 * may scan more than once.
 *
 * <pre>{@code
 * AnnotationIndex index =
 *     AnnotationIndex.builder().add("app.jar").inPackages("com.acme").excludePackages("com.acme.test").scan();
 * }</pre>
 */
public final class IndexBuilder {
  private final ScanInputs reported = new ScanInputs();
  private final ScanInputs lookUp = new ScanInputs();
  private final List<Problem> problems = new ArrayList<>();
  private final List<String> packages = new ArrayList<>();
  private final List<String> excluded = new ArrayList<>();
  private boolean wholePath;
  private boolean ownOnly;
  private boolean debugInfo = true;
  private int release;
  private int threads = Runtime.getRuntime().availableProcessors();
  private boolean allMembers = true;
  private boolean asClassPath;
  private boolean strict;
  private @Nullable BiConsumer<Long, Long> progress;

  IndexBuilder() {}

  /**
   * Adds a jar, war, jmod, class file, saved index or folder. A folder gives its classes, then the
   * jars under it in name order. A manifest's {@code Class-Path} is followed to local files.
   *
   * <ul>
   *   <li>With {@code inPackages}, Postil reads one class of each named path to see whether paths
   *       match class names there. If they do not, it reads all the classes and then filters them.
   *   <li>Launch scripts, zip64, and the extra files of macOS ({@code __MACOSX/}, {@code ._*}) make
   *       no difference.
   *   <li>As in the JVM, the later of two entries with the same name wins, and an entry {@code
   *       A.class/} counts as {@code A.class}.
   *   <li>Symbolic links in a folder are followed once, but not to a folder above it.
   *   <li>The {@code Class-Path} of a jar that you name is relative to the real file. That of a jar
   *       reached through a link is relative to the link.
   *   <li>A war's libraries are the jars directly in {@code WEB-INF/lib}. A Boot jar's are all
   *       files below its library folders, in the archive's order or, once it is unpacked, in that
   *       of {@code classpath.idx}. In both, a library's own {@code Class-Path} is ignored. The
   *       Boot jar's {@code Class-Path} comes before everything inside it.
   *   <li>Classes that a saved index keeps only for look-up do not hide those of a later path. A
   *       jar that is both in the index and named again counts once.
   * </ul>
   */
  public IndexBuilder add(Path path) {
    reported.addAll(List.of(InputPath.of(path)));
    return this;
  }

  /**
   * Adds a path as the command takes it: as {@link #add(Path)}, or {@code jrt:/MODULE}, a class
   * path string, {@code lib/*} or {@code @argfile}.
   *
   * <p>An argument file is read as {@code java} reads it:
   *
   * <ul>
   *   <li>Quotes keep spaces together, and close at the end of the line at the latest. Inside
   *       quotes, a backslash escapes the next character or continues the line.
   *   <li>{@code #} starts a comment.
   *   <li>The paths after {@code -cp}, {@code -classpath}, {@code --class-path}, {@code -jar},
   *       {@code -p} and {@code --module-path} are read, and a later option replaces an earlier one
   *       of its kind. Other options, the main class and its arguments are skipped with a note.
   * </ul>
   *
   * <p>It also accepts more than {@code java} does:
   *
   * <ul>
   *   <li>A line that names existing files is taken literally, so {@code C:\my libs\a.jar} and
   *       {@code o'brien/a.jar} need no quotes.
   *   <li>A path directly before a {@code #} is kept.
   *   <li>{@code @FILE} includes another argument file.
   *   <li>A relative path that is not in the working folder is looked for beside the argument file.
   * </ul>
   *
   * <p>Argument files and manifests are read as UTF-8 or UTF-16, or else as Windows-1252. An
   * argument file may have any line ends and a byte-order mark.
   */
  public IndexBuilder add(String path) {
    reported.addAll(PathArguments.expand(path, problems));
    return this;
  }

  /**
   * Adds what the thread's context class loader and the calling class's loader would load, as
   * {@link #addClassLoader} does, but nothing of the JDK.
   */
  public IndexBuilder addRunningApplication() {
    return addApplicationOf(
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE).getCallerClass());
  }

  void add(Path path, String source) {
    reported.addAll(List.of(InputPath.of(path, source, InputPath.Origin.NAMED)));
  }

  IndexBuilder addApplicationOf(Class<?> caller) {
    reported.addApplication(caller.getClassLoader());
    return this;
  }

  /**
   * Adds the classes that a loader would load, through its parents too, and of two copies the one
   * that it would take. A loader or URL whose classes cannot be listed becomes a {@linkplain
   * Problem#isError problem that is an error}. The JDK's classes count only where {@link
   * #inPackages} names their packages.
   *
   * <h4>Jars that cannot be read</h4>
   *
   * <p>A jar among the loader's URLs, on its class path or in a {@code Class-Path} that
   *
   * <ul>
   *   <li>is missing is ignored, as the JVM does;
   *   <li>is empty, is no zip file or cannot be opened is skipped with a note;
   *   <li>is cut short, or has a {@code Class-Path} in a manifest that the JVM refuses, is skipped
   *       with a note, unless a class in the scanned packages is seen in it, which is an error;
   *   <li>was deleted, moved or locked after the loader opened it is an error, since the loader can
   *       still load from it;
   *   <li>was replaced after the loader opened it is an error if the new file lacks a scanned class
   *       of the old one.
   * </ul>
   *
   * <p>A jar that is gone is noticed if the loader still offers its manifest or a scanned package's
   * folder. On Linux, Postil also looks at the files that the process has open. Only that finds a
   * replaced jar, or a deleted one in a {@code Class-Path}.
   *
   * <h4>When a scan loads a class</h4>
   *
   * <p>Under the JDK's class path loaders and Spring Boot's launcher, a scan asks the loader
   * nothing about single classes. It asks Tomcat and Jetty with {@code getResource}. For an unknown
   * loader, Postil reads the loader's own class file, and treats it like the JDK's if it only
   * observes or forwards requests.
   *
   * <p>In the following cases, only loading a class can tell what the loader does. The class is
   * never initialised.
   *
   * <dl>
   *   <dt>A class is in two places, under Quarkus or an unknown loader with its own search order
   *   <dd>Loads that class
   *   <dt>An unknown loader may hide its parents' classes: it throws {@code ClassNotFoundException}
   *       itself, or has its own search order and does not override {@code getResource}
   *   <dd>Loads its parents' classes in the named packages. If you named none, one class of each
   *       package.
   *   <dt>A loader with its own search does not return a class's file as a resource
   *   <dd>Loads that class, if it can be loaded
   *   <dt>A {@code URLClassLoader} delegates to a loader that it does not expose
   *   <dd>Loads the classes in the named packages that the {@code URLClassLoader}'s own defining
   *       loader has, since that is usually the delegate
   *   <dt>A class is in one of the JDK's packages, and not on the application's class path
   *   <dd>Loads that class, or the JDK's
   *   <dt>The loader belongs to a module layer, which it reveals in no other way
   *   <dd>Loads one class of the layer. {@code addModuleLayer} loads none.
   * </dl>
   */
  public IndexBuilder addClassLoader(ClassLoader loader) {
    reported.add(requireNonNull(loader, "loader"));
    return this;
  }

  /**
   * Adds the modules of a layer, with their patches. Those of its parent layers are for look-up.
   */
  public IndexBuilder addModuleLayer(ModuleLayer layer) {
    reported.add(requireNonNull(layer, "layer"));
    return this;
  }

  /**
   * Adds a path whose classes are never reported, but supply defaults and supertypes. It is read
   * after all others.
   */
  public IndexBuilder addForLookUp(Path path) {
    lookUp.addAll(List.of(InputPath.of(path)));
    return this;
  }

  /** As {@link #addForLookUp(Path)}, in the forms of {@link #add(String)}. */
  public IndexBuilder addForLookUp(String path) {
    lookUp.addAll(PathArguments.expand(path, problems));
    return this;
  }

  /**
   * Adds what a loader would load, as {@link #addForLookUp(Path)} adds a path. A host passes its
   * own loader to supply its types to a scan of a plugin's jar.
   */
  public IndexBuilder addForLookUp(ClassLoader loader) {
    lookUp.addWithoutJdk(requireNonNull(loader, "loader"));
    return this;
  }

  /**
   * Takes each path, whenever it is added, for an entry of a class path. The jars in a folder or in
   * another jar are then mere resources, a class counts only under its own name, and a file that is
   * no jar is noted and passed over.
   */
  public IndexBuilder asClassPath() {
    asClassPath = true;
    return this;
  }

  /**
   * Reports only these packages, those of earlier calls, and those below them. Other classes are
   * not even inflated, unless an answer depends on them. {@code com/acme}, {@code com.acme.*} and
   * several names with commas between are understood too. The name of a class selects that class
   * and those nested in it.
   *
   * @throws IllegalArgumentException if a name cannot be that of a package
   */
  public IndexBuilder inPackages(String... names) {
    packages.addAll(PackageNames.parse(names));
    return this;
  }

  /**
   * Leaves out of the answers what {@link #inPackages} would select by these names. Those classes
   * still count as supertypes and annotation types.
   *
   * @throws IllegalArgumentException as {@link #inPackages} does
   */
  public IndexBuilder excludePackages(String... names) {
    excluded.addAll(PackageNames.parse(names));
    return this;
  }

  /**
   * Reads the classes outside the reported packages too. The {@linkplain AnnotationIndex#check
   * checks} that depend on frameworks need them.
   */
  public IndexBuilder readWholePath() {
    wholePath = true;
    return this;
  }

  /**
   * Reports only the application's own classes, and keeps its libraries for look-up. In a Spring
   * Boot jar, a war or a Quarkus application those are its classes and its own modules. Elsewhere
   * they are all that was added, but not what a manifest's {@code Class-Path} leads to.
   */
  public IndexBuilder ownClassesOnly() {
    ownOnly = true;
    return this;
  }

  /**
   * Leaves out source files, lines and parameter names, for a quicker and smaller scan. The
   * {@linkplain AnnotationIndex#check checks} that depend on frameworks are then silent.
   */
  public IndexBuilder withoutDebugInfo() {
    debugInfo = false;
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
   * <p>A scan uses only the calling thread if the loader of Postil's own classes, or a parent of
   * it, is locked by that thread or is not parallel capable.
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
   * Search#withHierarchy with the hierarchy} or with enclosing elements. Embedded indexes are not
   * used.
   */
  public IndexBuilder annotatedMembersOnly() {
    allMembers = false;
    return this;
  }

  /**
   * Tells a listener the classes read and the classes found so far. It is called on the thread that
   * runs the scan.
   */
  public IndexBuilder onProgress(BiConsumer<Long, Long> listener) {
    progress = requireNonNull(listener, "listener");
    return this;
  }

  /** Makes {@link #scan()} throw if any {@linkplain Problem#isError problem is an error}. */
  public IndexBuilder strict() {
    strict = true;
    return this;
  }

  /**
   * Reads the paths. An interrupt does not cut it short, and is still set when it returns.
   *
   * @throws IllegalStateException if the scan is {@link #strict} and has errors; the message lists
   *     them all
   */
  public AnnotationIndex scan() {
    return scan(null);
  }

  /** With an observer, reads all that a check needs, whatever the options leave out. */
  AnnotationIndex scan(@Nullable ScanObserver observer) {
    return scan(observer, null, lookUp, problems);
  }

  /** Reads only these sources among the paths, with other libraries for look-up. */
  AnnotationIndex scanWithLibraries(
      ScanObserver observer, Set<String> sources, List<String> libraries) {
    ScanInputs others = new ScanInputs();
    List<Problem> found = new ArrayList<>();
    libraries.forEach(path -> others.addAll(PathArguments.expand(path, found)));
    return scan(observer, sources, others, found);
  }

  private AnnotationIndex scan(
      @Nullable ScanObserver observer,
      @Nullable Set<String> keptSources,
      ScanInputs libraries,
      List<Problem> known) {
    boolean forCheck = observer != null;
    PackageFilter filter =
        (packages.isEmpty() ? PackageFilter.ALL : PackageFilter.of(packages))
            .andNot(PackageFilter.of(excluded));
    ScanOptions options =
        new ScanOptions(
            filter,
            wholePath || forCheck ? PackageFilter.ALL : filter,
            ownOnly || keptSources != null,
            release,
            threads,
            allMembers || forCheck,
            debugInfo || forCheck,
            progress,
            observer,
            keptSources);
    List<Problem> found = new ArrayList<>(known);
    InputPath.Origin origin =
        !asClassPath ? null : forCheck ? InputPath.Origin.CHECKED : InputPath.Origin.CLASS_PATH;
    List<InputPath> toReport = reported.paths(filter, origin, found);
    IndexContents contents =
        Scan.run(toReport, libraries.paths(filter, origin, found), options, found);
    if (strict && !contents.problems().isEmpty()) {
      String errors = Problems.errorLines(contents.problems());
      if (!errors.isEmpty()) {
        throw new IllegalStateException(
            "The scan"
                + (packages.isEmpty() ? "" : " of " + packages)
                + " may lack classes. Mend these problems, or use AnnotationIndex.builder() without strict(), which lists them and goes on:"
                + errors);
      }
    }
    return new AnnotationIndex(contents, options.allMembers());
  }

  private static int positive(int value, String name) {
    if (value < 1) {
      throw new IllegalArgumentException("The " + name + " must be 1 or more, not " + value);
    }
    return value;
  }
}
