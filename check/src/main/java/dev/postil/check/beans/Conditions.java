package dev.postil.check.beans;

import dev.postil.check.config.Configuration;
import dev.postil.check.config.Setting;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.StoredAnnotation;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Evaluates {@code @Profile} and Boot's conditions against the path, the configuration files and
 * the beans so far.
 */
final class Conditions {
  private static final String S = "org.springframework.";
  private static final String BOOT = S + "boot.autoconfigure.condition.";
  private static final String CONDITIONAL = Candidates.ANNOTATION + "Conditional";

  private static final List<String> POOLS =
      List.of(
          "com.zaxxer.hikari.HikariDataSource",
          "org.apache.tomcat.jdbc.pool.DataSource",
          "org.apache.commons.dbcp2.BasicDataSource",
          "oracle.ucp.jdbc.PoolDataSourceImpl");

  /** The library types of which the model sees every bean. Of others, code registers some. */
  private static final List<String> FULLY_KNOWN =
      List.of(
          "javax.sql.DataSource",
          "javax.sql.XADataSource",
          S + "boot.jdbc.XADataSourceWrapper",
          S + "transaction.TransactionManager",
          S + "transaction.PlatformTransactionManager",
          S + "transaction.aspectj.AbstractTransactionAspect");

  private final ClassPath path;
  private final Configuration configuration;
  private final Candidates candidates;
  private final Container container;

  Conditions(Application app, Candidates candidates, Container container) {
    this.path = app.classPath();
    this.configuration = Configuration.of(app);
    this.candidates = candidates;
    this.container = container;
  }

  /** An own element is never ruled out, since its author means the environment to decide. */
  Answer of(ElementNode element) {
    Answer all = Answer.YES;
    Set<String> carriers = path.carriers(CONDITIONAL);
    for (StoredAnnotation written : element.stored()) {
      if (carriers.contains(written.type())) {
        AnnotationNode annotation = element.type().resolver().resolve(written);
        all = annotation == null ? all : all.and(of(new Use(element, annotation), 0));
        if (all.isNo()) {
          return path.isOwn(element) ? Answer.unknown(all.because()) : all;
        }
      }
    }
    return all;
  }

  private Answer of(Use use, int depth) {
    if (use.type().equals(Candidates.ANNOTATION + "Profile")) {
      return profile(use.strings("value"));
    }
    if (use.type().equals(CONDITIONAL)) {
      return all(use.strings("value").stream().map(name -> ofClass(path.type(name), use)));
    }
    if (use.type().startsWith(BOOT)) {
      return ofBoot(use);
    }
    // A composed condition. Aliases give its parts their values.
    return all(
        use.annotation().type().annotations().stream()
            .filter(meta -> depth < 8 && path.carriers(CONDITIONAL).contains(meta.type().name()))
            .map(
                meta -> {
                  List<Use> merged = path.on(use.element(), meta.type().name());
                  return of(
                      merged.size() == 1 ? merged.get(0) : new Use(use.element(), meta), depth + 1);
                }));
  }

  static Answer profile(List<String> profiles) {
    return Answer.YES.under("the profile " + String.join(" or ", profiles) + " is active");
  }

  private Answer ofBoot(Use use) {
    return switch (use.type().substring(BOOT.length())) {
      case "ConditionalOnClass" ->
          all(
              use.strings("value", "name").stream()
                  .map(name -> Answer.require(path.has(name), name + " is not on the path")));
      case "ConditionalOnMissingClass" ->
          all(
              use.strings("value").stream()
                  .map(name -> Answer.require(!path.has(name), name + " is on the path")));
      case "ConditionalOnProperty", "ConditionalOnBooleanProperty" -> {
        String prefix = use.string("prefix").replaceAll("(?<=[^.])$", ".");
        yield all(
            use.strings("value", "name").stream()
                .map(
                    name ->
                        property(
                            prefix + name, use.string("havingValue"), use.flag("matchIfMissing"))));
      }
      case "ConditionalOnProperties", "ConditionalOnBooleanProperties" ->
          all(use.nested("value").stream().map(this::ofBoot));
      case "ConditionalOnBean", "ConditionalOnSingleCandidate", "ConditionalOnMissingBean" ->
          onBeans(use);
      case "ConditionalOnWebApplication" ->
          Answer.require(
              !webType().equals("NONE")
                  && List.of("ANY", "", webType()).contains(use.string("type")),
              "this is no web application of that type");
      case "ConditionalOnNotWebApplication" ->
          Answer.require(webType().equals("NONE"), "this is a web application");
      case "ConditionalOnResource" ->
          all(use.strings("resources").stream().map(each -> onResource(each, use)));
      case "ConditionalOnJndi" ->
          path.isInWar(container.start()) ? undecided(use.name(), use) : Answer.no("it needs JNDI");
      case "ConditionalOnThreading" ->
          Answer.require(
              property("spring.threads.virtual.enabled", "true", false).isYes()
                  == use.string("value").equals("VIRTUAL"),
              "it is for another kind of threads");
      default -> undecided(use.name(), use);
    };
  }

  private Answer onResource(String location, Use use) {
    return location.startsWith("classpath:") && !location.contains("${")
        ? Answer.require(
            !path.resources().named(location.replaceFirst("^classpath:/?", "")).isEmpty(),
            location + " is not on the path")
        : undecided(use.name(), use);
  }

  private Answer ofClass(ClassNode condition, Use use) {
    Stream<Answer> nested = candidates.membersOf(condition).stream().map(this::of);
    if (Types.isA(condition, BOOT + "AnyNestedCondition") && !path.isOwn(condition)) {
      return Answer.best(nested, undecided(Names.of(condition), use));
    }
    String name = condition.name();
    boolean pooled = POOLS.stream().anyMatch(path::has);
    if (name.endsWith("DataSourceAutoConfiguration$PooledDataSourceAvailableCondition")) {
      return Answer.require(pooled, "no connection pool is on the path");
    }
    if (name.endsWith("DataSourceAutoConfiguration$EmbeddedDatabaseCondition")) {
      return Answer.require(
          !pooled
              && path.has(
                  "org.h2.Driver",
                  "org.hsqldb.jdbc.JDBCDriver",
                  "org.apache.derby.jdbc.EmbeddedDriver"),
          "no embedded database is wanted");
    }
    if (name.startsWith("io.github.resilience4j.")
        && name.endsWith(".AspectJOnClasspathCondition")) {
      return Answer.require(
          path.has("org.aspectj.lang.ProceedingJoinPoint"), "AspectJ is not on the path");
    }
    if (name.endsWith(".DefaultGraphQlSchemaCondition")
        && configuration.settings("spring.graphql.schema.locations").isEmpty()
        && path.resources().all().stream()
            .anyMatch(file -> file.name().matches("graphql/.*\\.(graphqls|gqls)"))) {
      return Answer.YES;
    }
    return undecided(Names.of(condition), use);
  }

  /**
   * The answer for a condition that cannot be evaluated. The author can check an own condition, so
   * a reason may name it. A library's is unknown.
   */
  private Answer undecided(String condition, Use use) {
    String what = condition + " on " + Names.of(use.element());
    return path.isOwn(use.element())
        ? Answer.YES.under(what + " holds")
        : Answer.unknown("Postil cannot evaluate " + what);
  }

  /** Whether a key has a value; with an empty one, any but {@code false}. */
  Answer property(String key, String wanted, boolean ifMissing) {
    String holds = key + (wanted.isEmpty() ? " is set" : " is " + wanted);
    Answer byDefault =
        ifMissing
            ? Answer.YES
            : configuration.doubts().isEmpty()
                ? Answer.no("no configuration file says that " + holds)
                : Answer.unknown(configuration.doubts().get(0));
    Map<String, Answer> byProfile = new TreeMap<>();
    for (Setting setting : configuration.settings(key)) {
      Optional<String> value =
          setting.isLiteral() ? Optional.of(setting.value()) : setting.defaultValue();
      boolean matches =
          value
              .map(String::strip)
              .filter(
                  text ->
                      wanted.isEmpty()
                          ? !text.equalsIgnoreCase("false")
                          : text.equalsIgnoreCase(wanted))
              .isPresent();
      Answer answer =
          matches
              ? (setting.isLiteral() ? Answer.YES : Answer.YES.under(holds))
              : setting.isLiteral()
                  ? Answer.no(
                      setting.file().replaceFirst(".*/", "") + " gives " + key + " another value")
                  : Answer.unknown("the environment sets " + key);
      if (setting.profile().isEmpty()) {
        byDefault = answer;
      } else {
        byProfile.put(setting.profile(), answer);
      }
    }
    Answer result = byDefault;
    for (Map.Entry<String, Answer> each : byProfile.entrySet()) {
      if (!byDefault.isYes()) {
        result = result.or(each.getValue().and(profile(List.of(each.getKey()))));
      } else if (!each.getValue().isYes()) {
        result = result.under("the profile " + each.getKey() + " is not active");
      }
    }
    return result;
  }

  private Answer onBeans(Use use) {
    if (path.isOwn(use.element()) && !candidates.isAutoConfiguration(use.owner())) {
      return undecided(use.name(), use); // It depends on the order of the scan.
    }
    List<String> types = use.strings("value", "type");
    types = types.stream().filter(type -> !type.equals("java.lang.Object")).toList();
    if (types.isEmpty() && use.strings("name", "annotation").isEmpty()) {
      types = List.of(Types.typeOf(use.element()).name());
    }
    if (use.type().endsWith("OnMissingBean")) {
      Stream<Bean> others =
          Stream.concat(
              types.stream().flatMap(type -> container.beansOf(path.type(type)).stream()),
              use.strings("name").isEmpty()
                  ? Stream.empty()
                  : container.beans().stream()
                      .filter(bean -> use.strings("name").contains(bean.name())));
      Answer present =
          Answer.best(
              others
                  .filter(
                      bean ->
                          use.strings("ignored", "ignoredType", "parameterizedContainer").isEmpty())
                  .map(Bean::described),
              Answer.no(""));
      if (present.isCertain()) {
        return Answer.no("there is " + present.because());
      }
      // Where another bean only may be there, a library's type is there either way.
      return path.isOwn(use.element()) ? undecided(use.name(), use) : Answer.YES;
    }
    Answer all = all(types.stream().map(type -> has(type, use.type().endsWith("SingleCandidate"))));
    return use.strings("name", "annotation").isEmpty() ? all : all.and(undecided(use.name(), use));
  }

  private Answer has(String type, boolean single) {
    List<Bean> beans = container.beansOf(path.type(type));
    if (beans.isEmpty()) {
      boolean known =
          !path.has(type) || path.isOwn(path.type(type)) || Types.isA(path.type(type), FULLY_KNOWN);
      return known && container.openingFor(path.type(type)).isEmpty()
          ? container.has(type)
          : Answer.unknown("Postil sees no bean of type " + Names.simple(type));
    }
    List<ElementNode> certain =
        beans.stream()
            .filter(bean -> bean.presence().isCertain() && path.isOwn(bean.definition()))
            .map(Bean::definition)
            .distinct()
            .filter(definition -> !isFallback(definition))
            .toList();
    boolean ambiguous =
        single
            && certain.size() > 1
            && container.xml.isEmpty()
            && beans.stream()
                .noneMatch(bean -> path.isOn(bean.definition(), Candidates.ANNOTATION + "Primary"));
    return ambiguous
        ? Answer.no(
            "there are several beans of type " + Names.simple(type) + ", and none is @Primary")
        : container.has(type).ifYes(reason -> "");
  }

  private boolean isFallback(ElementNode definition) {
    return path.isOn(definition, Candidates.ANNOTATION + "Fallback")
        || path.on(definition, Beans.BEAN).stream()
            .anyMatch(
                bean ->
                    Stream.of("autowireCandidate", "defaultCandidate")
                        .anyMatch(member -> bean.isSet(member) && !bean.flag(member)));
  }

  /** As Boot's {@code WebApplicationType}. */
  String webType() {
    for (Setting setting : configuration.settings("spring.main.web-application-type")) {
      if (setting.profile().isEmpty() && setting.isLiteral()) {
        return setting.value().strip().toUpperCase(Locale.ROOT);
      }
    }
    if (path.has(S + "web.reactive.DispatcherHandler")
        && !path.has(
            S + "web.servlet.DispatcherServlet", "org.glassfish.jersey.servlet.ServletContainer")) {
      return "REACTIVE";
    }
    boolean servlets =
        path.has("jakarta.servlet.Servlet", "javax.servlet.Servlet")
            || path.isInWar(container.start());
    return servlets && path.has(S + "web.context.ConfigurableWebApplicationContext")
        ? "SERVLET"
        : "NONE";
  }

  private static Answer all(Stream<Answer> answers) {
    return answers.reduce(Answer.YES, Answer::and);
  }
}
