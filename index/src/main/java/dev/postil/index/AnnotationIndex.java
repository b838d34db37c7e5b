package dev.postil.index;

import static java.util.Objects.requireNonNull;

import dev.postil.Search;
import dev.postil.index.check.Checks;
import dev.postil.index.classpath.Input;
import dev.postil.index.classpath.PathArguments;
import dev.postil.index.classpath.RunningApplication;
import dev.postil.index.fault.BadInput;
import dev.postil.index.fault.Fault;
import dev.postil.index.model.IndexView;
import dev.postil.index.model.Node;
import dev.postil.index.model.Sort;
import dev.postil.index.model.Universe;
import dev.postil.index.query.Elements;
import dev.postil.index.query.Packages;
import dev.postil.index.query.UseCounts;
import dev.postil.index.scan.EmbeddedIndex;
import dev.postil.index.scan.Scan;
import dev.postil.index.scan.ScanOptions;
import dev.postil.index.store.Catalog;
import dev.postil.index.store.ClassTable;
import dev.postil.index.store.IndexReader;
import dev.postil.index.store.IndexWriter;
import dev.postil.index.store.Place;
import dev.postil.index.store.Scope;
import dev.postil.search.Presence;
import dev.postil.search.Rules;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes and annotations of a class path, read without loading or running any of it.
 *
 * <p>An index is immutable, safe to share, and holds no file open. It reports all that the class
 * files hold; {@link #runtimeView} reports what reflection would. Classes are named by their binary
 * names, such as {@code com.acme.Shop$Cart}. Lists are unmodifiable, in class path order and then
 * by class name.
 *
 * <p>Bad input never fails a scan: it is listed by {@link #problems}, and the rest is read.
 */
public final class AnnotationIndex {
  private final Catalog catalog;
  private final boolean allMembers;
  private final Universe universe;

  private AnnotationIndex(Catalog catalog, boolean allMembers, Universe universe) {
    this.catalog = catalog;
    this.allMembers = allMembers;
    this.universe = universe;
  }

  private AnnotationIndex(Catalog catalog, boolean allMembers) {
    this(
        catalog,
        allMembers,
        new Universe(
            new ClassTable(
                catalog.places(),
                catalog.release() != 0 ? catalog.release() : Runtime.version().feature()),
            false));
  }

  /**
   * Reads jars, wars, jmods, class files, folders and saved indexes. The first to hold a class
   * wins.
   */
  public static AnnotationIndex scan(List<Path> paths) {
    Builder builder = builder();
    for (Path path : paths) {
      builder.add(path);
    }
    return builder.scan();
  }

  /** Reads this JVM's own module path and class path; see {@link Builder#addRunningApplication}. */
  public static AnnotationIndex scanRunningApplication() {
    return builder().addRunningApplication().scan();
  }

  /**
   * Opens an index that {@link #save} wrote. The jars it was made from are not needed.
   *
   * @throws IOException if the file cannot be read, is damaged, or has a newer format
   */
  public static AnnotationIndex open(Path file) throws IOException {
    try {
      return new AnnotationIndex(IndexReader.read(file), true);
    } catch (BadInput e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  /** Starts a scan with options. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Indexes a folder of compiled classes into its own {@code META-INF/postil.idx}. A scan of the
   * jar made from that folder uses this file for as long as the jar's classes are the same.
   *
   * @return what could not be read
   */
  public static List<Problem> embed(Path classes) throws IOException {
    return Problem.of(EmbeddedIndex.write(classes));
  }

  /**
   * Returns the same classes as reflection would see them: only annotations whose type is on the
   * path with {@code RUNTIME} retention, only members that the type still has, and a {@link
   * BrokenValue} for a class that is missing.
   */
  public AnnotationIndex runtimeView() {
    return universe.isRuntime()
        ? this
        : new AnnotationIndex(catalog, allMembers, new Universe(universe.table(), true));
  }

  /**
   * Returns each use of an annotation, as {@code getAnnotationsByType} would find it on each
   * element.
   */
  public List<Use> uses(String annotation) {
    return query(annotation).uses();
  }

  /** As {@link #uses(String)}. Only the type's name is taken from the class. */
  public List<Use> uses(Class<? extends Annotation> annotation) {
    return uses(annotation.getName());
  }

  /** Starts a search for an annotation that can be deepened or narrowed. */
  public Query query(String annotation) {
    return new Query(
        this,
        requireNonNull(annotation, "annotation"),
        Search.standard(),
        EnumSet.allOf(Sort.class),
        Scope.ALL);
  }

  /** As {@link #query(String)}. Only the type's name is taken from the class. */
  public Query query(Class<? extends Annotation> annotation) {
    return query(annotation.getName());
  }

  /**
   * Returns the declaration with this {@linkplain IndexedElement#id id}. Where two share it, a
   * class comes before a package, a package before a module, and a field before a record component.
   */
  public Optional<IndexedElement> element(String id) {
    return wrap(Elements.withId(universe, id)).stream().findFirst();
  }

  /**
   * Returns the declaration of this kind with this id. Type uses are found through their
   * declaration.
   */
  public Optional<IndexedElement> element(IndexedElement.Kind kind, String id) {
    return wrap(Elements.withId(universe, id)).stream()
        .filter(element -> element.kind() == kind)
        .findFirst();
  }

  /** Returns how many class files were read, with those that are hidden or for look-up only. */
  public int size() {
    return universe.table().size();
  }

  /** Returns every class, annotated or not. */
  public List<IndexedElement> classes() {
    return wrap(universe.reported().stream().filter(type -> type.sort() == Sort.CLASS).toList());
  }

  /**
   * Returns every element that has an annotation, its own or inherited. They are decoded as the
   * stream is read.
   */
  public Stream<IndexedElement> annotatedElements() {
    return universe.reported().stream()
        .flatMap(type -> type.annotatedParts().stream())
        .filter(part -> !Presence.present(IndexView.INSTANCE, part).isEmpty())
        .map(part -> new IndexedElement(this, part));
  }

  /** Returns the classes and interfaces that extend or implement a type, at any distance. */
  public List<IndexedElement> subtypes(String type) {
    return wrap(Elements.subtypes(universe, type));
  }

  /** Returns the {@link #subtypes} that are not interfaces. Abstract classes are included. */
  public List<IndexedElement> implementors(String type) {
    return wrap(
        Elements.subtypes(universe, type).stream()
            .filter(each -> !each.is(Modifier.INTERFACE))
            .toList());
  }

  /**
   * Tells whether a class can be looked up: among those read, reported or not, or in the running
   * JDK.
   */
  public boolean knows(String type) {
    return universe.type(type).exists();
  }

  /**
   * Returns the annotation types that the class files name anywhere, in either view and reported or
   * not.
   */
  public SortedSet<String> annotationTypes() {
    return Collections.unmodifiableSortedSet(universe.table().annotationTypes());
  }

  /** Returns the number of {@link #uses(String)} of each annotation type that has any. */
  public SortedMap<String, Integer> useCounts() {
    return Collections.unmodifiableSortedMap(UseCounts.of(universe));
  }

  /** Returns the packages by name, each once for each place that has classes in it. */
  public List<PackageInfo<IndexedAnnotation>> packages() {
    return Packages.of(universe).values().stream()
        .flatMap(List::stream)
        .filter(Packages.Located::isReported)
        .map(PackageInfo::of)
        .toList();
  }

  /**
   * Returns what will go wrong at run time, by rule with errors first. Both views give the same.
   *
   * @throws IllegalStateException if the scan kept {@linkplain Builder#annotatedMembersOnly
   *     annotated members only}
   */
  public List<Finding> check() {
    requireAllMembers("check");
    return Checks.run(new Universe(universe.table(), true), new Universe(universe.table(), false))
        .stream()
        .map(Finding::new)
        .toList();
  }

  /**
   * Returns what the scan could not read or left out. A saved index keeps the problems of its scan.
   */
  public List<Problem> problems() {
    return Problem.of(catalog.faults());
  }

  /**
   * Returns the jars and folders that were read, in class path order, without those for look-up
   * only.
   */
  public List<String> sources() {
    List<String> sources = new ArrayList<>();
    for (Place place : catalog.places()) {
      if (!place.scope().isNothing()) {
        sources.add(place.source());
      }
    }
    return Collections.unmodifiableList(sources);
  }

  /**
   * Saves the index, for both views. The file is replaced atomically, and the same input gives the
   * same bytes.
   *
   * @throws IllegalStateException if the scan kept {@linkplain Builder#annotatedMembersOnly
   *     annotated members only}
   */
  public void save(Path file) throws IOException {
    requireAllMembers("save");
    IndexWriter.save(catalog, file);
  }

  /** Returns how many classes were read from how many places. */
  @Override
  public String toString() {
    return "AnnotationIndex[" + size() + " classes in " + catalog.places().size() + " places]";
  }

  Universe universe() {
    return universe;
  }

  Rules rulesOf(Search search) {
    if (search.followsHierarchy()) {
      requireAllMembers("search the hierarchy of");
    }
    return new Rules(
        search.followsMetaAnnotations(),
        search.followsHierarchy(),
        search.opensLegacyContainers(),
        search.namedContainers());
  }

  private void requireAllMembers(String action) {
    if (!allMembers) {
      throw new IllegalStateException(
          "Cannot " + action + " an index that was scanned with annotatedMembersOnly()");
    }
  }

  List<IndexedElement> wrap(List<? extends Node> nodes) {
    List<IndexedElement> elements = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      elements.add(new IndexedElement(this, node));
    }
    return Collections.unmodifiableList(elements);
  }

  /** The paths and options of a scan. A builder is for one thread, and may scan more than once. */
  public static final class Builder {
    private final List<Input> reported = new ArrayList<>();
    private final List<Input> lookUp = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private final List<String> packages = new ArrayList<>();
    private int release;
    private int threads = Runtime.getRuntime().availableProcessors();
    private boolean allMembers = true;
    private boolean jarsInFolders = true;
    private @Nullable BiConsumer<Long, Long> progress;

    private Builder() {}

    /**
     * Adds a jar, war, jmod, class file, saved index or folder. A folder gives its classes, then
     * the jars under it in name order. A manifest's {@code Class-Path} is followed to local files.
     */
    public Builder add(Path path) {
      reported.add(Input.of(path));
      return this;
    }

    /**
     * Adds a path as the command takes it: as {@link #add(Path)}, or {@code jrt:/MODULE}, a class
     * path string, {@code lib/*} or {@code @argfile}.
     */
    public Builder add(String path) {
      reported.addAll(PathArguments.expand(path, faults));
      return this;
    }

    /**
     * Adds this JVM's module path, its class path with what is nested in it, and the URLs of the
     * thread's context class loader. A loader that does not tell its URLs becomes a problem.
     */
    public Builder addRunningApplication() {
      reported.addAll(RunningApplication.inputs(faults));
      return this;
    }

    /**
     * Adds a path whose classes are never reported, but supply defaults and supertypes. It is read
     * after all others.
     */
    public Builder addForLookUp(Path path) {
      lookUp.add(Input.of(path));
      return this;
    }

    /** As {@link #addForLookUp(Path)}, in the forms of {@link #add(String)}. */
    public Builder addForLookUp(String path) {
      lookUp.addAll(PathArguments.expand(path, faults));
      return this;
    }

    /**
     * Takes the jars in a folder for mere resources, as the JVM does with a folder on its class
     * path. This holds for all paths, whenever they are added.
     */
    public Builder withoutJarsInFolders() {
      jarsInFolders = false;
      return this;
    }

    /**
     * Reports only these packages, those of earlier calls, and those below them. Other classes are
     * not even inflated, unless an answer depends on them.
     */
    public Builder inPackages(String... names) {
      packages.addAll(List.of(names));
      return this;
    }

    /**
     * Reads multi-release jars for this release of Java. The default is the JDK that asks, also
     * when a saved index is opened later.
     *
     * @throws IllegalArgumentException if it is not positive
     */
    public Builder release(int release) {
      this.release = positive(release, "release");
      return this;
    }

    /**
     * Reads on this many threads, the caller's included. The default is one for each core, and the
     * result is the same for any number.
     *
     * @throws IllegalArgumentException if it is not positive
     */
    public Builder threads(int threads) {
      this.threads = positive(threads, "number of threads");
      return this;
    }

    /**
     * Leaves out the fields and methods that have no annotation, for a quicker and smaller scan.
     * Such an index cannot be saved or checked, nor searched {@linkplain Search#withHierarchy with
     * the hierarchy}.
     */
    public Builder annotatedMembersOnly() {
      allMembers = false;
      return this;
    }

    /**
     * Tells a listener the classes read and the classes found so far. Calls come from any thread,
     * one at a time.
     */
    public Builder onProgress(BiConsumer<Long, Long> listener) {
      progress = requireNonNull(listener, "listener");
      return this;
    }

    /** Reads the paths. */
    public AnnotationIndex scan() {
      ScanOptions options =
          new ScanOptions(
              packages.isEmpty() ? Scope.ALL : Scope.of(packages),
              release,
              threads,
              allMembers,
              progress);
      return new AnnotationIndex(
          Scan.run(toRead(reported), toRead(lookUp), options, faults), allMembers);
    }

    private List<Input> toRead(List<Input> inputs) {
      return jarsInFolders
          ? inputs
          : inputs.stream().map(input -> new Input(input.path(), input.name(), false)).toList();
    }

    private static int positive(int value, String name) {
      if (value < 1) {
        throw new IllegalArgumentException("The " + name + " must be 1 or more, not " + value);
      }
      return value;
    }
  }
}
