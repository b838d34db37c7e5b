package dev.postil.index.check.framework;

import static java.util.stream.Collectors.joining;

import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import dev.postil.index.store.ApplicationOrLibrary;
import dev.postil.search.SearchMatch;
import java.lang.reflect.Modifier;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The rule {@code missing-parameter-names}. Spring takes the names from the method that a bean
 * really runs, wherever the annotation is written.
 */
final class ParameterNameCheck {
  private static final String DISCOVERER = "org.springframework.core.ParameterNameDiscoverer";
  private static final String MAPPING = "org.springframework.web.bind.annotation.RequestMapping";

  private final ClassPathQueries path;
  private final List<Verdict> dead;
  private final boolean readsDebugInfo;
  private final String evidenceAndRemedy;

  private ParameterNameCheck(ClassPathQueries path, List<Verdict> dead, ClassNode discoverer) {
    this.path = path;
    this.dead = dead;
    this.readsDebugInfo = path.has(KnownFrameworks.BEFORE_SPRING_6_1);
    this.evidenceAndRemedy =
        "The class has no parameter names that %s reads. Compile it with -parameters (Kotlin: -java-parameters)"
            .formatted(KnownFrameworks.SPRING.describe(discoverer));
  }

  static void run(ClassPathQueries path, List<Verdict> dead) {
    ClassNode discoverer = path.resolver().type(DISCOVERER);
    boolean customized =
        path.list(path.subtypesOf(discoverer)).stream()
            .anyMatch(
                each ->
                    each.ownership() == ApplicationOrLibrary.OWN
                        && !KnownFrameworks.isSpringProject(each));
    if (discoverer.exists() && !customized) {
      ParameterNameCheck check = new ParameterNameCheck(path, dead, discoverer);
      check.checkRequestHandlers();
      new TreeSet<>(KnownFrameworks.EXPRESSIONS.keySet()).forEach(check::checkExpressions);
    }
  }

  private void checkRequestHandlers() {
    if (!path.has("org.springframework.web.method.HandlerMethod")) {
      return;
    }
    BitSet controllers =
        path.withSubtypes(path.annotatedWith("org.springframework.stereotype.Controller"));
    for (MemberNode method : path.methodsThatMayHave(Set.copyOf(KnownFrameworks.NAMED_VALUES))) {
      if (lacksNames(method) && isHandler(method) && runsIn(method).intersects(controllers)) {
        method.parameters().forEach(this::checkParameter);
      }
    }
  }

  private boolean isHandler(MemberNode method) {
    return List.of(
            MAPPING,
            "org.springframework.web.service.annotation.HttpExchange",
            "org.springframework.web.bind.annotation.ModelAttribute")
        .stream()
        .anyMatch(each -> !path.nearest(method, each).isEmpty());
  }

  private void checkParameter(ParameterNode parameter) {
    nearestOf(parameter, KnownFrameworks.NAMED_VALUES)
        .filter(use -> "".equals(use.values().get("value")) && "".equals(use.values().get("name")))
        .filter(use -> !takesAllValues(parameter))
        .ifPresent(
            use -> {
              String cause =
                  "%s has no name to look for, so every request fails. %s, or give the annotation a name."
                      .formatted(Verdict.written(use.type().name()), evidenceAndRemedy);
              dead.add(Verdict.dead(parameter, use.type().name(), cause));
            });
  }

  /** Spring does not look through composed annotations on parameters. */
  private Optional<AnnotationNode> nearestOf(ParameterNode parameter, List<String> types) {
    return path.hierarchy().of(parameter).stream()
        .flatMap(level -> level.annotations().stream())
        .filter(use -> types.contains(use.type().name()))
        .findFirst();
  }

  private boolean takesAllValues(ParameterNode parameter) {
    if (parameter.typeName().equals("java.util.Optional")) {
      return String.valueOf(parameter.parent().attributes().signature())
          .contains("Optional<Ljava/util/Map");
    }
    return path.resolver().type(parameter.typeName()).selfAndSupertypes().stream()
        .anyMatch(each -> KnownFrameworks.ALL_VALUES.contains(each.name()));
  }

  private void checkExpressions(String annotation) {
    for (MemberNode method : path.methodsThatMayHave(path.meta().carriersOf(annotation))) {
      if (!lacksNames(method)) {
        continue;
      }
      Set<String> needed = new LinkedHashSet<>();
      for (SearchMatch<ElementNode, AnnotationNode> use : path.nearest(method, annotation)) {
        addVariables(use.annotation(), needed);
      }
      if (KnownFrameworks.SECURITY.has(path.resolver().type(annotation))) {
        for (ParameterNode parameter : method.parameters()) {
          nearestOf(parameter, KnownFrameworks.PARAMETER_NAMERS)
              .ifPresent(name -> needed.remove(String.valueOf(name.values().get("value"))));
        }
      }
      if (!needed.isEmpty() && !runsIn(method).isEmpty()) {
        String cause =
            "In the expression of %s a parameter is always null, so every call gets the same key or verdict. %s, or write #p0, #p1 and so on."
                .formatted(Verdict.written(annotation), evidenceAndRemedy);
        dead.add(
            Verdict.dead(path.nearest(method, annotation).get(0).origin(), annotation, cause)
                .at(method)
                .withDetail(needed.stream().map(name -> "#" + name).collect(joining(", "))));
      }
    }
  }

  private static void addVariables(AnnotationNode use, Set<String> names) {
    for (String member : KnownFrameworks.EXPRESSIONS.getOrDefault(use.type().name(), List.of())) {
      Object value = use.values().get(member);
      if (value instanceof String expression) {
        names.addAll(SpelVariables.parameterNames(expression));
      } else if (value instanceof List<?> items) {
        items.stream()
            .filter(AnnotationNode.class::isInstance)
            .forEach(nested -> addVariables((AnnotationNode) nested, names));
      }
    }
  }

  private boolean lacksNames(MemberNode method) {
    boolean kotlin =
        MetaAnnotations.anyOn(method.type(), Set.of("kotlin.Metadata"))
            && path.has("kotlin.reflect.full.KClasses");
    return !method.is(Modifier.ABSTRACT)
        && !method.parameterTypes().isEmpty()
        && !kotlin
        && method.attributes().parameterNames().stream().allMatch(String::isEmpty)
        && !(readsDebugInfo && method.attributes().hasLocalVariables());
  }

  /** The concrete classes in which nothing overrides a method. */
  private BitSet runsIn(MemberNode method) {
    BitSet classes = path.subtypesOf(method.type());
    BitSet overriding =
        path.filter(
            classes,
            type ->
                type.members().stream()
                    .anyMatch(
                        each ->
                            each.isExecutable()
                                && each.name().equals(method.name())
                                && path.hierarchy().of(each).contains(method)));
    classes.set(method.type().tableId());
    classes.andNot(path.withSubtypes(overriding));
    return path.filter(classes, ClassPathQueries::isConcrete);
  }
}
