package dev.postil.index.search;

import static dev.postil.index.IndexedElement.Kind.CLASS;
import static dev.postil.index.IndexedElement.Kind.METHOD;
import static dev.postil.index.search.Fixture.META;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.core.annotation.MergedAnnotations.SearchStrategy.TYPE_HIERARCHY;

import dev.postil.Hit;
import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.IndexedElement;
import dev.postil.index.Use;
import java.io.File;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;

/**
 * Holds deep searches to Spring's on Spring's own classes and methods. Hits are compared as sets,
 * because order and diamonds differ, as {@link SpringDifferencesTest} shows.
 */
class SpringJarsTest {
  private static final Search DEEP = META.withHierarchy();
  private static final ClassLoader LOADER = SpringJarsTest.class.getClassLoader();

  /** An annotation with its merged values, found on one element and written on another. */
  private record Found(String element, String origin, String annotation) {}

  private static final Map<String, AnnotatedElement> elements = new HashMap<>();
  private static final Set<Class<? extends Annotation>> types = new HashSet<>();
  private static final Set<Found> springs = new HashSet<>();
  private static AnnotationIndex index;

  @BeforeAll
  static void askSpring() {
    IndexBuilder scan = AnnotationIndex.builder().inPackages("org.springframework");
    String classPath = System.getProperty("java.class.path");
    Stream.of(classPath.split(File.pathSeparator, -1))
        .map(Path::of)
        .filter(jar -> jar.getFileName().toString().startsWith("spring-"))
        .forEach(scan::add);
    index = scan.addForLookUp(classPath).scan().runtimeView();
    for (IndexedElement type : index.classes()) {
      withItsMethods(type.id()).forEach(SpringJarsTest::askSpringAbout);
    }
    assertThat(types).hasSizeGreaterThan(20);
    assertThat(springs).hasSizeGreaterThan(1000).anyMatch(hit -> !hit.origin.equals(hit.element));
  }

  @Test
  void reflectionFindsWhatSpringFinds() {
    Set<Found> found = new HashSet<>();
    Set<String> annotated = new HashSet<>();
    springs.forEach(hit -> annotated.add(hit.element()));
    for (String id : annotated) {
      for (Class<? extends Annotation> type : types) {
        for (Hit<?> hit : DEEP.explain(elements.get(id), type)) {
          found.add(
              new Found(id, LiveElements.id(hit.origin()), Fixture.toSource(hit.annotation())));
        }
      }
    }
    assertSameAsSprings(found);
  }

  @Test
  void theIndexFindsWhatSpringFinds() {
    Set<Found> found = new HashSet<>();
    for (Class<? extends Annotation> type : types) {
      for (Use use : index.query(type).with(DEEP).onKinds(CLASS, METHOD).uses()) {
        if (elements.containsKey(use.element().id())) {
          found.add(new Found(use.element().id(), use.origin().id(), use.annotation().toString()));
        }
      }
    }
    assertSameAsSprings(found);
  }

  private static void assertSameAsSprings(Set<Found> found) {
    assertThat(springs.stream().filter(hit -> !found.contains(hit))).as("only Spring").isEmpty();
    assertThat(found.stream().filter(hit -> !springs.contains(hit))).as("only Postil").isEmpty();
  }

  private static void askSpringAbout(AnnotatedElement element) {
    String id = LiveElements.id(element);
    elements.put(id, element);
    for (MergedAnnotation<Annotation> hit : MergedAnnotations.from(element, TYPE_HIERARCHY)) {
      AnnotatedElement origin = (AnnotatedElement) hit.getSource();
      types.add(hit.getType());
      springs.add(new Found(id, LiveElements.id(origin), Fixture.toSource(hit.synthesize())));
    }
  }

  /** Nothing for a class that needs one of Spring's optional dependencies, also in a supertype. */
  private static List<AnnotatedElement> withItsMethods(String name) {
    try {
      Class<?> type = Class.forName(name, false, LOADER);
      linkMethods(type);
      List<AnnotatedElement> all = new ArrayList<>(List.of(type));
      Stream.of(type.getDeclaredMethods()).filter(method -> !method.isBridge()).forEach(all::add);
      return all;
    } catch (ClassNotFoundException | LinkageError e) {
      return List.of();
    }
  }

  private static void linkMethods(Class<?> type) {
    var unused = type.getDeclaredMethods();
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .forEach(SpringJarsTest::linkMethods);
  }
}
