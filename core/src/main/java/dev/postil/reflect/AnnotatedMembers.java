package dev.postil.reflect;

import static java.util.stream.Collectors.groupingBy;

import dev.postil.search.AnnotationFinder;
import dev.postil.search.Hierarchy;
import dev.postil.search.SearchOptions;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists the members of a class on which a search finds an annotation. */
public final class AnnotatedMembers {
  private static final ReflectionAnnotationModel MODEL = ReflectionAnnotationModel.INSTANCE;

  /** Reflection's own order can change from one run to the next. */
  private static final Comparator<Member> STABLE_ORDER =
      Comparator.comparing(Member::getName).thenComparing(AnnotatedMembers::signature);

  private final Class<?> type;
  private final AnnotationFinder<AnnotatedElement, Annotation> finder;
  private final Hierarchy<AnnotatedElement> hierarchy = new Hierarchy<>(MODEL);
  private final List<AnnotatedElement> classes;

  public AnnotatedMembers(
      Class<?> type, Class<? extends Annotation> annotation, SearchOptions options) {
    this.type = type;
    this.finder = SearchCache.finder(annotation, options);
    this.classes = options.hierarchy() ? hierarchy.of(type) : List.of(type);
  }

  public List<Field> fields() {
    return classes.stream()
        .flatMap(each -> annotated("fields", (Class<?>) each, Class::getDeclaredFields).stream())
        .toList();
  }

  public List<Constructor<?>> constructors() {
    return annotated("constructors", type, Class::getDeclaredConstructors);
  }

  private <M extends Member & AnnotatedElement> List<M> annotated(
      String part, Class<?> owner, Function<Class<?>, M[]> members) {
    return Stream.of(declared(part, owner, members))
        .filter(member -> !member.isSynthetic() && isAnnotated(member))
        .sorted(STABLE_ORDER)
        .toList();
  }

  private static <M> M[] declared(String part, Class<?> owner, Function<Class<?>, M[]> members) {
    try {
      return members.apply(owner);
    } catch (NoClassDefFoundError missing) {
      throw ClassFileFallback.cannotSearch(part, owner, missing);
    }
  }

  /** Each virtual method once, as the nearest declaration on which the search finds anything. */
  public List<Method> methods() {
    List<AnnotatedElement> annotated =
        classes.stream().flatMap(each -> annotatedMethods((Class<?>) each)).toList();
    Map<String, List<AnnotatedElement>> byName =
        annotated.stream().collect(groupingBy(MODEL::name));
    Set<AnnotatedElement> duplicates =
        classes.size() > 1 ? overridden(byName.keySet()) : new HashSet<>();
    for (List<AnnotatedElement> sameName : byName.values()) {
      List<AnnotatedElement> nearest =
          sameName.stream().filter(method -> !duplicates.contains(method)).toList();
      nearest.stream().filter(method -> isDuplicate(method, nearest)).forEach(duplicates::add);
    }
    return annotated.stream()
        .filter(method -> !duplicates.contains(method))
        .map(AnnotatedMembers::toMethod)
        .toList();
  }

  private Stream<AnnotatedElement> annotatedMethods(Class<?> owner) {
    return declaredMethods(owner)
        .filter(this::isAnnotated)
        .sorted(Comparator.comparing(Member.class::cast, STABLE_ORDER));
  }

  private Stream<AnnotatedElement> declaredMethods(Class<?> owner) {
    boolean superinterface = owner.isInterface() && !owner.equals(type);
    // Some of Kotlin's bridges are not marked as synthetic.
    return MODEL.methods(owner).stream()
        .filter(method -> !((Member) method).isSynthetic() && !MODEL.isBridge(method))
        .filter(method -> !(superinterface && Modifier.isStatic(MODEL.modifiers(method))));
  }

  /**
   * The methods of these names that another one overrides. Two methods of one class override the
   * same method only if one is a bridge without the flag, as in a proxy. That one counts too.
   */
  private Set<AnnotatedElement> overridden(Set<String> names) {
    Set<AnnotatedElement> overridden = new HashSet<>();
    for (AnnotatedElement owner : classes) {
      Map<AnnotatedElement, AnnotatedElement> overriders = new HashMap<>();
      for (AnnotatedElement method :
          declaredMethods((Class<?>) owner)
              .filter(each -> names.contains(MODEL.name(each)) && !overridden.contains(each))
              .sorted(Comparator.comparing(Member.class::cast, STABLE_ORDER))
              .toList()) {
        for (AnnotatedElement above : hierarchy.of(method)) {
          AnnotatedElement other =
              above.equals(method) ? null : overriders.putIfAbsent(above, method);
          if (other != null && isMoreSpecific(method, other)) {
            overridden.add(other);
            overriders.put(above, method);
          } else if (other != null) {
            overridden.add(method);
          }
        }
      }
      overridden.addAll(overriders.keySet());
    }
    return overridden;
  }

  private static boolean isMoreSpecific(AnnotatedElement method, AnnotatedElement other) {
    if (!(method instanceof Method specific && other instanceof Method general)) {
      return false;
    }
    return general.getReturnType().isAssignableFrom(specific.getReturnType())
        && IntStream.range(0, specific.getParameterCount())
            .allMatch(
                i ->
                    general.getParameterTypes()[i].isAssignableFrom(
                        specific.getParameterTypes()[i]));
  }

  /**
   * Unrelated supertypes can declare the same method. An interface's declaration is then a
   * duplicate of a class's, or of a nearer interface's.
   */
  private boolean isDuplicate(AnnotatedElement method, List<AnnotatedElement> sameName) {
    if (classes.size() == 1 || !isInInterface(method)) {
      return false;
    }
    boolean nearer = true;
    for (AnnotatedElement other : sameName) {
      nearer &= !other.equals(method);
      if ((nearer || !isInInterface(other)) && hierarchy.implementsIn(type, other, method)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInInterface(AnnotatedElement method) {
    return ((Member) method).getDeclaringClass().isInterface();
  }

  private boolean isAnnotated(AnnotatedElement member) {
    return !finder.find(member).isEmpty();
  }

  /** For a method that was read from its class file, asks reflection again and so throws. */
  private static Method toMethod(AnnotatedElement method) {
    if (method instanceof ClassFileMethod read) {
      declared("methods", read.owner(), Class::getDeclaredMethods);
    }
    return (Method) method;
  }

  private static String signature(Member member) {
    return member instanceof Field
        ? member.toString()
        : String.join(",", MODEL.erasedParameters((AnnotatedElement) member)) + " " + member;
  }
}
