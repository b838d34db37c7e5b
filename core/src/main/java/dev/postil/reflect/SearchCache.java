package dev.postil.reflect;

import static java.util.Objects.requireNonNull;

import dev.postil.cache.ClassCache;
import dev.postil.search.AnnotationFinder;
import dev.postil.search.SearchMatch;
import dev.postil.search.SearchOptions;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Searches live elements, and caches each result for as long as the element's class lives. */
public final class SearchCache {
  private static final ClassCache<ClassResults> CACHE =
      new ClassCache<>() {
        @Override
        protected ClassResults compute(Class<?> type) {
          return new ClassResults();
        }
      };

  private SearchCache() {}

  /**
   * The results for one element: a linked list that only grows, so that it is read without a lock.
   */
  private static class Results {
    volatile @Nullable Result newest;
  }

  private static final class ClassResults extends Results {
    final Map<AnnotatedElement, Results> members = new ConcurrentHashMap<>();
  }

  private record Result(
      Class<?> type, SearchOptions options, List<?> annotations, @Nullable Result older) {}

  /** Returns the annotations that a search finds, as an unmodifiable list. */
  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // A result is stored under its own type.
  public static <A extends Annotation> List<A> findAll(
      AnnotatedElement element, Class<A> type, SearchOptions options) {
    Results results = element instanceof Class<?> self ? CACHE.get(self) : resultsOfMember(element);
    if (results != null) {
      for (Result result = results.newest; result != null; result = result.older()) {
        if (result.type() == type
            && (result.options() == options || result.options().equals(options))) {
          return (List<A>) result.annotations();
        }
      }
    }
    return findAndCache(element, type, options, results);
  }

  /** Returns each match with the path to it. */
  public static List<SearchMatch<AnnotatedElement, Annotation>> explain(
      AnnotatedElement element, Class<? extends Annotation> type, SearchOptions options) {
    return finder(type, options).find(requireNonNull(element, "element"));
  }

  static AnnotationFinder<AnnotatedElement, Annotation> finder(
      Class<? extends Annotation> type, SearchOptions options) {
    if (!type.isAnnotation()) {
      throw new IllegalArgumentException(type.getName() + " is not an annotation interface");
    }
    return new AnnotationFinder<>(ReflectionAnnotationModel.INSTANCE, options, type);
  }

  private static <A extends Annotation> List<A> findAndCache(
      AnnotatedElement element, Class<A> type, SearchOptions options, @Nullable Results results) {
    if (results == null && options.equals(SearchOptions.STANDARD)) {
      // Another library's element may have its own rules of inheritance.
      return List.of(element.getAnnotationsByType(type));
    }
    List<A> matches = new ArrayList<>();
    for (SearchMatch<AnnotatedElement, Annotation> match : explain(element, type, options)) {
      matches.add(type.cast(match.annotation()));
    }
    List<A> annotations = List.copyOf(matches);
    // A result refers to the annotation's type, and must not keep that type's loader alive.
    ClassLoader owner = results == null ? null : requireNonNull(classOf(element)).getClassLoader();
    if (results != null
        && (ClassCache.outlives(type.getClassLoader(), owner)
            || ClassCache.outlives(type.getClassLoader(), ClassLoader.getSystemClassLoader()))) {
      // A race loses a result at worst, which is then found again.
      results.newest = new Result(type, options, annotations, results.newest);
    }
    return annotations;
  }

  private static @Nullable Results resultsOfMember(AnnotatedElement element) {
    Class<?> owner = classOf(element);
    if (owner == null) {
      return null;
    }
    Map<AnnotatedElement, Results> members = CACHE.get(owner).members;
    Results results = members.get(element);
    if (results == null) {
      members.putIfAbsent(element, new Results());
      results = members.get(element);
    }
    return results;
  }

  /** Null for an element that cannot be a key: record components, for one, have no equals. */
  private static @Nullable Class<?> classOf(AnnotatedElement element) {
    if (element instanceof Executable executable) {
      return executable.getDeclaringClass();
    }
    if (element instanceof Field field) {
      return field.getDeclaringClass();
    }
    if (element instanceof Parameter parameter) {
      return parameter.getDeclaringExecutable().getDeclaringClass();
    }
    return element instanceof Class<?> type ? type : null;
  }
}
