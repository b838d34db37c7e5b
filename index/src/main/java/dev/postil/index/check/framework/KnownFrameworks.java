package dev.postil.index.check.framework;

import static dev.postil.index.check.framework.RenamedAnnotation.jakarta;
import static dev.postil.index.check.framework.SpringFeature.Trait.BUILT_INTO_TESTS_AND_REPOSITORIES;
import static dev.postil.index.check.framework.SpringFeature.Trait.NOT_WOVEN_IF_STATIC;
import static dev.postil.index.check.framework.SpringFeature.Trait.OWN_PROXY;
import static dev.postil.index.check.framework.SpringFeature.Trait.PROXY;
import static dev.postil.index.check.framework.SpringFeature.Trait.PUBLIC_ONLY_IN_SPRING_5;

import dev.postil.index.model.ClassNode;
import java.util.List;
import java.util.Map;

/**
 * The table of what is known of frameworks.
 *
 * <p>It does not say which version reads which annotation. The framework's own code on the path
 * says that, by naming the annotation, so a new version usually needs no row. A scan keeps such
 * names only under the prefixes of {@code classfile.TrackedFrameworkNames}.
 */
public final class KnownFrameworks {
  private static final String S = "org.springframework.";
  private static final String CACHE = S + "cache.annotation.";
  private static final String SCHEDULING = S + "scheduling.annotation.";
  private static final String TX = S + "transaction.annotation.";
  private static final String PRE_POST = S + "security.access.prepost.";
  private static final String SECURITY_CONFIG =
      S + "security.config.annotation.method.configuration.";
  private static final String AUTHORIZATION = S + "security.authorization.method.";
  private static final String WEB = S + "web.bind.annotation.";
  private static final String JUPITER = "org.junit.jupiter.";

  public static final String COMPONENT = S + "stereotype.Component";

  /** The parameter that Kotlin adds to a suspending function. */
  public static final String CONTINUATION = "kotlin.coroutines.Continuation";

  public static final Framework SPRING =
      new Framework(
          "Spring",
          S + "beans.",
          S + "cache.",
          S + "context.",
          S + "resilience.",
          S + "scheduling.",
          S + "transaction.");
  public static final Framework SECURITY = new Framework("Spring Security", S + "security.");
  public static final Framework RETRY = new Framework("Spring Retry", S + "retry.");
  public static final Framework GUICE = new Framework("Guice", "com.google.inject.");
  public static final Framework VALIDATOR =
      new Framework("Hibernate Validator", "org.hibernate.validator.");
  public static final Framework BVAL = new Framework("Apache BVal", "org.apache.bval.");
  public static final Framework HIBERNATE =
      new Framework("Hibernate", "org.hibernate.boot.", "org.hibernate.cfg.");
  public static final Framework ECLIPSELINK =
      new Framework("EclipseLink", "org.eclipse.persistence.");
  public static final Framework JERSEY = new Framework("Jersey", "org.glassfish.jersey.server.");
  public static final Framework RESTEASY = new Framework("RESTEasy", "org.jboss.resteasy.");
  public static final Framework CXF = new Framework("CXF", "org.apache.cxf.jaxrs.");
  public static final Framework JACKSON =
      new Framework("Jackson", "com.fasterxml.jackson.databind.", "tools.jackson.databind.");
  public static final Framework JAXB =
      new Framework("JAXB", "org.glassfish.jaxb.runtime.", "com.sun.xml.bind.");
  public static final Framework JUNIT = new Framework("JUnit", "org.junit.", "junit.");

  // Namespaces

  static final List<RenamedAnnotation> RENAMED =
      List.of(
          jakarta("annotation.PostConstruct", "the method is never called", SPRING),
          jakarta("annotation.PreDestroy", "the method is never called", SPRING),
          jakarta("annotation.Resource", "nothing is injected", SPRING)
              .unlessBeside(S + "beans.factory.annotation.Autowired"),
          jakarta("inject.Inject", "nothing is injected", SPRING, GUICE)
              .unlessBeside(
                  S + "beans.factory.annotation.Autowired",
                  S + "beans.factory.annotation.Value",
                  "com.google.inject.Inject"),
          jakarta("inject.Named", "the class is no bean", SPRING).unlessBeside(COMPONENT),
          jakarta("inject.Qualifier", "what is injected is chosen by its type alone", SPRING, GUICE)
              .unlessBeside(
                  S + "beans.factory.annotation.Qualifier",
                  S + "beans.factory.annotation.Value",
                  "com.google.inject.BindingAnnotation"),
          jakarta("inject.Singleton", "each injection gets a new instance", GUICE)
              .unlessBeside(COMPONENT, "com.google.inject.Singleton"),
          jakarta("transaction.Transactional", "no transaction is started", SPRING)
              .unlessBeside(TX + "Transactional"),
          jakarta("annotation.security.RolesAllowed", "anyone may call it", SECURITY),
          jakarta("annotation.security.DenyAll", "anyone may call it", SECURITY),
          jakarta("validation.", "invalid values pass", VALIDATOR, BVAL).knownBy("Constraint"),
          jakarta("persistence.", "the mapping does not apply", HIBERNATE, ECLIPSELINK)
              .knownBy("Entity"),
          jakarta(
                  "servlet.annotation.",
                  "the server never calls the class",
                  new Framework("Spring Boot", S + "boot.web."))
              .knownBy("WebFilter")
              .untracked(),
          jakarta("ws.rs.", "requests do not reach it", JERSEY, RESTEASY, CXF).knownBy("Path"),
          RenamedAnnotation.of(
                  "com.fasterxml.jackson.databind.annotation.",
                  "tools.jackson.databind.annotation.",
                  "the JSON is read and written as if they were absent",
                  JACKSON)
              .knownBy("JsonSerialize"),
          RenamedAnnotation.of(
                  "org.codehaus.jackson.annotate.",
                  "com.fasterxml.jackson.annotation.",
                  "the JSON is read and written as if they were absent",
                  JACKSON)
              .knownBy("JsonProperty")
              .untracked(),
          jakarta(
                  "xml.bind.annotation.",
                  "the XML is read and written as if they were absent",
                  JAXB)
              .knownBy("XmlElement")
              .untracked());

  /** Libraries that name annotations to describe, trace or skip them, and never to apply them. */
  static final Framework DESCRIBERS =
      new Framework(
          "describers",
          S + "core.",
          S + "restdocs.",
          "com.fasterxml.jackson.module.jsonSchema.",
          "com.github.victools.jsonschema.",
          "com.github.xiaoymin.knife4j.",
          "com.tngtech.archunit.",
          "io.micrometer.",
          "io.opentelemetry.",
          "io.sentry.",
          "io.swagger.",
          "net.bull.javamelody.",
          "org.springdoc.",
          "springfox.");

  /**
   * Tools that read annotations at build time or from outside the path, so that no code shows it: a
   * class of each, and what the names of those annotations start with.
   */
  static final Map<String, List<String>> UNSEEN_READERS =
      Map.of(
          "dagger.Component", List.of("javax.inject.", "jakarta.inject."),
          "io.avaje.inject.BeanScope", List.of("jakarta.inject.", "javax.inject."),
          "io.micronaut.context.BeanContext",
              List.of("javax.", "jakarta.", "com.fasterxml.", "tools."),
          "io.quarkus.arc.Arc", List.of("jakarta.", "javax.inject.", "javax.annotation."),
          "javax.enterprise.inject.spi.CDI",
              List.of("javax.inject.", "javax.annotation.", "javax.transaction."),
          "jakarta.enterprise.inject.spi.CDI",
              List.of("jakarta.inject.", "jakarta.annotation.", "jakarta.transaction."));

  /** These mark the classes and methods whose parameters Spring binds from a request or message. */
  static final List<String> HANDLERS =
      List.of(
          S + "stereotype.Controller",
          WEB + "ControllerAdvice",
          WEB + "RequestMapping",
          S + "messaging.handler.annotation.MessageMapping");

  // Features that need a proxy or an @Enable annotation

  public static final List<SpringFeature> FEATURES =
      List.of(
          SpringFeature.of(
                  SPRING,
                  "no transaction is started",
                  TX + "Transactional",
                  "jakarta.transaction.Transactional",
                  "javax.transaction.Transactional")
              .enabledBy(TX + "EnableTransactionManagement")
              .orInXml("tx:annotation-driven", "tx:advice")
              .orByHand(
                  TX + "AnnotationTransactionAttributeSource",
                  TX + "ProxyTransactionManagementConfiguration",
                  S + "transaction.aspectj.AnnotationTransactionAspect",
                  S + "transaction.aspectj.AspectJTransactionManagementConfiguration")
              .with(
                  PROXY,
                  PUBLIC_ONLY_IN_SPRING_5,
                  NOT_WOVEN_IF_STATIC,
                  BUILT_INTO_TESTS_AND_REPOSITORIES),
          SpringFeature.of(
                  SPRING,
                  "the cache is neither read nor changed",
                  CACHE + "Cacheable",
                  CACHE + "CachePut",
                  CACHE + "CacheEvict",
                  CACHE + "Caching")
              .enabledBy(CACHE + "EnableCaching")
              .orInXml("cache:annotation-driven", "cache:advice")
              .orByHand(
                  CACHE + "AnnotationCacheOperationSource",
                  CACHE + "ProxyCachingConfiguration",
                  S + "cache.aspectj.AnnotationCacheAspect",
                  S + "cache.aspectj.AspectJCachingConfiguration")
              .with(PROXY, PUBLIC_ONLY_IN_SPRING_5, NOT_WOVEN_IF_STATIC),
          SpringFeature.of(SPRING, "the method runs in the caller's thread", SCHEDULING + "Async")
              .enabledBy(SCHEDULING + "EnableAsync")
              .orInXml("task:annotation-driven")
              .orByHand(
                  SCHEDULING + "AsyncAnnotationBeanPostProcessor",
                  SCHEDULING + "AsyncAnnotationAdvisor",
                  SCHEDULING + "AnnotationAsyncExecutionInterceptor",
                  SCHEDULING + "ProxyAsyncConfiguration",
                  S + "scheduling.aspectj.AnnotationAsyncExecutionAspect")
              .with(PROXY, OWN_PROXY),
          SpringFeature.of(SPRING, "the method is never run", SCHEDULING + "Scheduled")
              .enabledBy(SCHEDULING + "EnableScheduling")
              .orInXml("task:annotation-driven")
              .orByHand(
                  SCHEDULING + "ScheduledAnnotationBeanPostProcessor",
                  SCHEDULING + "SchedulingConfiguration"),
          SpringFeature.of(
                  SPRING, "a failed call is not tried again", S + "resilience.annotation.Retryable")
              .enabledBy(S + "resilience.annotation.EnableResilientMethods")
              .orByHand(
                  S + "resilience.annotation.RetryAnnotationBeanPostProcessor",
                  S + "resilience.annotation.ResilientMethodsConfiguration")
              .with(PROXY, OWN_PROXY),
          SpringFeature.of(
                  SPRING,
                  "concurrent calls are not limited",
                  S + "resilience.annotation.ConcurrencyLimit")
              .enabledBy(S + "resilience.annotation.EnableResilientMethods")
              .orByHand(
                  S + "resilience.annotation.ConcurrencyLimitBeanPostProcessor",
                  S + "resilience.annotation.ResilientMethodsConfiguration")
              .with(PROXY, OWN_PROXY),
          SpringFeature.of(
                  RETRY, "a failed call is not tried again", S + "retry.annotation.Retryable")
              .enabledBy(S + "retry.annotation.EnableRetry")
              .orByHand(
                  S + "retry.annotation.RetryConfiguration",
                  S + "retry.annotation.AnnotationAwareRetryOperationsInterceptor")
              .with(PROXY),
          security(
                  "prePostEnabled",
                  PRE_POST + "PrePostAnnotationSecurityMetadataSource",
                  PRE_POST + "PreAuthorize",
                  PRE_POST + "PostAuthorize",
                  PRE_POST + "PreFilter",
                  PRE_POST + "PostFilter")
              .enabledBy(SECURITY_CONFIG + "EnableReactiveMethodSecurity"),
          security(
              "securedEnabled",
              S + "security.access.annotation.SecuredAnnotationSecurityMetadataSource",
              S + "security.access.annotation.Secured"),
          security(
              "jsr250Enabled",
              S + "security.access.annotation.Jsr250MethodSecurityMetadataSource",
              "jakarta.annotation.security.RolesAllowed",
              "jakarta.annotation.security.DenyAll",
              "javax.annotation.security.RolesAllowed",
              "javax.annotation.security.DenyAll"));

  private static SpringFeature security(String flag, String processor, String... annotations) {
    return SpringFeature.of(SECURITY, "the method is not guarded", annotations)
        .enabledBy(SECURITY_CONFIG + "EnableMethodSecurity", flag)
        .enabledBy(SECURITY_CONFIG + "EnableGlobalMethodSecurity", flag)
        .orInXml("security:method-security", "security:global-method-security")
        .orByHand(
            processor,
            AUTHORIZATION + "AuthorizationManagerBeforeMethodInterceptor",
            AUTHORIZATION + "AuthorizationManagerBeforeReactiveMethodInterceptor",
            AUTHORIZATION + "AuthorizationManagerAfterMethodInterceptor",
            AUTHORIZATION + "PreFilterAuthorizationMethodInterceptor",
            AUTHORIZATION + "PostFilterAuthorizationMethodInterceptor",
            AUTHORIZATION + "AuthorizationAdvisorProxyFactory")
        .with(PROXY);
  }

  /** The code that names a feature's processors without switching it on for an application. */
  static final List<Framework> IMPLEMENTERS =
      List.of(
          SPRING, SECURITY, RETRY, new Framework("Spring", S + "test.", S + "data.repository."));

  /** A class that came with each version of Spring, and one that went with it. */
  public static final String SINCE_SPRING_6 = S + "aot.hint.RuntimeHints";

  public static final String SINCE_SPRING_7 = S + "beans.factory.BeanRegistrar";
  public static final String BEFORE_SPRING_6_1 =
      S + "core.LocalVariableTableParameterNameDiscoverer";

  // Parameter names

  /** Each takes its parameter's name unless it is given one. */
  public static final List<String> NAMED_VALUES =
      List.of(
          WEB + "PathVariable",
          WEB + "RequestParam",
          WEB + "RequestHeader",
          WEB + "CookieValue",
          WEB + "MatrixVariable",
          WEB + "RequestPart",
          WEB + "RequestAttribute",
          WEB + "SessionAttribute");

  /** Those of Spring MVC and of WebFlux. */
  public static final List<String> ARGUMENT_RESOLVERS =
      List.of(
          S + "web.method.support.HandlerMethodArgumentResolver",
          S + "web.reactive.result.method.HandlerMethodArgumentResolver");

  /** A parameter of one of these types takes all values, so it needs no name. */
  public static final List<String> ALL_VALUES = List.of("java.util.Map", S + "http.HttpHeaders");

  /** The members that hold expressions, in which {@code #name} is a parameter. */
  static final Map<String, List<String>> EXPRESSIONS =
      Map.of(
          CACHE + "Cacheable", List.of("key", "condition", "unless"),
          CACHE + "CachePut", List.of("key", "condition", "unless"),
          CACHE + "CacheEvict", List.of("key", "condition"),
          CACHE + "Caching", List.of("cacheable", "put", "evict"),
          PRE_POST + "PreAuthorize", List.of("value"),
          PRE_POST + "PostAuthorize", List.of("value"),
          PRE_POST + "PreFilter", List.of("value"),
          PRE_POST + "PostFilter", List.of("value"),
          S + "context.event.EventListener", List.of("condition"));

  /** These name a parameter for Spring Security's expressions. */
  public static final List<String> PARAMETER_NAMERS =
      List.of(
          S + "security.core.parameters.P",
          S + "security.access.method.P",
          S + "data.repository.query.Param");

  // Tests

  /** What the names of annotations that mark a test class start with. */
  public static final List<String> TEST_PACKAGES =
      List.of(
          "org.junit.",
          "org.testng.",
          "org.spockframework.",
          "io.cucumber.",
          S + "test.",
          S + "boot.test.");

  /** The packages of JUnit 4 runners whose classes the Platform may run without Vintage. */
  static final List<String> RUNNERS_WITH_ENGINES =
      List.of(
          "org.junit.platform.",
          "com.tngtech.archunit.",
          "org.scalatest",
          "org.specs2.",
          "io.kotest.");

  /** An annotation of JUnit 4 that Jupiter ignores, and the one to use. */
  record Replacement(String old, String jupiter, String effect) {}

  static final List<Replacement> JUNIT_4 =
      List.of(
          new Replacement(
              "org.junit.Before", JUPITER + "api.BeforeEach", "the method is never called"),
          new Replacement(
              "org.junit.After", JUPITER + "api.AfterEach", "the method is never called"),
          new Replacement(
              "org.junit.BeforeClass", JUPITER + "api.BeforeAll", "the method is never called"),
          new Replacement(
              "org.junit.AfterClass", JUPITER + "api.AfterAll", "the method is never called"),
          new Replacement(
              "org.junit.Rule",
              JUPITER + "api.extension.RegisterExtension",
              "the rule is never applied"),
          new Replacement(
              "org.junit.ClassRule",
              JUPITER + "api.extension.RegisterExtension",
              "the rule is never applied"),
          new Replacement("org.junit.Ignore", JUPITER + "api.Disabled", "the test runs"));

  /**
   * Each extension of Jupiter's migration support, and the annotation or kind of rule that it
   * reads.
   */
  static final Map<String, String> MIGRATION_SUPPORT =
      Map.of(
          JUPITER + "migrationsupport.conditions.IgnoreCondition", "org.junit.Ignore",
          JUPITER + "migrationsupport.rules.ExternalResourceSupport",
              "org.junit.rules.ExternalResource",
          JUPITER + "migrationsupport.rules.VerifierSupport", "org.junit.rules.Verifier",
          JUPITER + "migrationsupport.rules.ExpectedExceptionSupport",
              "org.junit.rules.ExpectedException");

  private KnownFrameworks() {}

  public static boolean isImplementer(ClassNode type) {
    return IMPLEMENTERS.stream().anyMatch(each -> each.has(type));
  }

  /** The feature that has this annotation. */
  public static SpringFeature featureOf(String annotation) {
    return FEATURES.stream()
        .filter(each -> each.annotations().contains(annotation))
        .findFirst()
        .orElseThrow();
  }

  /** Whether a class is of any Spring project. Spring's sample applications are applications. */
  public static boolean isSpringProject(ClassNode type) {
    return type.name().startsWith(S) && !type.name().startsWith(S + "samples.");
  }
}
