package dev.postil.reflect;

import static java.util.stream.Collectors.joining;

import dev.postil.search.AnnotationFinder;
import dev.postil.search.Hierarchy;
import dev.postil.search.SearchOptions;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Lists the members of a class on which a search finds an annotation. */
public final class AnnotatedMembers {
  /** Reflection's own order can change from one run to the next. */
  static final Comparator<Member> STABLE_ORDER =
      Comparator.comparing(Member::getName).thenComparing(AnnotatedMembers::signature);

  private final Class<?> type;
  private final AnnotationFinder<AnnotatedElement, Annotation> finder;
  private final Hierarchy<AnnotatedElement> hierarchy =
      new Hierarchy<>(ReflectionAnnotationModel.INSTANCE);
  private final List<AnnotatedElement> classes;

  public AnnotatedMembers(
      Class<?> type, Class<? extends Annotation> annotation, SearchOptions options) {
    this.type = type;
    this.finder = SearchCache.finder(annotation, options);
    this.classes = options.hierarchy() ? hierarchy.of(type) : List.of(type);
  }

  public List<Field> fields() {
    return declared(Class::getDeclaredFields).stream().filter(this::isAnnotated).toList();
  }

  public List<Constructor<?>> constructors() {
    return Arrays.<Constructor<?>>stream(type.getDeclaredConstructors())
        .filter(constructor -> !constructor.isSynthetic() && isAnnotated(constructor))
        .sorted(STABLE_ORDER)
        .toList();
  }

  /** Each virtual method once, as the nearest declaration on which the search finds anything. */
  public List<Method> methods() {
    // Some of Kotlin's bridges are not marked as synthetic.
    List<Method> all =
        declared(Class::getDeclaredMethods).stream()
            .filter(method -> !method.isBridge() && !isStaticInSuperinterface(method))
            .toList();
    Set<AnnotatedElement> overridden = new HashSet<>();
    if (classes.size() > 1) {
      for (Method method : all) {
        hierarchy.of(method).stream()
            .filter(other -> !other.equals(method))
            .forEach(overridden::add);
      }
    }
    List<Method> annotated =
        all.stream().filter(method -> !overridden.contains(method) && isAnnotated(method)).toList();
    return annotated.stream().filter(method -> !isDuplicate(method, annotated)).toList();
  }

  private boolean isStaticInSuperinterface(Method method) {
    Class<?> owner = method.getDeclaringClass();
    return Modifier.isStatic(method.getModifiers()) && owner.isInterface() && !owner.equals(type);
  }

  /**
   * Unrelated supertypes can declare the same method. An interface's declaration is then a
   * duplicate of a class's, or of a nearer interface's.
   */
  private boolean isDuplicate(Method method, List<Method> annotated) {
    if (!method.getDeclaringClass().isInterface()) {
      return false;
    }
    boolean nearer = true;
    for (Method other : annotated) {
      nearer &= !other.equals(method);
      if ((nearer || !other.getDeclaringClass().isInterface())
          && hierarchy.implementsIn(type, other, method)) {
        return true;
      }
    }
    return false;
  }

  private <M extends Member> List<M> declared(Function<Class<?>, M[]> members) {
    return classes.stream()
        .flatMap(each -> Arrays.stream(members.apply((Class<?>) each)).sorted(STABLE_ORDER))
        .filter(member -> !member.isSynthetic())
        .toList();
  }

  private boolean isAnnotated(AnnotatedElement member) {
    return !finder.find(member).isEmpty();
  }

  private static String signature(Member member) {
    return member instanceof Executable executable
        ? Arrays.stream(executable.getParameterTypes())
                .map(Class::getTypeName)
                .collect(joining(","))
            + " "
            + member
        : member.toString();
  }
}
