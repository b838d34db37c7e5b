package dev.postil.index.check.framework;

import dev.postil.index.ClassName;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ElementNode;
import dev.postil.search.SearchMatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Something that Spring does for annotated methods once it is switched on.
 *
 * @param effect what happens when it is not done
 * @param enablers the annotations that switch it on, the recommended one first
 * @param xmlElements the elements of a Spring XML file that do so
 * @param processors the classes that do the work, with which an application can set it up by hand
 */
public record SpringFeature(
    Framework framework,
    String effect,
    List<String> annotations,
    List<Enabler> enablers,
    List<String> xmlElements,
    List<String> processors,
    Set<Trait> traits) {
  private static final Set<String> WOVEN_PACKAGES =
      Set.of(
          "org.springframework.transaction.aspectj",
          "org.springframework.cache.aspectj",
          "org.springframework.scheduling.aspectj");

  /** An {@code @Enable} annotation. If {@code flag} names a member, that must be true. */
  public record Enabler(String annotation, String flag) {
    /** Before Spring 7, a composed annotation's member overrides one of its name with no alias. */
    public boolean switchesOn(
        SearchMatch<ElementNode, AnnotationNode> use, String featureAnnotation) {
      Object value = use.annotation().values().get(flag);
      Optional<String> named = namedBy(use.annotation());
      return named.map(featureAnnotation::equals).orElse(true)
          && (flag.isEmpty()
              || (value != null && !value.equals(false))
              || use.path().stream()
                  .anyMatch(composed -> Boolean.TRUE.equals(composed.values().get(flag))));
    }

    /** The annotation that {@code @EnableAsync} is told to read instead of {@code @Async}. */
    static Optional<String> namedBy(AnnotationNode enabler) {
      return enabler.values().get("annotation") instanceof ClassName named
              && !named.typeName().startsWith("java.")
          ? Optional.of(named.typeName())
          : Optional.empty();
    }
  }

  public enum Trait {
    /** It needs a proxy around the bean. */
    PROXY,
    /**
     * It makes the proxy itself, so before Spring 7 Boot's choice of class proxies does not apply.
     */
    OWN_PROXY,
    /** Before Spring 6 it applies to public methods only. */
    PUBLIC_ONLY_IN_SPRING_5,
    /** Its AspectJ aspect leaves static methods out. */
    NOT_WOVEN_IF_STATIC,
    /** Spring's tests and Spring Data's repositories have it with no {@code @Enable}. */
    BUILT_INTO_TESTS_AND_REPOSITORIES,
    /**
     * An aspect does its work, and sees only an annotation on the method that runs or its class.
     */
    ASPECT,
    /** It has no switch of its own. */
    ALWAYS_ON
  }

  public static SpringFeature of(Framework framework, String effect, String... annotations) {
    return new SpringFeature(
        framework, effect, List.of(annotations), List.of(), List.of(), List.of(), Set.of());
  }

  public SpringFeature enabledBy(String annotation) {
    return enabledBy(annotation, "");
  }

  public SpringFeature enabledBy(String annotation, String flag) {
    List<Enabler> all = new ArrayList<>(enablers);
    all.add(new Enabler(annotation, flag));
    return new SpringFeature(framework, effect, annotations, all, xmlElements, processors, traits);
  }

  public SpringFeature orInXml(String... all) {
    return new SpringFeature(
        framework, effect, annotations, enablers, List.of(all), processors, traits);
  }

  public SpringFeature orByHand(String... all) {
    return new SpringFeature(
        framework, effect, annotations, enablers, xmlElements, List.of(all), traits);
  }

  public SpringFeature with(Trait... all) {
    return new SpringFeature(
        framework, effect, annotations, enablers, xmlElements, processors, Set.of(all));
  }

  /** The processors that are spring-aspects' own, which work by weaving and need no proxy. */
  List<String> wovenAspects() {
    return processors.stream()
        .filter(each -> WOVEN_PACKAGES.contains(Descriptors.packageOf(each)))
        .toList();
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
