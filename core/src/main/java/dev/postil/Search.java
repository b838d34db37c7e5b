package dev.postil;

import dev.postil.reflect.AnnotatedMembers;
import dev.postil.reflect.ReflectionAnnotationModel;
import dev.postil.reflect.SearchCache;
import dev.postil.search.SearchMatch;
import dev.postil.search.SearchOptions;
import dev.postil.search.ValueEquality;
import java.lang.annotation.Annotation;
import java.lang.annotation.AnnotationFormatError;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A way of finding annotations: the JDK's rules, and whatever more is asked for.
 *
 * <pre>{@code
 * Search deep = Search.standard().withMetaAnnotations().withHierarchy();
 * Optional<Route> route = deep.findFirst(method, Route.class);
 * }</pre>
 *
 * <p>A search is immutable and safe to share. Its lists are unmodifiable, and hits come nearest
 * first. The same search works on class files, through {@code postil-index}.
 *
 * <h2>Where reflection fails</h2>
 *
 * <dl>
 *   <dt>The parameters of an enum's or a local class's constructor
 *   <dd>Reflection: can return another parameter's annotations, or throw
 *   <dd>A search of loaded classes: returns those that were written there
 *   <dt>A generic supertype or method names a missing class
 *   <dd>Reflection: throws {@code TypeNotPresentException}
 *   <dd>A search of loaded classes: reads the signature from the class file
 *   <dt>Any method of a supertype names a missing class
 *   <dd>Reflection: throws {@code NoClassDefFoundError} for all its methods
 *   <dd>A search of loaded classes: reads the methods from the class file. {@code Hit.origin()} is
 *       then not a {@code Method}.
 * </dl>
 *
 * <h2>Cost</h2>
 *
 * <p>A query of an index resolves each class and annotation type once. So long chains of
 * superclasses, overrides or meta-annotations take linear time. Three shapes take quadratic time:
 *
 * <ul>
 *   <li>thousands of annotated overloads of one name in a class and its supertype;
 *   <li>a chain of meta-annotations in which every level passes an alias on;
 *   <li>a deep lattice of meta-annotations.
 * </ul>
 */
public final class Search {
  private static final Search STANDARD = new Search(SearchOptions.STANDARD);

  private final SearchOptions options;

  private Search(SearchOptions options) {
    this.options = options;
  }

  /** Returns the search that finds what {@link AnnotatedElement#getAnnotationsByType} finds. */
  public static Search standard() {
    return STANDARD;
  }

  /**
   * Returns a search that also looks at the annotations on annotations, to any depth, and applies
   * {@linkplain AliasFor aliases} to what it finds.
   */
  public Search withMetaAnnotations() {
    ObfuscationChecks.requireForAliases();
    return new Search(
        new SearchOptions(
            true,
            options.hierarchy(),
            options.enclosingElements(),
            options.legacyContainers(),
            options.legacyPairs()));
  }

  /**
   * Returns a search that also looks at a class's superclasses and interfaces, at the methods that
   * a method overrides, and at their parameters. Hits accumulate: a nearer one hides nothing.
   *
   * <ul>
   *   <li>In Kotlin and Scala, {@code delete(id: Long)} compiles to {@code delete(long)}. It
   *       overrides {@code delete(T)} if its class has a bridge that can belong to no other method.
   *       So a Java overload {@code delete(long)} overrides nothing. Scala does not record which
   *       primitive {@code T} is, so beside an overload {@code delete(int)} neither method counts
   *       as the override.
   *   <li>An override that Kotlin renames, such as one that takes a value class, is not recognised.
   *   <li>Mocks, traits and Kotlin's delegation ({@code by}) copy a method's annotations to the
   *       override. {@code findAll} returns the copy and the original. {@code findOne} treats equal
   *       annotations on different elements as one.
   * </ul>
   */
  public Search withHierarchy() {
    return new Search(
        new SearchOptions(
            options.metaAnnotations(),
            true,
            options.enclosingElements(),
            options.legacyContainers(),
            options.legacyPairs()));
  }

  /**
   * Returns a search that, after an element, also searches what encloses it: its method, its class,
   * the methods and classes around that, its package and its module. Hits accumulate, nearest
   * first, so {@link #findFirst} gives the one in effect.
   *
   * <p>Each of those is searched as the element is, with what it inherits, and no use counts twice.
   * What encloses a supertype is not searched.
   *
   * <ul>
   *   <li>If a package is in several jars, its annotations are those of the {@code package-info}
   *       that the class loader loads.
   *   <li>An index takes the module from the {@code module-info.class} in the class's own jar or
   *       folder. A loaded class has a module's annotations only if it came from the module path.
   *   <li>Reflection does not tell what encloses an {@code AnnotatedType}, so that is searched
   *       alone.
   *   <li>A search that starts at a {@code Package} finds its module only in the boot layer, or in
   *       the layer of one of the package's annotations.
   * </ul>
   */
  public Search withEnclosingElements() {
    return new Search(
        new SearchOptions(
            options.metaAnnotations(),
            options.hierarchy(),
            true,
            options.legacyContainers(),
            options.legacyPairs()));
  }

  /**
   * Returns a search that also looks inside any annotation whose {@code value} is an array of the
   * annotation sought, even if no {@code @Repeatable} links the two.
   */
  public Search withLegacyContainers() {
    return new Search(
        new SearchOptions(
            options.metaAnnotations(),
            options.hierarchy(),
            options.enclosingElements(),
            true,
            options.legacyPairs()));
  }

  /**
   * Returns a search that also looks for {@code annotation} inside {@code container}.
   *
   * @throws IllegalArgumentException if the container's {@code value} is not an array of the
   *     annotation
   */
  public Search withLegacyContainer(
      Class<? extends Annotation> annotation, Class<? extends Annotation> container) {
    if (!annotation.equals(ReflectionAnnotationModel.INSTANCE.lookupRules(container).repeated())) {
      throw new IllegalArgumentException(
          "@%s cannot hold @%s: it has no member %s[] value(). The annotation comes first, then its container"
              .formatted(container.getName(), annotation.getName(), annotation.getSimpleName()));
    }
    return withLegacyContainer(annotation.getName(), container.getName());
  }

  /**
   * As {@link #withLegacyContainer(Class, Class)}, by binary name, for types that are not loaded.
   */
  public Search withLegacyContainer(String annotation, String container) {
    Map<String, String> pairs = new HashMap<>(options.legacyPairs());
    pairs.put(container, annotation);
    return new Search(
        new SearchOptions(
            options.metaAnnotations(),
            options.hierarchy(),
            options.enclosingElements(),
            options.legacyContainers(),
            Map.copyOf(pairs)));
  }

  /** Tells whether {@link #withMetaAnnotations} is in force. */
  public boolean followsMetaAnnotations() {
    return options.metaAnnotations();
  }

  /** Tells whether {@link #withHierarchy} is in force. */
  public boolean followsHierarchy() {
    return options.hierarchy();
  }

  /** Tells whether {@link #withEnclosingElements} is in force. */
  public boolean followsEnclosingElements() {
    return options.enclosingElements();
  }

  /** Tells whether {@link #withLegacyContainers} is in force. */
  public boolean opensLegacyContainers() {
    return options.legacyContainers();
  }

  /** Returns, for each container that was named, the annotation it holds; both by binary name. */
  public Map<String, String> namedContainers() {
    return options.legacyPairs();
  }

  /**
   * Returns all annotations of a type that this search finds on an element.
   *
   * @throws IllegalStateException if two aliases are set to different values or have different
   *     defaults, or an alias names itself, no member or one of another type
   * @throws NoClassDefFoundError if a class that must be searched names a missing class, and its
   *     loader does not offer its class file
   * @throws AnnotationFormatError if a container that must be opened has no readable {@code value}
   */
  public <A extends Annotation> List<A> findAll(AnnotatedElement element, Class<A> type) {
    return SearchCache.findAll(element, type, options);
  }

  /** Returns the first of {@link #findAll}. */
  public <A extends Annotation> Optional<A> findFirst(AnnotatedElement element, Class<A> type) {
    List<A> all = findAll(element, type);
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(0));
  }

  /**
   * Returns the only one of {@link #findAll}, if there is any. Equal annotations on different
   * elements count as one, since generated overrides, such as those of mocks, copy them.
   *
   * @throws IllegalStateException if there are several
   */
  public <A extends Annotation> Optional<A> findOne(AnnotatedElement element, Class<A> type) {
    List<A> all = findAll(element, type);
    if (all.size() > 1 && !areCopies(SearchCache.explain(element, type, options))) {
      throw new IllegalStateException(
          "Expected at most one @%s on %s, but found %s: %s"
              .formatted(type.getName(), element, all.size(), all));
    }
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(0));
  }

  private static boolean areCopies(List<SearchMatch<AnnotatedElement, Annotation>> matches) {
    ValueEquality<?, ?> equality = new ValueEquality<>(ReflectionAnnotationModel.INSTANCE);
    Set<AnnotatedElement> origins = new HashSet<>();
    for (SearchMatch<AnnotatedElement, Annotation> match : matches) {
      if (!origins.add(match.origin())
          || !equality.equal(match.annotation(), matches.get(0).annotation())) {
        return false;
      }
    }
    return !matches.isEmpty();
  }

  /** Returns the annotations of {@link #findAll}, each with the path to it. */
  public <A extends Annotation> List<Hit<A>> explain(AnnotatedElement element, Class<A> type) {
    return SearchCache.explain(element, type, options).stream()
        .map(match -> new Hit<>(type.cast(match.annotation()), match.origin(), match.path()))
        .toList();
  }

  /**
   * Returns the fields of a class on which this search finds an annotation, by name. With the
   * hierarchy, those of its supertypes follow, nearest type first. Synthetic ones are left out.
   *
   * @throws NoClassDefFoundError if reflection cannot make the members, because one names a missing
   *     class
   */
  public List<Field> fields(Class<?> type, Class<? extends Annotation> annotation) {
    return new AnnotatedMembers(type, annotation, options).fields();
  }

  /**
   * As {@link #fields}, for methods; overloads are in order of their parameter types. An overridden
   * method is left out, and the one that overrides it is listed in its own place. If a superclass
   * implements an interface's method without knowing the interface, and only the interface has the
   * annotation, the interface's method is listed. Static methods of superinterfaces are left out.
   *
   * <p>A proxy's copy of a bridge method is left out too. Invoking an interface's method runs the
   * implementation.
   */
  public List<Method> methods(Class<?> type, Class<? extends Annotation> annotation) {
    return new AnnotatedMembers(type, annotation, options).methods();
  }

  /** As {@link #methods}, for the class's own constructors. */
  public List<Constructor<?>> constructors(Class<?> type, Class<? extends Annotation> annotation) {
    return new AnnotatedMembers(type, annotation, options).constructors();
  }

  /** Two searches are equal if they follow the same rules. */
  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof Search search && options.equals(search.options);
  }

  @Override
  public int hashCode() {
    return options.hashCode();
  }

  /** Returns the calls that make this search. */
  @Override
  public String toString() {
    StringBuilder calls =
        new StringBuilder("Search.standard()")
            .append(options.metaAnnotations() ? ".withMetaAnnotations()" : "")
            .append(options.hierarchy() ? ".withHierarchy()" : "")
            .append(options.enclosingElements() ? ".withEnclosingElements()" : "")
            .append(options.legacyContainers() ? ".withLegacyContainers()" : "");
    new TreeMap<>(options.legacyPairs())
        .forEach(
            (container, annotation) ->
                calls.append(
                    ".withLegacyContainer(\"%s\", \"%s\")".formatted(annotation, container)));
    return calls.toString();
  }
}
