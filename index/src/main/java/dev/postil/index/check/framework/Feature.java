package dev.postil.index.check.framework;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Something that Spring does for annotated methods once it is switched on.
 *
 * @param effect what happens when it is not done
 * @param switches the annotations that switch it on, the recommended one first
 * @param xmlElements the elements of a Spring XML file that do so
 * @param processors the classes that do the work, with which an application can set it up by hand
 */
record Feature(
    Framework framework,
    String effect,
    List<String> annotations,
    List<Switch> switches,
    List<String> xmlElements,
    List<String> processors,
    Set<Trait> traits) {
  /**
   * An annotation that switches a feature on if its member {@code flag} is true, or if that is
   * empty.
   */
  record Switch(String annotation, String flag) {}

  enum Trait {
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
    /** Spring's tests and Spring Data's repositories have it without a switch. */
    BUILT_INTO_TESTS_AND_REPOSITORIES
  }

  static Feature of(Framework framework, String effect, String... annotations) {
    return new Feature(
        framework, effect, List.of(annotations), List.of(), List.of(), List.of(), Set.of());
  }

  Feature switchedOnBy(String annotation) {
    return switchedOnBy(annotation, "");
  }

  Feature switchedOnBy(String annotation, String flag) {
    List<Switch> all = new ArrayList<>(switches);
    all.add(new Switch(annotation, flag));
    return new Feature(framework, effect, annotations, all, xmlElements, processors, traits);
  }

  Feature orInXml(String... all) {
    return new Feature(framework, effect, annotations, switches, List.of(all), processors, traits);
  }

  Feature orByHand(String... all) {
    return new Feature(framework, effect, annotations, switches, xmlElements, List.of(all), traits);
  }

  Feature with(Trait... all) {
    return new Feature(
        framework, effect, annotations, switches, xmlElements, processors, Set.of(all));
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
