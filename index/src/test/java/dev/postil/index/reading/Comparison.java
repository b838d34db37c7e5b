package dev.postil.index.reading;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.IndexedElement;
import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.PackageInfo;
import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.annotation.AnnotationFormatError;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Holds the run-time view of an index against reflection, on every element that reflection can
 * answer for: its values by name, and the real instances and elements that it makes.
 */
final class Comparison {
  private final AnnotationIndex index;
  private final ClassLoader loader;
  private final List<String> differences = new ArrayList<>();
  private final Map<Kind, Integer> annotated = new EnumMap<>(Kind.class);
  private final List<String> unanswered = new ArrayList<>();

  private Comparison(AnnotationIndex index, ClassLoader loader) {
    this.loader = loader;
    this.index = index.runtimeView();
  }

  /** Compares the classes of these paths, loaded apart from the tests. */
  static Comparison of(Path... paths) throws IOException {
    try (URLClassLoader loader = Jars.loader(List.of(paths))) {
      return of(AnnotationIndex.scan(List.of(paths)), loader);
    }
  }

  /** Compares a folder whose classes need Kotlin's or Groovy's library. */
  static Comparison withRuntimes(Path classes) throws IOException {
    Path kotlinJar = Jars.locationOf(kotlin.Unit.class);
    Path groovyJar = Jars.locationOf(groovy.lang.Closure.class);
    try (URLClassLoader loader = Jars.loader(List.of(classes, kotlinJar, groovyJar))) {
      return of(
          AnnotationIndex.builder()
              .add(classes)
              .addForLookUp(kotlinJar)
              .addForLookUp(groovyJar)
              .scan(),
          loader);
    }
  }

  static Comparison of(AnnotationIndex index, ClassLoader loader) {
    Comparison comparison = new Comparison(index, loader);
    for (IndexedElement type : comparison.index.classes()) {
      comparison.ifAnswered(
          type, () -> comparison.type(type, Class.forName(type.id(), false, loader)));
    }
    for (PackageInfo<IndexedAnnotation> each : comparison.index.packages()) {
      for (IndexedElement info :
          comparison.index.element(Kind.PACKAGE, each.name()).stream().toList()) {
        comparison.ifAnswered(
            info,
            () ->
                comparison.element(
                    info,
                    Class.forName(each.name() + ".package-info", false, loader).getPackage()));
      }
    }
    comparison.queries();
    return comparison;
  }

  /** A query reaches an element without decoding its class, and must find what a walk finds. */
  private void queries() {
    Map<String, List<List<Object>>> walked = new HashMap<>();
    for (IndexedElement element : index.annotatedElements().toList()) {
      for (IndexedAnnotation annotation : element.declaredAnnotations()) {
        walked
            .computeIfAbsent(annotation.type(), type -> new ArrayList<>())
            .add(List.of(element, annotation, element.declaredAnnotations()));
      }
    }
    for (String type : index.annotationTypes()) {
      List<List<Object>> found =
          index.uses(type).stream()
              .filter(use -> use.path().isEmpty() && use.origin().equals(use.element()))
              .map(
                  use ->
                      List.of(use.element(), use.annotation(), use.element().declaredAnnotations()))
              .toList();
      if (!found.equals(walked.getOrDefault(type, List.of()))) {
        differences.add("the uses of " + type + " are not those on the elements");
      }
    }
  }

  /** Compares these modules too. */
  Comparison and(Collection<Module> modules) {
    for (Module module : modules) {
      element(index.element(Kind.MODULE, module.getName()).orElseThrow(), module);
    }
    return this;
  }

  /** Fails on any difference, or if for one of these kinds no annotated element was compared. */
  Comparison agreesOn(Kind... kinds) {
    assertThat(differences.subList(0, Math.min(20, differences.size())))
        .as("%d differences", differences.size())
        .isEmpty();
    assertThat(annotated).isNotEmpty().containsKeys(kinds);
    return this;
  }

  /** How many annotated elements of a kind were compared. */
  int count(Kind kind) {
    return annotated.getOrDefault(kind, 0);
  }

  /** The elements on which reflection threw, each with what it threw. */
  List<String> unanswered() {
    return unanswered;
  }

  private void type(IndexedElement type, Class<?> live) {
    // The JVM's shared archive holds its own versions of these.
    if (!type.id().endsWith("$Holder")) {
      same(type, "modifiers", live.getModifiers(), type.modifiers());
    }
    same(
        type,
        "superclass",
        Optional.ofNullable(live.getSuperclass()).map(Class::getName),
        type.superclass());
    same(
        type,
        "interfaces",
        Stream.of(live.getInterfaces()).map(Class::getName).toList(),
        type.interfaces());
    declaration(type, live);
    Map<String, IndexedElement> members = new HashMap<>();
    type.members().forEach(member -> members.put(member.toString(), member));
    liveMembers(live)
        .forEach(
            (name, member) -> {
              if (members.containsKey(name)) {
                member(members.get(name), member);
              } else if (!(member instanceof Member added && added.isSynthetic())) {
                // The JVM adds synthetic members to flight recorder events.
                differences.add(name + " is not in the index");
              }
            });
  }

  private static Map<String, AnnotatedElement> liveMembers(Class<?> type) {
    Map<String, AnnotatedElement> members = new TreeMap<>();
    String owner = type.getName() + "#";
    for (Field field : type.getDeclaredFields()) {
      members.put("field " + owner + field.getName(), field);
    }
    for (Method method : type.getDeclaredMethods()) {
      members.put(
          "method "
              + owner
              + method.getName()
              + parameters(method)
              + ":"
              + method.getReturnType().getTypeName(),
          method);
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      members.put("constructor " + owner + "<init>" + parameters(constructor), constructor);
    }
    for (RecordComponent part :
        type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
      members.put("record-component " + owner + part.getName(), part);
    }
    return members;
  }

  private static String parameters(Executable method) {
    return Stream.of(method.getParameterTypes())
        .map(Class::getTypeName)
        .collect(joining(",", "(", ")"));
  }

  private void member(IndexedElement member, AnnotatedElement live) {
    declaration(member, live);
    if (live instanceof Executable method) {
      List<IndexedElement> parameters = member.parameters();
      ifAnswered(
          member,
          () -> {
            // A short table means that the JDK could not tell which parameter an annotation is on.
            boolean aligned = method.getParameterAnnotations().length == parameters.size();
            for (int i = 0; i < parameters.size(); i++) {
              if (aligned) {
                element(parameters.get(i), method.getParameters()[i]);
              }
              if (placesParameterTypes(method)) {
                typeUses(parameters.get(i), method.getParameters()[i]);
              }
            }
          });
    }
  }

  /**
   * The JDK gives the type annotations of an enum's or a local class's constructor to the wrong
   * parameters, and can lose those in an inner class's type arguments. {@link AddedParameterTest}
   * holds these to the source instead.
   */
  private static boolean placesParameterTypes(Executable method) {
    Class<?> owner = method.getDeclaringClass();
    return method instanceof Method
        || owner.isRecord()
        || (!Enum.class.isAssignableFrom(owner)
            && !owner.isLocalClass()
            && !owner.isAnonymousClass()
            && (!owner.isMemberClass()
                || Modifier.isStatic(owner.getModifiers())
                || Arrays.equals(method.getGenericParameterTypes(), method.getParameterTypes())));
  }

  private void declaration(IndexedElement element, AnnotatedElement live) {
    ifAnswered(element, () -> element(element, live));
    ifAnswered(element, () -> typeUses(element, live));
  }

  private void typeUses(IndexedElement declaration, AnnotatedElement live) {
    Map<String, AnnotatedElement> positions = TypePositions.of(live);
    List<IndexedElement> uses = declaration.typeUses();
    same(
        declaration,
        "positions",
        List.copyOf(positions.keySet()),
        uses.stream().map(IndexedElement::name).sorted().toList());
    for (IndexedElement use : uses) {
      if (positions.containsKey(use.name())) {
        element(use, positions.get(use.name()));
      }
    }
  }

  private void element(IndexedElement element, AnnotatedElement live) {
    Annotation[] present = live.getAnnotations();
    same(
        element,
        "getAnnotations",
        Described.live(present),
        Described.indexed(element.annotations()));
    if (present.length == 0) {
      return;
    }
    annotated.merge(element.kind(), 1, Integer::sum);
    same(
        element,
        "getDeclaredAnnotations",
        Described.live(live.getDeclaredAnnotations()),
        Described.indexed(element.declaredAnnotations()));
    for (Class<? extends Annotation> type : typesIn(present)) {
      same(
          element,
          "getAnnotationsByType",
          Described.live(live.getAnnotationsByType(type)),
          Described.indexed(element.findAll(type.getName())));
    }
    unloaded(element, live, present);
    if (element.kind() != Kind.TYPE_USE) {
      same(
          element,
          "element(id)",
          Optional.of(element),
          index.element(element.kind(), element.id()));
    }
  }

  private void unloaded(IndexedElement element, AnnotatedElement live, Annotation[] present) {
    AnnotatedElement unloaded = element.toAnnotatedElement(loader);
    Set<Class<? extends Annotation>> types = typesIn(present);
    types.add(Override.class); // One that is absent.
    for (Question question : Question.values()) {
      for (Class<? extends Annotation> type :
          question.takesType() ? types : Set.of(Override.class)) {
        same(
            element,
            question.name(),
            question.ask(live, type),
            orFailure(() -> question.ask(unloaded, type)));
      }
    }
    for (IndexedAnnotation annotation : element.annotations()) {
      // An instance with a broken member equals only itself.
      if (!annotation.toString().contains("Exception */")) {
        same(element, "equals", true, orFailure(() -> isOneOf(present, annotation)));
      }
    }
  }

  private boolean isOneOf(Annotation[] jdks, IndexedAnnotation annotation) {
    Annotation made = annotation.toAnnotation(loader);
    return Stream.of(jdks)
        .anyMatch(jdk -> made.equals(jdk) && jdk.equals(made) && jdk.hashCode() == made.hashCode());
  }

  /** Keeps a failure of Postil's from passing for one of the JDK's. */
  private static Object orFailure(Supplier<Object> answer) {
    try {
      return answer.get();
    } catch (RuntimeException | LinkageError | AnnotationFormatError e) {
      return e;
    }
  }

  /** The types of these annotations, and those that they could be containers of. */
  private static Set<Class<? extends Annotation>> typesIn(Annotation[] annotations) {
    Set<Class<? extends Annotation>> types = new LinkedHashSet<>();
    for (Annotation annotation : annotations) {
      types.add(annotation.annotationType());
      for (Method member : annotation.annotationType().getDeclaredMethods()) {
        if (Annotation[].class.isAssignableFrom(member.getReturnType())) {
          types.add(member.getReturnType().getComponentType().asSubclass(Annotation.class));
        }
      }
    }
    return types;
  }

  private void same(IndexedElement element, String question, Object jdk, Object postil) {
    if (!jdk.equals(postil)) {
      differences.add(
          element + " " + question + "\n  JDK:    " + jdk + "\n  Postil: " + postil + "\n");
    }
  }

  private interface Step {
    void run() throws ClassNotFoundException;
  }

  /** Only what the JDK alone throws is caught, so that a failure of the index fails the test. */
  private void ifAnswered(IndexedElement element, Step step) {
    try {
      step.run();
    } catch (ClassNotFoundException
        | LinkageError
        | TypeNotPresentException
        | AnnotationFormatError
        | MalformedParameterizedTypeException e) {
      unanswered.add(element + ": " + e);
    }
  }
}
