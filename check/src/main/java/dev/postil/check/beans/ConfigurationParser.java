package dev.postil.check.beans;

import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.code.Value;
import dev.postil.check.config.Configuration;
import dev.postil.check.config.Setting;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Fills a container as Spring's class of this name does: scans, imports and {@code @Bean}s. */
final class ConfigurationParser {
  private static final String A = Candidates.ANNOTATION;
  private static final String BOOT = "org.springframework.boot.";
  private static final String FACTORY_BEAN = "org.springframework.beans.factory.FactoryBean";

  private static final List<String> MARKS_CONFIGURATION =
      Names.join(
          List.of(KnownFrameworks.COMPONENT),
          Names.in(A, "ComponentScan", "Import", "ImportResource"));

  private final Application app;
  private final ClassPath path;
  private final Candidates candidates;
  private final Container container;
  private final Conditions conditions;
  private final XmlDefinitions xml;
  private final List<Runnable> waitingForAnnotations = new ArrayList<>();

  ConfigurationParser(Application app, Candidates candidates, Container container) {
    this.app = app;
    this.path = app.classPath();
    this.candidates = candidates;
    this.container = container;
    this.conditions = new Conditions(app, candidates, container);
    this.xml = new XmlDefinitions(app, container, this);
  }

  void parse(Root root) {
    if (root.hasComputedSources) {
      container.hide(root.name + " computes the sources of its context");
    }
    container.readsAnnotations =
        root.readsAnnotations || !root.classes.isEmpty() || !root.packages.isEmpty();
    root.classes.forEach(
        name -> load(path.type(name), "being where the application starts", Answer.YES));
    scan(ComponentScan.of(root.packages), root.name + "'s scan", Answer.YES);
    root.xmlLocations.forEach(location -> xml.load(location, null, Answer.YES));
    CodeRegistrations.addTo(container, this, app);
    autoConfigure();
    new OtherScans(app.classPath(), container, conditions).addAll();
  }

  private void autoConfigure() {
    List<Container.Loaded<Use>> switches = container.annotations(Roots.AUTO_CONFIGURE);
    container.autoConfigured = !switches.isEmpty();
    Set<String> excluded = new HashSet<>();
    switches.forEach(each -> excluded.addAll(each.what().strings("exclude", "excludeName")));
    Map<String, String> excludedInProfile = new HashMap<>();
    for (Setting setting : Configuration.of(app).settings("spring.autoconfigure.exclude")) {
      for (String name : setting.value().strip().split("\\s*,\\s*", -1)) {
        if (setting.profile().isEmpty()) {
          excluded.add(name);
        } else {
          excludedInProfile.put(name, setting.profile());
        }
      }
    }
    for (ClassNode type : candidates.autoConfigurations()) {
      String profile = excludedInProfile.get(type.name());
      if (container.autoConfigured && !excluded.contains(type.name())) {
        load(
            type,
            "auto-configuration",
            profile == null
                ? Answer.YES
                : Answer.YES.under("the profile " + profile + " is not active"));
      } else if (!container.loads(type)) {
        container.ruledOut.put(
            type,
            container.autoConfigured
                ? Names.of(type) + " is excluded"
                : "auto-configuration is off");
      }
    }
  }

  /** Notes that the context reads annotations, also of the beans that XML has defined so far. */
  void readAnnotations() {
    container.readsAnnotations = true;
    while (!waitingForAnnotations.isEmpty()) {
      waitingForAnnotations.remove(0).run();
    }
  }

  /** Makes a class a bean, and follows what it configures. */
  void load(ClassNode type, String origin, Answer reached) {
    if (!container.readsAnnotations && type.exists()) {
      Answer presence = reached.and(conditions.of(type));
      if (!presence.isNo()) {
        define(type, nameOf(type), origin, presence);
      }
      waitingForAnnotations.add(() -> load(type, origin, reached));
      return;
    }
    Answer known = container.reached.get(type);
    if (!type.exists() && !reached.isUnknown() && !container.autoConfigured) {
      container.hide(type.name() + " is not on the path");
    }
    if (!type.exists() || (known != null && !Container.isBetter(reached, known))) {
      return;
    }
    container.reached.put(type, reached);
    Answer presence = reached.and(conditions.of(type));
    if (presence.isNo()) {
      container.ruledOut.put(type, presence.because());
      return;
    }
    define(type, nameOf(type), origin, presence);
    for (ClassNode level : Types.superclasses(type)) {
      if (!level.exists()) {
        // Spring cannot even read such a class, so the path that was given is not the real one.
        if (path.isOwn(type) && !path.isInWar(type)) {
          container.hide(
              level.name() + ", a superclass of " + Names.of(type) + ", is not on the path");
        }
      } else {
        container.classes.merge(level, presence, Answer::or);
        follow(level, presence);
      }
    }
    // Spring 7 reads the imports of interfaces too.
    for (ClassNode above :
        path.has(KnownFrameworks.SINCE_SPRING_7)
            ? type.selfAndSupertypes()
            : List.<ClassNode>of()) {
      if (above.is(Modifier.INTERFACE) && path.isOn(above, A + "Import")) {
        container.classes.merge(above, presence, Answer::or);
        followImports(above, presence);
      }
    }
    if (type.selfAndSupertypes().stream().anyMatch(each -> each.uses(path.carriers(Beans.BEAN)))) {
      Types.methods(type).forEach(method -> defineByMethod(method, presence));
    }
  }

  private String nameOf(ClassNode type) {
    return type.annotations().stream()
        .filter(
            each ->
                path.carriers(KnownFrameworks.COMPONENT).contains(each.type().name())
                    || each.type().name().endsWith(".inject.Named"))
        .map(each -> new Use(type, each).string("value"))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElseGet(() -> Bean.defaultName(type));
  }

  private void follow(ClassNode type, Answer presence) {
    String by = Names.of(type);
    if (path.isOn(type, KnownFrameworks.COMPONENT)) {
      candidates.membersOf(type).stream()
          .filter(member -> Types.isConcrete(member) && isConfiguration(member))
          .forEach(member -> load(member, "being a member of " + by, presence));
    }
    // Where a scan is written on the class itself, Spring passes over those that are composed.
    // Before 6.1, repeated ones do not count for that.
    List<Use> scans = path.on(type, A + "ComponentScan");
    boolean direct =
        path.isWrittenOn(type, List.of(A + "ComponentScan"))
            || (path.isWrittenOn(type, List.of(A + "ComponentScans"))
                && !path.has(KnownFrameworks.BEFORE_SPRING_6_1));
    for (Use scan : direct ? writtenScans(type) : scans) {
      scan(ComponentScan.of(scan), by + "'s scan", presence);
    }
    followImports(type, presence);
    for (Use use : path.on(type, A + "ImportResource")) {
      use.strings("value", "locations").forEach(location -> xml.load(location, null, presence));
    }
    for (Use use : path.on(type, BOOT + "context.properties.EnableConfigurationProperties")) {
      use.strings("value")
          .forEach(name -> container.add(path.type(name), name, by + "'s " + use.name(), presence));
    }
  }

  private void followImports(ClassNode type, Answer presence) {
    for (Use use : path.on(type, A + "Import", BOOT + "autoconfigure.ImportAutoConfiguration")) {
      use.strings("value", "classes")
          .forEach(name -> doImport(path.type(name), Names.of(type) + "'s @Import", presence));
    }
  }

  private List<Use> writtenScans(ClassNode type) {
    return type.annotations().stream()
        .map(each -> new Use(type, each))
        .flatMap(
            use ->
                use.type().equals(A + "ComponentScans")
                    ? use.nested("value").stream()
                    : Stream.of(use))
        .filter(use -> use.type().equals(A + "ComponentScan"))
        .toList();
  }

  private boolean isConfiguration(ClassNode type) {
    return path.isOn(type, MARKS_CONFIGURATION) || type.uses(path.carriers(Beans.BEAN));
  }

  void scan(ComponentScan scan, String origin, Answer reached) {
    if (scan.packages().isEmpty()) {
      return;
    }
    container.scanned.addAll(scan.packages());
    if (scan.hasPlaceholder()) {
      container.openings.add(
          new Container.Opening(
              candidates::hasStereotype, origin + " takes a package from a placeholder"));
    }
    Stream<String> names =
        scan.includes().isEmpty()
            ? candidates.components().stream()
            : Stream.concat(
                    candidates.components().stream(), path.own().stream().map(ClassNode::name))
                .distinct();
    for (ClassNode type : names.filter(scan.coverage()).map(path::type).toList()) {
      if (!isScannable(type)
          || (candidates.isAutoConfiguration(type) && !scan.excludes().isEmpty())) {
        continue;
      }
      Answer taken = scan.takes(type, candidates.hasStereotype(type), path);
      if (!taken.isNo()) {
        load(type, origin, reached.and(taken));
      } else if (candidates.hasStereotype(type)) {
        container.filteredOut.add(type);
      }
    }
  }

  private boolean isScannable(ClassNode type) {
    boolean independent = Types.around(type).isEmpty() || type.is(Modifier.STATIC);
    return independent
        && !path.isOn(type, BOOT + "test.context.TestComponent")
        && (Types.isConcrete(type)
            || type.uses(Set.of("org.springframework.beans.factory.annotation.Lookup")));
  }

  private void doImport(ClassNode type, String origin, Answer reached) {
    if (Types.isA(type, A + "ImportSelector")) {
      if (!KnownFrameworks.isSpringProject(type)
          && container.reached.putIfAbsent(type, reached) == null) {
        select(type, reached);
      }
    } else if (Types.isA(
        type,
        A + "ImportBeanDefinitionRegistrar",
        "org.springframework.beans.factory.BeanRegistrar")) {
      // An own registrar's calls are followed with all others that register beans.
      if (!path.isOwn(type) && !KnownFrameworks.isSpringProject(type)) {
        container.openings.add(
            new Container.Opening(
                bean -> mentionsSubtype(type, bean), Names.of(type) + " may register it"));
      }
    } else if (type.exists() || !KnownFrameworks.isSpringProject(type)) {
      load(type, origin, reached);
    }
  }

  private boolean mentionsSubtype(ClassNode registrar, ClassNode type) {
    return !path.isOwn(type)
        && path.concrete(type).stream()
            .anyMatch(each -> path.references().any(each.name(), registrar::equals));
  }

  /**
   * Follows an {@code ImportSelector}. A selector imports the classes that it names. Only one that
   * has no choice is certain.
   */
  private void select(ClassNode selector, Answer reached) {
    String name = Names.of(selector);
    List<Value> results =
        Types.methods(selector).stream()
            .filter(method -> method.name().equals("selectImports"))
            .flatMap(method -> app.code().body(method).results(null).stream())
            .toList();
    boolean literal =
        !results.isEmpty()
            && Types.methods(selector).stream()
                .noneMatch(method -> path.isOwn(method) && method.name().equals("getImportGroup"))
            && results.stream()
                .flatMap(each -> each.items().stream())
                .allMatch(ConfigurationParser::isClassName);
    if (!literal && path.isOwn(selector)) {
      container.openToAll(name + " computes the classes that it imports");
    }
    boolean certain = literal && results.size() == 1 && results.get(0).origins().size() == 1;
    Answer chosen =
        certain ? reached : reached.and(Answer.unknown(name + " decides whether to import it"));
    app.code()
        .instructions(selector)
        .filter(
            each ->
                each.kind() == Instruction.Kind.ARRAY || !literal || each.name().equals("getName"))
        .flatMap(each -> each.operands().stream())
        .flatMap(
            value ->
                Stream.concat(
                    value.classLiterals().stream(), value.constants(String.class).stream()))
        .distinct()
        .map(path::type)
        .filter(
            type ->
                Types.isConcrete(type) && type.tableId() >= 0 && (literal || isConfiguration(type)))
        .toList()
        .forEach(type -> doImport(type, name, chosen));
  }

  private static boolean isClassName(Origin item) {
    return item instanceof Origin.Constant
        || (item instanceof Instruction call
            && call.name().equals("getName")
            && call.receiver().isConstant());
  }

  private void defineByMethod(MemberNode method, Answer reached) {
    Use bean =
        path.isOn(method, Beans.BEAN) || (path.isOwn(method) && !method.is(Modifier.STATIC))
            ? path.nearest(method, Beans.BEAN).orElse(null)
            : null;
    // Of an interface's methods, Spring reads only those with a body.
    if (bean == null
        || (bean.owner().is(Modifier.INTERFACE)
            && bean.element() instanceof MemberNode written
            && written.is(Modifier.ABSTRACT))) {
      return;
    }
    Answer presence = reached.and(conditions.of(bean.element()));
    if (presence.isNo()) {
      container.ruledOut.putIfAbsent(Types.typeOf(method), presence.because());
      return;
    }
    String name =
        bean.string("value", "name").isEmpty() ? method.name() : bean.string("value", "name");
    container.reached.merge(method, presence, Answer::or);
    defineProducts(method, Types.typeOf(method), Bean.Kind.METHOD, name, presence);
  }

  /** Defines the beans that a {@code @Bean} method or a factory's {@code getObject} returns. */
  void defineProducts(
      MemberNode method, ClassNode declared, Bean.Kind kind, String name, Answer presence) {
    String origin = Names.of(method);
    MadeTypes made = MadeTypes.of(method, app);
    Set<ClassNode> types = new LinkedHashSet<>(made.types());
    if (!made.isWhole() || types.isEmpty()) {
      types.add(declared);
    }
    if (!made.isWhole() && path.isOwn(method)) {
      container.openings.add(
          new Container.Opening(
              type ->
                  path.isOwn(type)
                      && (declared.name().equals("java.lang.Object")
                          || Types.isA(type, declared.name()))
                      && (path.isOwn(declared)
                          || made.isReflective()
                          || path.resources().listsAsService(type)
                          || !app.code().creations(type).isEmpty()),
              origin + " may return it"));
    }
    for (ClassNode type : types) {
      Answer returned = types.size() > 1 ? presence.under(origin + " returns it") : presence;
      container.add(new Bean(container, type, method, kind, name, origin, returned));
      if (kind == Bean.Kind.METHOD) {
        defineFactoryProducts(type, name, returned);
      }
    }
  }

  void define(ClassNode type, String name, String origin, Answer presence) {
    container.add(type, name, origin, presence);
    defineFactoryProducts(type, name, presence);
  }

  private void defineFactoryProducts(ClassNode factory, String name, Answer presence) {
    if (Types.isA(factory, FACTORY_BEAN)) {
      ClassNode product =
          path.type(Types.argument(factory, FACTORY_BEAN, 0).orElse("java.lang.Object"));
      Types.methods(factory).stream()
          .filter(
              method -> method.name().equals("getObject") || method.name().equals("createInstance"))
          .findFirst()
          .ifPresent(method -> defineProducts(method, product, Bean.Kind.PRODUCT, name, presence));
    }
  }
}
