package dev.postil.check.lookups;

import dev.postil.check.code.Body;
import dev.postil.check.code.Callees;
import dev.postil.check.code.Flow;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.index.ClassName;
import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.StoredAnnotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the reflective look-ups of an annotation type in own code, through helpers too. */
public final class Lookups {
  private static final String S = "org.springframework.";

  /** The classes whose methods with "Annotat" in their names search by reflection. */
  private static final List<String> SEARCHERS =
      Names.join(
          List.of(
              "kotlin.reflect.KAnnotatedElement",
              "kotlin.reflect.full.KAnnotatedElements",
              "org.apache.commons.lang3.reflect.FieldUtils",
              "org.apache.commons.lang3.reflect.MethodUtils",
              "org.junit.platform.commons.support.AnnotationSupport",
              "org.junit.runner.Description",
              "org.junit.runners.model.Annotatable",
              "com.fasterxml.jackson.databind.introspect.Annotated",
              "com.fasterxml.jackson.databind.BeanProperty",
              "com.google.gson.FieldAttributes"),
          Names.in(
              S,
              "core.annotation.AnnotationUtils",
              "core.annotation.AnnotatedElementUtils",
              "core.annotation.AnnotatedMethod",
              "core.MethodParameter",
              "core.convert.TypeDescriptor",
              "web.method.HandlerMethod",
              "beans.factory.ListableBeanFactory"));

  /** The classes whose constructors take the annotation that they will search for. */
  private static final List<String> FILTERS =
      Names.in(
          S,
          "core.type.filter.AnnotationTypeFilter",
          "aop.support.annotation.AnnotationMatchingPointcut");

  /** The methods that compare their operands, or seek one among the items of another. */
  private static final Set<String> COMPARING =
      Set.of("equals", "areEqual", "isAssignableFrom", "contains", "containsKey", "get");

  private static final Map<String, Kind> KINDS =
      Map.of(
          "java.lang.Class", Kind.CLASS,
          "java.lang.reflect.Field", Kind.FIELD,
          "java.lang.reflect.Method", Kind.METHOD,
          "java.lang.reflect.Constructor", Kind.CONSTRUCTOR,
          "java.lang.reflect.Parameter", Kind.PARAMETER,
          "java.lang.reflect.RecordComponent", Kind.RECORD_COMPONENT,
          "org.apache.commons.lang3.reflect.FieldUtils", Kind.FIELD,
          "org.apache.commons.lang3.reflect.MethodUtils", Kind.METHOD);

  /** The look-ups of a type, and whether its literal also goes where it cannot be followed. */
  private record Found(List<Lookup> lookups, boolean escapes) {}

  private final Application app;
  private final ClassPath path;
  private final Map<String, Found> found = new HashMap<>();
  private final Map<String, Boolean> named = new HashMap<>();

  private Lookups(Application app) {
    this.app = app;
    this.path = app.classPath();
  }

  public static Lookups of(Application app) {
    return app.model(Lookups.class, Lookups::new);
  }

  public List<Lookup> of(String annotation) {
    return found.computeIfAbsent(annotation, this::find).lookups();
  }

  /** Whether own code names a type, in a literal, a cast or a string. */
  public boolean isNamed(String annotation) {
    return named.computeIfAbsent(annotation, each -> path.references().any(each, path::isOwn));
  }

  /** Whether own code may ask an element of this kind for an annotation. */
  public boolean isSoughtOn(String annotation, Kind kind) {
    return of(annotation).stream()
        .anyMatch(each -> each.kinds().isEmpty() || each.kinds().contains(kind));
  }

  /** Whether something besides its look-ups may read an annotation. */
  public boolean mayHaveOtherReader(String annotation) {
    return found.computeIfAbsent(annotation, this::find).escapes()
        || isComposed(path.type(annotation))
        || path.references().any(annotation, each -> !path.isOwn(each))
        || Mentions.of(app).anywhere(annotation);
  }

  /** Whether an annotation type carries one by which a framework may know it. */
  public static boolean isComposed(ClassNode annotation) {
    return annotation.stored().stream()
        .map(StoredAnnotation::type)
        .anyMatch(each -> !each.startsWith("java.lang.") && !each.startsWith("kotlin."));
  }

  private Found find(String annotation) {
    List<Lookup> lookups = new ArrayList<>();
    boolean escapes = false;
    Origin literal = new Origin.Constant(new ClassName(annotation));
    // Code that names a library's annotation in a string accepts it among others.
    List<Origin> origins =
        path.isOwn(path.type(annotation))
            ? List.of(literal, new Origin.Constant(annotation))
            : List.of(literal);
    for (ClassNode type : path.references().to(annotation, path::isOwn).toList()) {
      boolean isSeen = false;
      for (Body body : app.code().bodies(type)) {
        for (Origin origin : origins) {
          List<Instruction> sites =
              Stream.concat(body.consumers(origin).stream(), body.comparedWith(origin).stream())
                  .toList();
          if (!sites.isEmpty()) {
            isSeen = true;
            escapes |= follow(body, origin, sites, lookups) || !origin.equals(literal);
          }
        }
        for (Instruction test : body.instructions()) {
          if ((test.kind() == Instruction.Kind.INSTANCE_OF || test.kind() == Instruction.Kind.CAST)
              && test.owner().equals(annotation)) {
            isSeen = true;
            listings(test.arguments().get(0), test, 0)
                .forEach(call -> lookups.add(lookup(test, call)));
          }
        }
      }
      escapes |=
          !isSeen
              && app.code().instructions(type).noneMatch(each -> each.owner().equals(annotation));
    }
    return new Found(lookups.stream().distinct().toList(), escapes);
  }

  /** Adds the look-ups that a literal reaches, and tells whether it also goes elsewhere. */
  private boolean follow(Body body, Origin literal, List<Instruction> sites, List<Lookup> lookups) {
    Flow flow = new Flow(app.code(), path, null).from(body, literal);
    boolean escapes = false;
    for (Instruction exit : flow.exits()) {
      if (isSearch(exit)) {
        lookups.add(lookup(sites.contains(exit) ? exit : sites.get(0), exit));
      } else if (!addComparisons(exit, sites.get(0), lookups)) {
        escapes = true;
      }
    }
    for (Instruction use : flow.uses()) {
      if (use.name().equals("isInstance")) {
        listings(use.arguments().get(0), use, 0)
            .forEach(call -> lookups.add(lookup(sites.get(0), call)));
      } else if (isName(use)) {
        escapes |= !addNameComparisons(use, sites.get(0), lookups);
      } else {
        addComparisons(use, sites.get(0), lookups);
      }
    }
    for (Instruction other : flow.compared()) {
      escapes |= !lookups.addAll(comparisons(other, sites.get(0)).toList());
    }
    return escapes;
  }

  private static boolean isName(Instruction call) {
    return call.owner().equals("java.lang.Class") && call.name().endsWith("Name");
  }

  /** Takes a name of the type if it is only compared with those of annotations. */
  private boolean addNameComparisons(Instruction name, Instruction site, List<Lookup> lookups) {
    boolean isOnlyCompared = !name.consumers().isEmpty();
    for (Instruction call : name.consumers()) {
      isOnlyCompared &= addComparisons(call, site, lookups);
    }
    return isOnlyCompared;
  }

  /** Takes {@code X.class.equals(each.annotationType())} and its kin. */
  private boolean addComparisons(Instruction call, Instruction site, List<Lookup> lookups) {
    if (!COMPARING.contains(call.name())) {
      return false;
    }
    // A lambda's parameter may come from an earlier step of a stream.
    Stream<Instruction> others =
        call.operands().stream().anyMatch(each -> each.origins().contains(new Origin.Other()))
            ? call.body().instructions().stream().filter(each -> each.lambda() != null)
            : call.operands().stream().flatMap(each -> each.sources().stream());
    return lookups.addAll(others.flatMap(each -> comparisons(each, site)).toList());
  }

  /** The look-ups whose annotations an instruction gives the types of, or their names. */
  private Stream<Lookup> comparisons(Instruction typeOf, Instruction site) {
    if (isName(typeOf)) {
      return typeOf.receiver().sources().stream().flatMap(each -> comparisons(each, site));
    }
    return typeOf.name().equals("annotationType") || typeOf.name().equals("getAnnotationClass")
        ? typeOf.operands().stream()
            .flatMap(each -> listings(each, typeOf, 0))
            .map(call -> lookup(site, call))
        : Stream.empty();
  }

  /**
   * Whether a call searches for an annotation by reflection. Another implementation of {@code
   * AnnotatedElement} may read class files.
   */
  private static boolean isSearch(Instruction call) {
    if (FILTERS.contains(call.owner())) {
      return true;
    }
    return call.kind() == Instruction.Kind.CALL
        && (call.owner().equals(S + "core.annotation.MergedAnnotations")
            || (call.name().contains("Annotat")
                && (Types.isA(call.ownerType(), SEARCHERS)
                    || (call.owner().startsWith("java.lang.")
                        && Types.isA(call.ownerType(), "java.lang.reflect.AnnotatedElement")))))
        && (!call.owner().endsWith("MergedAnnotations")
            || call.receiver().sources().stream().anyMatch(each -> each.name().equals("from")));
  }

  /** The calls such as {@code getAnnotations()} from whose result a value is taken. */
  private Stream<Instruction> listings(Value value, Instruction at, int depth) {
    return value.origins().stream()
        .filter(each -> depth < 10)
        .flatMap(origin -> listings(origin, at, depth))
        .distinct();
  }

  private Stream<Instruction> listings(Origin origin, Instruction at, int depth) {
    if (origin instanceof Origin.Parameter parameter && at.element() instanceof MemberNode method) {
      return app.code().callers(method).stream()
          .limit(20)
          .flatMap(call -> listings(call.arguments().get(parameter.index()), call, depth + 3));
    }
    if (origin instanceof Instruction source) {
      if (isListing(source)) {
        return Stream.of(source);
      }
      List<Instruction> results = Callees.returns(source, app.code(), path);
      if (!results.isEmpty()) {
        return results.stream()
            .flatMap(
                result ->
                    result.arguments().stream().flatMap(each -> listings(each, result, depth + 3)));
      }
      if (source.kind() == Instruction.Kind.LAMBDA) {
        return source.equals(at.lambda())
            ? Stream.empty()
            : source.body().results(source).stream()
                .flatMap(each -> listings(each, source, depth + 1));
      }
      boolean passesOn =
          source.kind() == Instruction.Kind.ITEM
              || source
                  .owner()
                  .matches("(java\\.util|kotlin\\.collections)\\..*|java\\.lang\\.Iterable");
      return source.operands().stream()
          .filter(each -> passesOn)
          .flatMap(each -> listings(each, source, depth + 1));
    }
    // A lambda's parameter comes from what the lambda is given to, or from another lambda there.
    Instruction lambda = at.lambda();
    if (!(origin instanceof Origin.Other) || lambda == null) {
      return Stream.empty();
    }
    return lambda.consumers().stream()
        .flatMap(call -> call.operands().stream().flatMap(each -> listings(each, call, depth + 1)));
  }

  private static boolean isListing(Instruction call) {
    return call.name().matches("get(Declared|Parameter|Method)?Annotations") && isSearch(call);
  }

  private Lookup lookup(Instruction site, Instruction call) {
    if (FILTERS.contains(call.owner())) {
      return new Lookup(site, call, Set.of());
    }
    Set<Kind> kinds = kindsAt(call);
    return new Lookup(
        site, call, kinds.isEmpty() && !site.equals(call) ? kindsOfOperands(site) : kinds);
  }

  private static Set<Kind> kindsAt(Instruction call) {
    String name = call.name();
    Kind kind =
        name.contains("Parameter")
            ? Kind.PARAMETER
            : name.contains("Method")
                ? Kind.METHOD
                : name.contains("Field")
                    ? Kind.FIELD
                    : name.contains("Bean") ? Kind.CLASS : KINDS.get(call.owner());
    if (kind != null) {
      return Set.of(kind);
    }
    if (call.owner().equals("java.lang.reflect.Executable")) {
      return Set.of(Kind.METHOD, Kind.CONSTRUCTOR);
    }
    return call.owner().endsWith("MergedAnnotations")
        ? kindsOfOperands(call.receiver().sources().get(0))
        : kindsOfOperands(call);
  }

  /**
   * The kinds of element that a search is given. The element is the first operand that can be one,
   * since the annotation's class comes after it.
   */
  private static Set<Kind> kindsOfOperands(Instruction call) {
    for (Value operand : call.operands()) {
      List<String> types =
          operand.origins().stream().flatMap(origin -> typesOf(origin, call.body())).toList();
      if (types.contains("java.lang.reflect.AnnotatedElement")
          || types.contains("java.lang.reflect.AccessibleObject")) {
        break;
      }
      Set<Kind> kinds =
          types.stream().filter(KINDS::containsKey).map(KINDS::get).collect(Collectors.toSet());
      if (!kinds.isEmpty()) {
        return kinds;
      }
    }
    return Set.of();
  }

  private static Stream<String> typesOf(Origin origin, Body body) {
    if (origin instanceof Origin.Constant constant) {
      return constant.value() instanceof ClassName type
              && !body.element().type().resolver().type(type.typeName()).is(AccessFlags.ANNOTATION)
          ? Stream.of("java.lang.Class")
          : Stream.empty();
    }
    if (origin instanceof Origin.Parameter parameter
        && body.element() instanceof MemberNode method) {
      return Stream.of(method.parameterTypes().get(parameter.index()));
    }
    if (!(origin instanceof Instruction source)) {
      // A lambda's parameter may be any element.
      return origin instanceof Origin.Other
          ? Stream.of("java.lang.reflect.AnnotatedElement")
          : Stream.empty();
    }
    Stream<String> casts =
        source.consumers().stream()
            .filter(each -> each.kind() == Instruction.Kind.CAST)
            .map(Instruction::owner);
    return source.kind() == Instruction.Kind.ITEM
        ? body.typesOf(source.receiver()).stream().map(each -> each.name().replace("[]", ""))
        : Stream.concat(Stream.of(source.resultType()), casts);
  }
}
