package dev.postil.index.check.framework;

import dev.postil.index.EnumConstant;
import dev.postil.index.check.framework.SpringFeature.Enabler;
import dev.postil.index.check.framework.SpringFeature.Trait;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.search.SearchMatch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How Spring is set up on this path: what is switched on, and how beans are advised. */
public final class SpringSetup {
  private static final String ANNOTATION = "org.springframework.context.annotation.";
  private static final String BOOT = "org.springframework.boot.autoconfigure.";

  private final ClassPathQueries path;
  private final ApplicationConfigFiles config;
  private final SpringApplications applications;
  private final boolean applicationHasAopXml;

  private final BitSet repositories;
  private final Map<String, List<SearchMatch<ElementNode, AnnotationNode>>> uses = new HashMap<>();
  private final Map<ClassNode, Boolean> woven = new HashMap<>();

  public SpringSetup(ClassPathQueries path) {
    this.path = path;
    this.config = path.config();

    this.applications = new SpringApplications(path, path.markedAsTests());
    this.applicationHasAopXml = config.hasAopXml(applications.entries());

    this.repositories =
        path.subtypesOf(path.resolver().type("org.springframework.data.repository.Repository"));
  }

  public SpringApplications applications() {
    return applications;
  }

  /** The interfaces that Spring Data implements, and its own implementations. */
  public BitSet repositories() {
    return repositories;
  }

  /** The repositories, the fragments that they extend, and the implementations of those. */
  public BitSet repositoryParts() {
    BitSet parts = path.withSubtypes(path.withSupertypes(repositories));
    for (ClassNode repository : path.list(repositories)) {
      int custom = path.resolver().table().find(repository.name() + "Impl");
      if (custom >= 0) {
        parts.set(custom);
      }
    }
    return parts;
  }

  /** The uses of an annotation on any class, since nothing tells which of them are imported. */
  private List<SearchMatch<ElementNode, AnnotationNode>> usesOf(String annotation) {
    return uses.computeIfAbsent(
        annotation,
        name ->
            path.list(path.annotatedWith(name)).stream()
                .flatMap(type -> path.declared(type, name).stream())
                .toList());
  }

  /** False only if the feature is surely off. */
  public boolean mayBeOn(SpringFeature feature) {
    for (Enabler each : feature.enablers()) {
      if (usesOf(each.annotation()).stream()
          .anyMatch(use -> each.flag().isEmpty() || sets(use, each.flag()))) {
        return true;
      }
    }
    return feature.xmlElements().stream().anyMatch(config::hasXml)
        || isSetUpByHand(feature)
        || importsUnseenFile();
  }

  /** Before Spring 7, a composed annotation's member overrides one of its name with no alias. */
  private static boolean sets(SearchMatch<ElementNode, AnnotationNode> use, String flag) {
    Object value = use.annotation().values().get(flag);
    return (value != null && !value.equals(false))
        || use.path().stream()
            .anyMatch(composed -> Boolean.TRUE.equals(composed.values().get(flag)));
  }

  public boolean isSetUpByHand(SpringFeature feature) {
    List<String> names = new ArrayList<>(feature.processors());
    feature.enablers().forEach(each -> names.add(each.annotation()));
    return names.stream().anyMatch(this::isUsedByHand);
  }

  private boolean isUsedByHand(String className) {
    return config.hasXml("class=" + className)
        || path.references()
            .any(
                className,
                type -> KnownFrameworks.IMPLEMENTERS.stream().noneMatch(each -> each.has(type)));
  }

  /** Whether bean definitions come from a file that is not on the path, or not XML. */
  private boolean importsUnseenFile() {
    for (SearchMatch<ElementNode, AnnotationNode> use : usesOf(ANNOTATION + "ImportResource")) {
      if (applications.includes(use.origin().type())
          && use.annotation().values().get("locations") instanceof List<?> locations
          && !locations.stream().allMatch(each -> config.wasRead(each.toString()))) {
        return true;
      }
    }
    return config.importsUnreadFile(applications.entries());
  }

  /** Whether AspectJ may weave the feature into a class, and so reach what no proxy does. */
  public boolean mayBeWoven(SpringFeature feature, ClassNode type) {
    return enablerUses(feature).stream()
            .anyMatch(
                use ->
                    use.annotation().values().get("mode") instanceof EnumConstant mode
                        && mode.name().equals("ASPECTJ"))
        || feature.xmlElements().stream().anyMatch(each -> config.hasXml(each + " mode=aspectj"))
        || feature.processors().stream()
            .anyMatch(each -> each.contains(".aspectj.") && isUsedByHand(each))
        || !usesOf(ANNOTATION + "EnableLoadTimeWeaving").isEmpty()
        || config.hasXml("context:load-time-weaver")
        || isWoven(type);
  }

  /** Whether AspectJ has woven a class, or is set up to weave it as it loads. */
  public boolean isWoven(ClassNode type) {
    return woven.computeIfAbsent(
        type,
        each ->
            hasOwnAopXml(each)
                || each.members().stream().anyMatch(member -> member.name().startsWith("ajc$")));
  }

  /** A library's {@code aop.xml} counts only for its own classes, since Spring's jars have one. */
  private boolean hasOwnAopXml(ClassNode type) {
    int entry = path.entryOf(type);
    return applicationHasAopXml
        || (!applications.isMerged(entry) && config.hasAopXml(Set.of(entry)));
  }

  private List<SearchMatch<ElementNode, AnnotationNode>> enablerUses(SpringFeature feature) {
    return feature.enablers().stream().flatMap(each -> usesOf(each.annotation()).stream()).toList();
  }

  /** Whether the feature's proxies surely extend a bean's class, even if it has interfaces. */
  public boolean makesClassProxies(SpringFeature feature, ClassNode type) {
    if (!applications.includes(type) || path.meta().isOn(type, ANNOTATION + "Proxyable")) {
      return false;
    }
    boolean askedFor =
        enablerUses(feature).stream()
            .anyMatch(
                use ->
                    applications.includes(use.origin().type())
                        && Boolean.TRUE.equals(use.annotation().values().get("proxyTargetClass")));
    return askedFor
        || (bootMakesClassProxies()
            && (!feature.has(Trait.OWN_PROXY) || path.has(KnownFrameworks.SINCE_SPRING_7)));
  }

  private boolean bootMakesClassProxies() {
    boolean excluded =
        usesOf(BOOT + "EnableAutoConfiguration").stream()
            .anyMatch(
                use ->
                    use.annotation().values().values().toString().contains("AopAutoConfiguration"));
    boolean setInCode =
        List.of("spring.aop.proxy-target-class", "spring.aop.auto").stream()
            .anyMatch(
                key -> path.references().any(key, type -> !KnownFrameworks.isSpringProject(type)));
    return !applications.bootClasses().isEmpty()
        && !excluded
        && !setInCode
        && !config.mayTurnOffClassProxies();
  }
}
