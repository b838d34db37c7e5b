package dev.postil.index.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.postil.Annotations;
import dev.postil.Hit;
import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.IndexedElement;
import dev.postil.index.Query;
import dev.postil.index.Use;
import dev.postil.index.testing.Jars;
import dev.postil.instance.AnnotationInstances;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Parameter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A {@link Program}, loaded and indexed. Whatever a test asks of one element is asked of every
 * element in the package {@code app}, through reflection and through each kind of index, and all
 * must agree. Annotation types are named by their simple name in the package {@code lib}.
 */
final class Fixture {
  static final Search STANDARD = Search.standard();
  static final Search META = STANDARD.withMetaAnnotations();
  static final Search HIERARCHY = STANDARD.withHierarchy();
  static final Search LEGACY = STANDARD.withLegacyContainers();

  static final Search ENCLOSING = STANDARD.withEnclosingElements();

  private static final String LEAN = "annotated members only";

  private final String appPackage;
  private final ClassLoader loader;
  private final AnnotationIndex index;
  private final Map<String, AnnotationIndex> indexes = new LinkedHashMap<>();
  private final List<AnnotatedElement> elements = new ArrayList<>();
  private final Set<List<Object>> compared = new HashSet<>();

  /** Compiles a program that also uses the jars of these classes. */
  static Fixture of(Path temp, String program, Class<?>... libraries) throws Exception {
    return new Fixture(Program.compile(temp.resolve("classes"), program), libraries);
  }

  Fixture(Path classes, Class<?>... libraries) throws Exception {
    this(classes, "app", libraries);
  }

  /** For classes on the tests' own class path, which cannot share the name {@code app}. */
  Fixture(Path classes, String appPackage, Class<?>... libraries) throws Exception {
    this.appPackage = appPackage;
    loader = Program.loader(classes);
    Map<String, byte[]> app = Jars.entries(classes);
    app.keySet().removeIf(name -> !name.startsWith(appPackage.replace('.', '/') + "/"));
    Path jar = Files.write(classes.resolveSibling("app.jar"), Jars.zip(app));
    Function<Path, IndexBuilder> scan =
        path -> {
          IndexBuilder builder = Program.scan(path);
          Stream.of(libraries).map(Jars::locationOf).forEach(builder::addForLookUp);
          return builder;
        };
    index = scan.apply(classes).scan();
    indexes.put("whole", index);
    indexes.put("run-time view", index.runtimeView());
    indexes.put("one package", scan.apply(classes).inPackages(appPackage).scan());
    indexes.put("look-up path", scan.apply(jar).addForLookUp(classes).scan());
    indexes.put(LEAN, scan.apply(classes).annotatedMembersOnly().scan());
    for (String file : app.keySet()) {
      if (!file.endsWith("-info.class")) {
        elements.addAll(LiveElements.of(load(file.replace(".class", "").replace('/', '.'))));
      }
    }
  }

  AnnotationIndex index() {
    return index;
  }

  ClassLoader loader() {
    return loader;
  }

  List<AnnotatedElement> elements() {
    return elements;
  }

  Class<?> load(String name) {
    try {
      return loader.loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  Class<? extends Annotation> type(String name) {
    return load(name.contains(".") ? name : "lib." + name).asSubclass(Annotation.class);
  }

  /** The element with this id, written without packages and without a method's result. */
  AnnotatedElement live(String id) {
    return elements.stream()
        .filter(element -> shorten(LiveElements.id(element)).equals(id))
        .min(Comparator.comparing(LiveElements::isOfBridge))
        .orElseThrow(() -> new AssertionError("No element " + id));
  }

  IndexedElement indexed(String id) {
    return LiveElements.in(index, live(id));
  }

  /** The element through reflection, and as the index offers it to the same code. */
  List<AnnotatedElement> both(String id) {
    return List.of(live(id), indexed(id).toAnnotatedElement(loader));
  }

  /** What a search finds, with the members that were set. */
  List<String> findAll(Search search, String id, String annotation) {
    return uses(search, id, annotation).map(use -> use.annotation().toShortString()).toList();
  }

  /** One member of each hit. */
  List<Object> values(Search search, String id, String annotation, String member) {
    return uses(search, id, annotation).map(use -> use.annotation().value(member)).toList();
  }

  /** The way to each hit, such as {@code Shop > Service > @Component("shop")}. */
  List<String> explain(Search search, String id, String annotation) {
    return uses(search, id, annotation)
        .map(
            use -> {
              StringJoiner way = new StringJoiner(" > ").add(shorten(use.origin().id()));
              use.path().forEach(step -> way.add(shorten(step.type())));
              return way.add(use.annotation().toShortString()).toString();
            })
        .toList();
  }

  /** The annotations of an element as they were written. */
  List<String> list(String id) {
    List<String> expected = sources(Annotations.list(live(id)));
    assertThat(sources(Annotations.list(indexed(id).toAnnotatedElement(loader))))
        .isEqualTo(expected);
    indexes.forEach(
        (name, each) ->
            assertThat(LiveElements.in(each, live(id)).writtenAnnotations())
                .as(name)
                .map(Object::toString)
                .isEqualTo(expected));
    return indexed(id).writtenAnnotations().stream().map(IndexedAnnotation::toShortString).toList();
  }

  private Stream<Use> uses(Search search, String id, String annotation) {
    compare(search, annotation);
    return indexed(id).explain(type(annotation).getName(), search).stream();
  }

  /** Holds every way of searching to reflection's answers, and returns how many hits there are. */
  int compare(Search search, String annotation) {
    Class<? extends Annotation> type = type(annotation);
    Map<AnnotatedElement, List<String>> expected = new LinkedHashMap<>();
    for (AnnotatedElement element : elements) {
      expected.put(element, ways(search, element, type));
    }
    if (compared.add(List.of(search, type))) {
      expected.forEach((element, ways) -> compareLive(search, type, element, ways));
      indexes.forEach(
          (name, each) -> {
            if (name.equals(LEAN)
                && (search.followsHierarchy() || search.followsEnclosingElements())) {
              assertThatIllegalStateException()
                  .isThrownBy(() -> each.query(type).with(search).uses())
                  .withMessageContaining("annotatedMembersOnly()");
            } else {
              compareIndexed(name, search, type, expected);
            }
          });
    }
    return expected.values().stream().mapToInt(List::size).sum();
  }

  private void compareLive(
      Search search,
      Class<? extends Annotation> type,
      AnnotatedElement element,
      List<String> ways) {
    List<Annotation> found = List.copyOf(search.findAll(element, type));
    IndexedElement indexed = LiveElements.in(index, element);
    AnnotatedElement unloaded = indexed.toAnnotatedElement(loader);
    Supplier<String> what = () -> search + " for " + type + " on " + indexed;
    assertEquals(found, search.explain(element, type).stream().map(Hit::annotation).toList(), what);
    assertEquals(found, search.findAll(unloaded, type), what);
    assertEquals(ways, ways(search, unloaded, type), what);
    assertEquals(
        found,
        indexed.findAll(type.getName(), search).stream()
            .map(each -> each.toAnnotation(loader))
            .toList(),
        what);
    if (search.equals(STANDARD)) {
      List<Annotation> jdks = List.of(element.getAnnotationsByType(type));
      if (element instanceof Parameter) {
        // For these the JDK lets a hash map decide between a direct use and a container.
        assertThat(found).as(what).containsExactlyInAnyOrderElementsOf(jdks);
      } else {
        assertEquals(jdks, found, what);
      }
    }
  }

  private void compareIndexed(
      String name,
      Search search,
      Class<? extends Annotation> type,
      Map<AnnotatedElement, List<String>> expected) {
    AnnotationIndex each = indexes.get(name);
    Supplier<String> what = () -> name + ": " + search + " for " + type;
    Map<IndexedElement, List<String>> listed = new HashMap<>();
    expected.forEach(
        (element, ways) -> {
          if (name.equals(LEAN)
              && (ways.isEmpty()
                  || (each.element(LiveElements.id(element)).isEmpty()
                      && search.followsEnclosingElements()))) {
            return;
          }
          IndexedElement indexed = LiveElements.in(each, element);
          assertEquals(
              ways,
              indexed.explain(type.getName(), search).stream().map(Fixture::way).toList(),
              what);
          if (!ways.isEmpty()
              && !((search.followsHierarchy() || search.followsEnclosingElements())
                  && LiveElements.isOfBridge(element))) {
            listed.put(indexed, ways);
          }
        });

    Map<IndexedElement, List<String>> queried = new HashMap<>();
    Query query = each.query(type).with(search).inPackages(appPackage);
    List<Use> uses = query.uses();
    for (Use use : uses) {
      // The live elements are those of classes.
      if (!Set.of(
              IndexedElement.Kind.TYPE_USE, IndexedElement.Kind.PACKAGE, IndexedElement.Kind.MODULE)
          .contains(use.element().kind())) {
        queried.computeIfAbsent(use.element(), element -> new ArrayList<>()).add(way(use));
      }
    }
    assertThat(queried).as(what).containsExactlyInAnyOrderEntriesOf(listed);
    for (IndexedElement.Kind kind :
        List.of(IndexedElement.Kind.CLASS, IndexedElement.Kind.METHOD)) {
      assertThat(query.onKinds(kind).uses())
          .as(what)
          .isEqualTo(uses.stream().filter(use -> use.element().kind() == kind).toList());
    }
  }

  private static List<String> ways(
      Search search, AnnotatedElement element, Class<? extends Annotation> type) {
    return search.explain(element, type).stream()
        .map(
            hit -> LiveElements.id(hit.origin()) + sources(hit.path()) + toSource(hit.annotation()))
        .toList();
  }

  private static String way(Use use) {
    return use.origin().id() + use.path() + use.annotation();
  }

  private static List<String> sources(List<Annotation> annotations) {
    return annotations.stream().map(Fixture::toSource).toList();
  }

  static String shorten(String id) {
    return id.replaceAll("\\b([a-z]+\\.)+|:[^/]+", "");
  }

  /** Anyone's annotation in the one format of Postil's instances. */
  static String toSource(Annotation annotation) {
    return AnnotationInstances.lenient(
            annotation.annotationType(), AnnotationInstances.lenientValues(annotation))
        .toString();
  }
}
