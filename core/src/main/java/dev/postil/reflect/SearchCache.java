package dev.postil.reflect;

import static java.util.Objects.requireNonNull;

import dev.postil.cache.ClassCache;
import dev.postil.search.AnnotationFinder;
import dev.postil.search.Match;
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

/** Searches live elements, and remembers each answer for as long as the element's class lives. */
public final class SearchCache {
  private static final ClassCache<OfClass> CACHE = new ClassCache<>(type -> new OfClass());

  private SearchCache() {}

  /** The answers about one element: a list that only grows, read without a lock. */
  private static class Memo {
    volatile @Nullable Answer newest;
  }

  private static final class OfClass extends Memo {
    final Map<AnnotatedElement, Memo> members = new ConcurrentHashMap<>();
  }

  private record Answer(
      Class<?> type, SearchOptions rules, List<?> annotations, @Nullable Answer older) {}

  /** Returns the annotations that {@code rules} find, as an unmodifiable list. */
  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // An answer is stored under its own type.
  public static <A extends Annotation> List<A> findAll(
      AnnotatedElement element, Class<A> type, SearchOptions rules) {
    Memo memo = element instanceof Class<?> self ? CACHE.get(self) : memoOfMember(element);
    if (memo != null) {
      for (Answer answer = memo.newest; answer != null; answer = answer.older()) {
        if (answer.type() == type && (answer.rules() == rules || answer.rules().equals(rules))) {
          return (List<A>) answer.annotations();
        }
      }
    }
    return findAndRemember(element, type, rules, memo);
  }

  /** Returns each hit with the way to it. */
  public static List<Match<AnnotatedElement, Annotation>> explain(
      AnnotatedElement element, Class<? extends Annotation> type, SearchOptions rules) {
    return finder(type, rules).find(requireNonNull(element, "element"));
  }

  static AnnotationFinder<AnnotatedElement, Annotation> finder(
      Class<? extends Annotation> type, SearchOptions rules) {
    if (!type.isAnnotation()) {
      throw new IllegalArgumentException(type.getName() + " is not an annotation interface");
    }
    return new AnnotationFinder<>(ReflectionAnnotationModel.INSTANCE, rules, type);
  }

  private static <A extends Annotation> List<A> findAndRemember(
      AnnotatedElement element, Class<A> type, SearchOptions rules, @Nullable Memo memo) {
    if (memo == null && rules.equals(SearchOptions.STANDARD)) {
      // An element of another make knows best what it inherits.
      return List.of(element.getAnnotationsByType(type));
    }
    List<A> found = new ArrayList<>();
    for (Match<AnnotatedElement, Annotation> hit : explain(element, type, rules)) {
      found.add(type.cast(hit.annotation()));
    }
    List<A> annotations = List.copyOf(found);
    // An answer names the annotation's type, and must not keep that type's loader alive.
    ClassLoader owner = memo == null ? null : requireNonNull(classOf(element)).getClassLoader();
    if (memo != null
        && (ClassCache.outlives(type.getClassLoader(), owner)
            || ClassCache.outlives(type.getClassLoader(), ClassLoader.getSystemClassLoader()))) {
      // A race loses an answer at worst, which is then found again.
      memo.newest = new Answer(type, rules, annotations, memo.newest);
    }
    return annotations;
  }

  private static @Nullable Memo memoOfMember(AnnotatedElement element) {
    Class<?> owner = classOf(element);
    if (owner == null) {
      return null;
    }
    Map<AnnotatedElement, Memo> members = CACHE.get(owner).members;
    Memo memo = members.get(element);
    return memo != null ? memo : members.computeIfAbsent(element, key -> new Memo());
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
