package dev.postil.index.check.framework;

import static java.util.stream.Collectors.joining;

import dev.postil.generics.Signature;
import dev.postil.generics.TypeTree;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import dev.postil.search.SearchMatch;
import java.lang.reflect.Modifier;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the annotations that need a name which Spring cannot find. It takes the names from the
 * method that a bean really runs, wherever the annotation is written.
 */
final class ParameterNames {
  private static final String MAPPING = "org.springframework.web.bind.annotation.RequestMapping";

  private static final Set<String> PRIMITIVES = Set.of("int", "long", "double", "boolean");
  private static final Set<String> SIMPLE =
      Set.of(
          "java.lang.String",
          "java.lang.Number",
          "java.lang.Boolean",
          "java.lang.Enum",
          "java.util.UUID",
          "java.time.temporal.Temporal");

  private static final String ONLY_GIVEN_NAMES =
      "Once a parameter has @P or @Param, Spring Security knows only the names that those give. Name each parameter in that way";

  private final ClassPathQueries path;
  private final Wiring wiring;
  private final Overrides overrides;
  private final List<Verdict> dead;
  private final boolean readsDebugInfo;
  private final String evidenceAndRemedy;

  ParameterNames(Program program, ClassNode discoverer, List<Verdict> dead) {
    this.path = program.path();
    this.wiring = program.wiring();
    this.overrides = new Overrides(path);
    this.dead = dead;
    this.readsDebugInfo = path.has(KnownFrameworks.BEFORE_SPRING_6_1);
    this.evidenceAndRemedy =
        "The class has no parameter names that %s reads. Compile it with -parameters (Kotlin: -java-parameters)"
            .formatted(KnownFrameworks.SPRING.describe(discoverer));
  }

  void checkRequestHandlers() {
    if (!path.has("org.springframework.web.method.HandlerMethod")) {
      return;
    }
    BitSet controllers =
        path.withSubtypes(path.annotatedWith("org.springframework.stereotype.Controller"));
    for (MemberNode method : path.methodsThatMayHave(Set.copyOf(KnownFrameworks.NAMED_VALUES))) {
      if (lacksNames(method) && isHandler(method) && overrides.runsIn(method, controllers::get)) {
        method.parameters().forEach(this::checkParameter);
      }
    }
    for (MemberNode method : path.methodsThatMayHave(path.meta().carriersOf(MAPPING))) {
      if (lacksNames(method)
          && method.parameters().stream().anyMatch(this::isImpliedRequestParam)
          && overrides.runsIn(method, controllers::get)) {
        path.nearest(method, MAPPING).stream()
            .limit(1)
            .forEach(use -> dead.add(onImpliedRequestParam(use.origin()).at(method)));
      }
    }
  }

  private Verdict onImpliedRequestParam(ElementNode mapped) {
    boolean mayBeResolved =
        KnownFrameworks.ARGUMENT_RESOLVERS.stream()
            .flatMap(name -> path.list(path.subtypesOf(path.resolver().type(name))).stream())
            .anyMatch(each -> !KnownFrameworks.isSpringProject(each));
    return mayBeResolved
        ? Verdict.of(
            Verdict.Kind.UNKNOWN,
            mapped,
            MAPPING,
            "a parameter has no name, so requests fail unless an argument resolver supplies it")
        : Verdict.dead(
            mapped,
            MAPPING,
            "A parameter that names no source is looked for by its name, so every request fails. %s, or add @RequestParam with a name."
                .formatted(evidenceAndRemedy));
  }

  /** Whether a parameter has a simple type, and no annotation but of constraints or nullness. */
  private boolean isImpliedRequestParam(ParameterNode parameter) {
    ClassNode type = path.resolver().type(parameter.typeName());
    // Spring has a resolver of its own for HttpMethod, which was an enum.
    return !type.name().startsWith("org.springframework.")
        && (PRIMITIVES.contains(parameter.typeName())
            || type.selfAndSupertypes().stream().anyMatch(each -> SIMPLE.contains(each.name())))
        && path.hierarchy().of(parameter).stream()
            .flatMap(level -> level.stored().stream())
            .allMatch(
                each ->
                    !each.isVisible()
                        || each.type()
                            .matches(".*\\.(validation\\.constraints\\..*|Nullable|NonNull)"));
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
    return path.resolver().type(valueType(parameter)).selfAndSupertypes().stream()
        .anyMatch(each -> KnownFrameworks.ALL_VALUES.contains(each.name()));
  }

  /** The class of a parameter, or of what it holds if it is an {@code Optional}. */
  private static String valueType(ParameterNode parameter) {
    Signature signature = parameter.parent().signature();
    return signature != null
            && parameter.index() < signature.parameters().size()
            && signature.parameters().get(parameter.index()) instanceof TypeTree.Named<String> type
            && type.type().equals("java.util.Optional")
            && !type.arguments().isEmpty()
            && type.arguments().get(0) instanceof TypeTree.Named<String> held
        ? held.type()
        : parameter.typeName();
  }

  void checkExpressions(String annotation) {
    boolean isGuard = KnownFrameworks.SECURITY.has(path.resolver().type(annotation));
    for (MemberNode method : path.methodsThatMayHave(path.meta().carriersOf(annotation))) {
      boolean lacksNames = lacksNames(method);
      if (!lacksNames && !(isGuard && hasNamer(method))) {
        continue;
      }
      List<SearchMatch<ElementNode, AnnotationNode>> uses = path.nearest(method, annotation);
      Set<String> needed = new LinkedHashSet<>();
      uses.forEach(use -> addVariables(use.annotation(), needed));
      for (ParameterNode parameter : isGuard ? method.parameters() : List.<ParameterNode>of()) {
        nearestOf(parameter, KnownFrameworks.PARAMETER_NAMERS)
            .ifPresent(name -> needed.remove(String.valueOf(name.values().get("value"))));
      }
      if (!lacksNames) {
        needed.retainAll(method.attributes().parameterNames());
      }
      needed.removeIf(wiring::definesVariable);
      if (!needed.isEmpty() && overrides.runsIn(method, any -> true)) {
        String cause =
            "In the expression of %s a parameter is always null, so every call gets the same key or verdict. %s, or write #p0, #p1 and so on."
                .formatted(
                    Verdict.written(annotation),
                    isGuard && hasNamer(method) ? ONLY_GIVEN_NAMES : evidenceAndRemedy);
        dead.add(
            Verdict.dead(uses.get(0).origin(), annotation, cause)
                .at(method)
                .withDetail(needed.stream().map(name -> "#" + name).collect(joining(", "))));
      }
    }
  }

  /** Spring Security looks at the method, and then at the interfaces that its class lists. */
  private boolean hasNamer(MemberNode method) {
    Set<String> namers = Set.copyOf(KnownFrameworks.PARAMETER_NAMERS);
    return path.hierarchy().of(method).stream()
        .filter(level -> level.equals(method) || method.type().interfaces().contains(level.type()))
        .flatMap(level -> ((MemberNode) level).parameters().stream())
        .anyMatch(parameter -> MetaAnnotations.anyOn(parameter, namers));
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
    boolean kotlin = method.type().isKotlin() && path.has("kotlin.reflect.full.KClasses");
    return !method.is(Modifier.ABSTRACT)
        && !method.parameterTypes().isEmpty()
        && !kotlin
        && method.attributes().parameterNames().stream().allMatch(String::isEmpty)
        && !(readsDebugInfo && method.attributes().hasLocalVariables());
  }
}
