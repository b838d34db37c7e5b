package dev.postil.index.check.framework;

import dev.postil.index.ClassName;
import dev.postil.index.EnumConstant;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.framework.SpringFeature.Enabler;
import dev.postil.index.check.framework.SpringFeature.Trait;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.search.SearchMatch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How Spring is set up, as far as the names and facts that an index stores can tell. */
public final class StoredSpringSetup implements SpringSetup {
  private static final String ANNOTATION = "org.springframework.context.annotation.";
  private static final String BOOT = "org.springframework.boot.autoconfigure.";

  private static final String AOP = BOOT + "aop.AopAutoConfiguration";

  private final ClassPathQueries path;
  private final ApplicationConfigFiles config;
  private final SpringApplications applications;
  private final boolean applicationHasAopXml;

  private final Map<String, Answer> switches = new HashMap<>();
  private @Nullable List<SpringFeatureAnnotation> annotations;
  private final Map<String, List<SearchMatch<ElementNode, AnnotationNode>>> uses = new HashMap<>();
  private final Map<ClassNode, Boolean> woven = new HashMap<>();

  public StoredSpringSetup(ClassPathQueries path) {
    this.path = path;
    this.config = path.config();

    this.applications = new SpringApplications(path, path.markedAsTests());
    this.applicationHasAopXml = config.hasAopXml(applications.entries());
  }

  @Override
  public List<SpringFeatureAnnotation> annotations() {
    if (annotations == null) {
      annotations = SpringFeatureAnnotation.on(path);
    }
    return annotations;
  }

  @Override
  public boolean isApplications(ClassNode type) {
    return applications.includes(type);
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

  /** Never yes, since nothing stored tells which classes are loaded. */
  @Override
  public Answer isOn(SpringFeatureAnnotation annotation, ClassNode type) {
    return switches.computeIfAbsent(
        annotation.name(),
        name ->
            mayBeOn(annotation)
                ? Answer.unknown("something on the path may switch it on")
                : Answer.no(whyOff(annotation)));
  }

  private boolean mayBeOn(SpringFeatureAnnotation annotation) {
    SpringFeature feature = annotation.feature();
    for (Enabler each : feature.enablers()) {
      if (usesOf(each.annotation()).stream()
          .anyMatch(use -> each.switchesOn(use, annotation.name()))) {
        return true;
      }
    }
    return feature.enablers().isEmpty()
        || feature.xmlElements().stream().anyMatch(config::hasXml)
        || annotation.isReadOutsideSpring(path)
        || isSetUpByHand(feature)
        || importsUnseenFile()
        || applications.lacksSuperclass();
  }

  private String whyOff(SpringFeatureAnnotation annotation) {
    return annotation.offMessage(
        enablerUses(annotation.feature()).stream().map(SearchMatch::annotation).toList());
  }

  @Override
  public boolean advisesPublicOnly(SpringFeature feature, ClassNode type) {
    return feature.has(Trait.PUBLIC_ONLY_IN_SPRING_5)
        && !path.has(KnownFrameworks.SINCE_SPRING_6)
        && !isSetUpByHand(feature);
  }

  public boolean isSetUpByHand(SpringFeature feature) {
    List<String> names = new ArrayList<>(feature.processors());
    feature.enablers().forEach(each -> names.add(each.annotation()));
    return names.stream().anyMatch(this::isUsedByHand);
  }

  private boolean isUsedByHand(String className) {
    return config.hasXml("class=" + className)
        || path.references().any(className, type -> !KnownFrameworks.isImplementer(type));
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

  @Override
  public boolean mayBeWoven(SpringFeature feature, ClassNode type) {
    return enablerUses(feature).stream()
            .anyMatch(
                use ->
                    use.annotation().values().get("mode") instanceof EnumConstant mode
                        && mode.name().equals("ASPECTJ"))
        || feature.xmlElements().stream().anyMatch(each -> config.hasXml(each + " mode=aspectj"))
        || feature.wovenAspects().stream().anyMatch(this::isUsedByHand)
        || !usesOf(ANNOTATION + "EnableLoadTimeWeaving").isEmpty()
        || config.hasXml("context:load-time-weaver")
        || isWoven(type);
  }

  @Override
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

  @Override
  public boolean makesClassProxies(SpringFeature feature, ClassNode type) {
    if (!applications.includes(type) || mayChooseItsProxy(type)) {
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

  /**
   * Whether {@code @Proxyable} stands on a class, or on a {@code @Bean} method that may return it.
   */
  private boolean mayChooseItsProxy(ClassNode type) {
    String proxyable = ANNOTATION + "Proxyable";
    return path.meta().isOn(type, proxyable)
        || path.methodsThatMayHave(path.meta().carriersOf(proxyable)).stream()
            .anyMatch(
                method ->
                    type.selfAndSupertypes().contains(path.resolver().type(method.typeName())));
  }

  private boolean bootMakesClassProxies() {
    boolean excluded =
        usesOf(BOOT + "EnableAutoConfiguration").stream()
            .flatMap(use -> use.annotation().values().values().stream())
            .anyMatch(
                value ->
                    value instanceof List<?> items
                        && (items.contains(AOP) || items.contains(new ClassName(AOP))));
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
