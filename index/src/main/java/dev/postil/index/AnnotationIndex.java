package dev.postil.index;

import static java.util.Objects.requireNonNull;

import dev.postil.Search;
import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.check.Checks;
import dev.postil.index.error.BadInputException;
import dev.postil.index.format.IndexFileReader;
import dev.postil.index.format.IndexFileWriter;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.IndexAnnotationModel;
import dev.postil.index.query.Conditions;
import dev.postil.index.query.ElementLookup;
import dev.postil.index.query.PackageLocations;
import dev.postil.index.query.UseCounts;
import dev.postil.index.scan.EmbeddedIndex;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.IndexContents;
import dev.postil.index.store.PackageFilter;
import dev.postil.search.AnnotationPresence;
import dev.postil.search.SearchOptions;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes and annotations of a class path, read without loading or running any of it:
 *
 * <pre>{@code
 * AnnotationIndex index = AnnotationIndex.scanPackages(loader, "com.acme");
 * List<Class<?>> entities = index.selectClasses().annotatedWith(Entity.class).load(loader);
 * }</pre>
 *
 * <p>An index is immutable and safe to share, and holds no file open and no class loader. It
 * reports all that the class files hold; {@link #runtimeView} reports what reflection would.
 * Classes are named by their binary names, such as {@code com.acme.Shop$Cart}. Lists are
 * unmodifiable, in class path order and then by class name.
 *
 * <p>Unless it is {@linkplain IndexBuilder#strict strict}, as {@link #scanPackages} is, bad input
 * never fails a scan: it is listed by {@link #problems}, and the rest is read.
 */
public final class AnnotationIndex {
  private final IndexContents contents;
  private final boolean allMembers;
  private final ClassResolver resolver;

  /** Kept, since a view learns the hierarchy and the annotation types as it is asked. */
  private volatile @Nullable AnnotationIndex runtimeView;

  private AnnotationIndex(IndexContents contents, boolean allMembers, ClassResolver resolver) {
    this.contents = contents;
    this.allMembers = allMembers;
    this.resolver = resolver;
  }

  AnnotationIndex(IndexContents contents, boolean allMembers) {
    this(contents, allMembers, new ClassResolver(contents));
  }

  /**
   * Reads what a class loader would load from these packages and those below them. It is short for
   * {@link IndexBuilder#addClassLoader}, {@link IndexBuilder#inPackages}, {@link
   * IndexBuilder#withoutDebugInfo} and {@link IndexBuilder#strict}, so it refuses to return an
   * index that lacks anything.
   *
   * @throws IllegalArgumentException if a name cannot be that of a package
   * @throws IllegalStateException if any {@linkplain Problem#isError problem is an error}; the
   *     message lists them all
   */
  public static AnnotationIndex scanPackages(ClassLoader loader, String... packages) {
    return builder().addClassLoader(loader).inPackages(packages).withoutDebugInfo().strict().scan();
  }

  /**
   * Reads jars, wars, jmods, class files, folders and saved indexes. The first to hold a class
   * wins.
   */
  public static AnnotationIndex scan(List<Path> paths) {
    IndexBuilder builder = builder();
    for (Path path : paths) {
      builder.add(path);
    }
    return builder.scan();
  }

  /**
   * Reads the classes of the application that calls this; see {@link
   * IndexBuilder#addRunningApplication}.
   */
  public static AnnotationIndex scanRunningApplication() {
    Class<?> caller =
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE).getCallerClass();
    return builder().addApplicationOf(caller).scan();
  }

  /**
   * Opens an index that {@link #save} wrote. The jars it was made from are not needed.
   *
   * @throws IOException if the file cannot be read, is damaged, or has a newer format
   */
  public static AnnotationIndex open(Path file) throws IOException {
    try {
      return new AnnotationIndex(IndexFileReader.read(file), true);
    } catch (BadInputException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  /**
   * Opens a saved index that ships as a resource. The stream is read to its end, and is not closed.
   *
   * @throws IOException if it cannot be read, is damaged, or has a newer format
   */
  public static AnnotationIndex open(InputStream saved) throws IOException {
    requireNonNull(
        saved, "The stream is null, as getResourceAsStream gives for a missing resource");
    try {
      return new AnnotationIndex(IndexFileReader.read(saved, saved.available()), true);
    } catch (BadInputException e) {
      throw new IOException("the stream: " + e.getMessage(), e);
    }
  }

  /** Starts a scan with options. */
  public static IndexBuilder builder() {
    return new IndexBuilder();
  }

  /**
   * Indexes a folder of compiled classes into its own {@code META-INF/postil.idx}. A scan of the
   * jar made from that folder uses this file for as long as the jar's classes are the same. A file
   * that is still current is not written again.
   *
   * @return what could not be read
   */
  public static List<Problem> embed(Path classes) throws IOException {
    return List.copyOf(EmbeddedIndex.write(classes));
  }

  /**
   * Returns the same classes as reflection would see them: only annotations whose type is on the
   * path with {@code RUNTIME} retention, only members that the type still has, and a {@link
   * BrokenValue} for a class that is missing.
   */
  public AnnotationIndex runtimeView() {
    AnnotationIndex known = resolver.isRuntime() ? this : runtimeView;
    if (known == null) {
      known = new AnnotationIndex(contents, allMembers, resolver.view(true));
      runtimeView = known;
    }
    return known;
  }

  /** Starts a selection of classes and interfaces. */
  public ClassSelection<Object> selectClasses() {
    return new ClassSelection<>(this, new Conditions(Kind.CLASS), Object.class);
  }

  /** Starts a selection of methods. */
  public MemberSelection<Method> selectMethods() {
    return new MemberSelection<>(this, new Conditions(Kind.METHOD));
  }

  /** Starts a selection of fields. */
  public MemberSelection<Field> selectFields() {
    return new MemberSelection<>(this, new Conditions(Kind.FIELD));
  }

  /** Starts a selection of constructors. */
  public MemberSelection<Constructor<?>> selectConstructors() {
    return new MemberSelection<>(this, new Conditions(Kind.CONSTRUCTOR));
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
        lenientTypeName(requireNonNull(annotation, "annotation")),
        Search.standard(),
        EnumSet.allOf(Kind.class),
        PackageFilter.ALL);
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
    return wrap(ElementLookup.withId(resolver, id)).stream().findFirst();
  }

  /**
   * Returns the declaration of this kind with this id. Type uses are found through their
   * declaration.
   */
  public Optional<IndexedElement> element(IndexedElement.Kind kind, String id) {
    return wrap(ElementLookup.withId(resolver, id)).stream()
        .filter(element -> element.kind() == kind)
        .findFirst();
  }

  /** Returns how many class files were read, with those that are hidden or for look-up only. */
  public int size() {
    return resolver.table().size();
  }

  /** Tells whether the paths, within the package filter, hold no class file to report on. */
  public boolean reportsNothing() {
    return resolver.table().reportsNothing();
  }

  /** Returns every class, annotated or not. */
  public List<IndexedElement> classes() {
    return wrap(ElementLookup.classesAmong(resolver.reported()));
  }

  /**
   * Returns every element that has an annotation, its own or inherited. They are decoded as the
   * stream is read.
   */
  public Stream<IndexedElement> annotatedElements() {
    return resolver.reported().stream()
        .flatMap(type -> type.annotatedElements().stream())
        .filter(part -> !AnnotationPresence.present(IndexAnnotationModel.INSTANCE, part).isEmpty())
        .map(part -> new IndexedElement(this, part));
  }

  /** Returns the classes and interfaces that extend or implement a type, at any distance. */
  public List<IndexedElement> subtypes(String type) {
    return wrap(ElementLookup.subtypes(resolver, lenientTypeName(type), true));
  }

  /** Returns the {@link #subtypes} that are not interfaces. Abstract classes are included. */
  public List<IndexedElement> implementors(String type) {
    return wrap(ElementLookup.subtypes(resolver, lenientTypeName(type), false));
  }

  /**
   * Tells whether a class can be looked up: among those read, reported or not, or in the running
   * JDK.
   */
  public boolean knows(String type) {
    return resolver.type(type).exists();
  }

  /**
   * Returns the annotation types that the class files name anywhere, in either view and reported or
   * not.
   */
  public SortedSet<String> annotationTypes() {
    return resolver.table().annotationTypes();
  }

  /** Returns the annotation interfaces among the classes that were read, used or not. */
  public SortedSet<String> knownAnnotationTypes() {
    SortedSet<String> names = new TreeSet<>();
    for (int id = 0; id < size(); id++) {
      if (resolver.type(id).is(AccessFlags.ANNOTATION)) {
        names.add(resolver.table().name(id));
      }
    }
    return Collections.unmodifiableSortedSet(names);
  }

  /**
   * Tells whether every class on the path was read, with its debug information. It is false if a
   * package filter passed over classes, if a problem is an error, and for an index of format 1.
   */
  public boolean holdsWholePath() {
    return contents.holdsWholePath();
  }

  /** Returns the number of {@link #uses(String)} of each annotation type that has any. */
  public SortedMap<String, Integer> useCounts() {
    return Collections.unmodifiableSortedMap(UseCounts.of(resolver));
  }

  /** Returns the packages by name, each once for each place that has classes in it. */
  public List<PackageInfo<IndexedAnnotation>> packages() {
    return PackageLocations.of(resolver).values().stream()
        .flatMap(List::stream)
        .filter(PackageLocations.Location::isReported)
        .map(PackageInfo::of)
        .toList();
  }

  /**
   * Returns what will go wrong at run time, by rule with errors first. Both views give the same.
   *
   * <p>The rules about frameworks reason from what is absent, so they run only if this index {@link
   * #holdsWholePath}. One from {@link #scanPackages} never does: scan again to check.
   *
   * @throws IllegalStateException if the scan kept {@linkplain IndexBuilder#annotatedMembersOnly
   *     annotated members only}
   */
  public List<Finding> check() {
    requireAllMembers("check");
    return Checks.run(resolver.view(true), resolver.view(false));
  }

  /**
   * Returns what the scan could not read or left out. A saved index keeps the problems of its scan.
   */
  public List<Problem> problems() {
    return List.copyOf(contents.problems());
  }

  /**
   * Returns the jars and folders that were read, in class path order, without those for look-up
   * only.
   */
  public List<String> sources() {
    Set<String> sources = new LinkedHashSet<>();
    for (ClassPathEntry pathEntry : contents.classPath()) {
      if (!pathEntry.filter().isNothing()) {
        sources.add(pathEntry.source());
      }
    }
    return List.copyOf(sources);
  }

  /**
   * Saves the index, for both views. The file is replaced atomically, and the same input gives the
   * same bytes.
   *
   * @throws IllegalStateException if the scan kept {@linkplain IndexBuilder#annotatedMembersOnly
   *     annotated members only}
   */
  public void save(Path file) throws IOException {
    requireAllMembers("save");
    IndexFileWriter.save(contents, file);
  }

  /** Returns how many classes were read from how many jars and folders. */
  @Override
  public String toString() {
    return "AnnotationIndex[" + size() + " classes in " + contents.classPath().size() + " places]";
  }

  ClassResolver resolver() {
    return resolver;
  }

  SearchOptions optionsOf(Search search) {
    if (search.followsHierarchy()) {
      requireAllMembers("search the hierarchy of");
    }

    return new SearchOptions(
        search.followsMetaAnnotations(),
        search.followsHierarchy(),
        search.followsEnclosingElements(),
        search.opensLegacyContainers(),
        search.namedContainers());
  }

  /**
   * Takes a canonical name such as {@code java.util.Map.Entry} for the binary one, and refuses a
   * spelling that no class has, where either would otherwise match nothing.
   */
  String typeName(String written) {
    return ElementLookup.binaryName(resolver, requireNonNull(written, "name"));
  }

  /**
   * As {@link #typeName}, for the methods that have always answered an unknown name with nothing.
   */
  String lenientTypeName(String written) {
    return ElementLookup.lenientBinaryName(resolver, written);
  }

  void requireAllMembers(String action) {
    if (!allMembers) {
      throw new IllegalStateException(
          "Cannot " + action + " an index that was scanned with annotatedMembersOnly()");
    }
  }

  List<IndexedElement> wrap(List<? extends ElementNode> nodes) {
    return new Elements(nodes);
  }

  /** Wraps each node when it is asked for, so that a long answer costs little until it is read. */
  private final class Elements extends AbstractList<IndexedElement> implements RandomAccess {
    private final List<? extends ElementNode> nodes;

    Elements(List<? extends ElementNode> nodes) {
      this.nodes = nodes;
    }

    @Override
    public IndexedElement get(int index) {
      return new IndexedElement(AnnotationIndex.this, nodes.get(index));
    }

    @Override
    public int size() {
      return nodes.size();
    }
  }
}
