package dev.postil.check.beans;

import dev.postil.check.code.Instruction;
import dev.postil.check.config.Configuration;
import dev.postil.check.config.XmlElement;
import dev.postil.check.config.XmlFiles;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Resource;
import dev.postil.check.path.Types;
import dev.postil.index.ClassName;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.StoredAnnotation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether a class is a bean, and by which scan, {@code @Bean} method, import or file. */
public final class Beans {
  public static final String BEAN = Candidates.ANNOTATION + "Bean";
  public static final String LAZY = Candidates.ANNOTATION + "Lazy";
  public static final String PROPERTIES =
      "org.springframework.boot.context.properties.ConfigurationProperties";

  /** Methods that take a class literal and make no bean of it. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "getLog(ger)?|getBean.*|getSimpleName|desiredAssertionStatus|getResource.*|getClassLoader");

  /** The keys of {@code spring.factories} whose classes Boot makes with no container. */
  private static final List<String> NO_BEANS_IN_FACTORIES =
      Names.in(
          "org.springframework.",
          "context.ApplicationListener",
          "context.ApplicationContextInitializer",
          "boot.SpringApplicationRunListener",
          "boot.EnvironmentPostProcessor",
          "boot.env.EnvironmentPostProcessor");

  private final Application app;
  private final ClassPath path;
  private final List<Container> containers = new ArrayList<>();
  private final Set<Integer> testEntries = new HashSet<>();
  private final Map<ClassNode, Answer> absences = new HashMap<>();
  private final Map<String, String> inUnloadedFiles = new HashMap<>();
  private @Nullable Candidates candidates;
  private @Nullable Map<String, String> mentions;

  private Beans(Application app) {
    this.app = app;
    this.path = app.classPath();
    findTestEntries();
    for (Root root : Roots.of(app, this::isAmongTests)) {
      Container container = parse(root);
      if (!root.withoutServer.isEmpty()) {
        container.served = parse(root.served());
      }
      containers.add(container);
    }
  }

  private Container parse(Root root) {
    Container container = new Container(path, root.name, root.start);
    new ConfigurationParser(app, candidates(), container).parse(root);
    return container;
  }

  public static Beans of(Application app) {
    return app.model(Beans.class, Beans::new);
  }

  private Candidates candidates() {
    if (candidates == null) {
      candidates = new Candidates(path, this::isOnlyInTests);
    }
    return candidates;
  }

  /**
   * Finds the jars and folders that hold tests. Where all own classes lie together, only the tests
   * themselves count as tests.
   */
  private void findTestEntries() {
    Set<Integer> all = new HashSet<>();
    BitSet marked = path.queries().markedAsTests();
    for (ClassNode type : path.own()) {
      all.add(path.queries().entryOf(type));
      if (marked.get(type.tableId())) {
        testEntries.add(path.queries().entryOf(type));
      }
    }
    if (testEntries.equals(all)) {
      testEntries.clear();
    }
  }

  /** Whether a class is a test, or lies in a folder of tests. Those have contexts of their own. */
  public boolean isAmongTests(ClassNode type) {
    return path.isTest(type)
        || (type.tableId() >= 0 && testEntries.contains(path.queries().entryOf(type)));
  }

  public List<Instruction> callersOutsideTests(MemberNode method) {
    return app.code().callers(method).stream()
        .filter(call -> !isAmongTests(call.element().type()))
        .toList();
  }

  /** Whether a class lies in a folder of tests or inside a test, where no real scan comes. */
  private boolean isOnlyInTests(ClassNode type) {
    return path.isOwn(type)
        && (testEntries.contains(path.queries().entryOf(type))
            || Types.around(type).filter(path::isTest).isPresent());
  }

  /** The contexts that the application starts. There are none for a library. */
  public List<Container> containers() {
    return containers;
  }

  /** The beans of all containers that are objects of an own class, and so run own code. */
  public List<Bean> ownObjects() {
    return containers.stream()
        .flatMap(container -> container.beans().stream())
        .filter(bean -> path.isOwn(bean.type()) && bean.kind() != Bean.Kind.INTERFACE)
        .toList();
  }

  /** Whether a class lies in the same jar or folder as the start of a context. */
  public boolean isBesideApplication(ClassNode type) {
    return containers.stream().anyMatch(each -> each.start().source().equals(type.source()));
  }

  public boolean hasStereotype(ClassNode type) {
    return candidates().hasStereotype(type);
  }

  /** Whether an imports file or {@code spring.factories} lists a class as an auto-configuration. */
  public boolean isAutoConfiguration(ClassNode type) {
    return candidates().isAutoConfiguration(type);
  }

  /** Whether {@code spring.factories} lists an auto-configuration for a Boot that ignores it. */
  public boolean isListedInVain(ClassNode type) {
    return !isAutoConfiguration(type)
        && candidates().factories(Roots.AUTO_CONFIGURE).contains(type.name());
  }

  /** The classes that Boot makes from {@code spring.factories} before there is a container. */
  public List<ClassNode> madeBeforeContainer() {
    return NO_BEANS_IN_FACTORIES.stream()
        .flatMap(key -> candidates().factories(key).stream())
        .map(path::type)
        .toList();
  }

  /** The XML file that no container is seen to load, if that is a class's only way in. */
  public Optional<String> onlyInUnloadedFile(ClassNode type) {
    return otherWayIn(type).isEmpty()
        ? Optional.ofNullable(inUnloadedFiles.get(type.name()))
        : Optional.empty();
  }

  /** The beans of a class or its subtypes, in all containers. */
  public List<Bean> having(ClassNode type) {
    return containers.stream().flatMap(each -> each.beansOf(type).stream()).toList();
  }

  /** Whether a bean is lazy or has a scope, and so is made only when something asks for it. */
  public boolean isMadeOnDemand(Bean bean) {
    boolean lazy =
        path.on(bean.definition(), LAZY).stream()
            .findFirst()
            .map(use -> use.flag("value"))
            .orElseGet(
                () ->
                    property(bean.container(), "spring.main.lazy-initialization", "true", false)
                        .isCertain());
    return lazy
        || path.on(bean.definition(), Candidates.ANNOTATION + "Scope").stream()
            .flatMap(scope -> scope.strings("value", "scopeName").stream())
            .anyMatch(name -> !name.equals("singleton"));
  }

  /** Whether the conditions on a library's class may hold in a container. */
  public Answer conditionsOf(ClassNode type, Container container) {
    return new Conditions(app, candidates(), container).of(type);
  }

  /** Whether the configuration files give a key this value, or any but {@code false} if empty. */
  public Answer property(Container container, String key, String value, boolean ifMissing) {
    return new Conditions(app, candidates(), container).property(key, value, ifMissing);
  }

  /**
   * Whether a class or a subtype of it is a bean. A yes reads {@code Checkout, a bean by
   * ShopApplication's scan}, and any other answer is a whole clause.
   */
  public Answer isBean(ClassNode type) {
    List<Bean> beans = having(type);
    if (!beans.isEmpty()) {
      return Answer.best(beans.stream().map(Bean::described), Answer.YES);
    }
    return Answer.best(path.concrete(type).stream().map(this::absence), absence(type));
  }

  /** As {@link #isBean}, for exactly this class. */
  public Answer isBeanItself(ClassNode type) {
    return Answer.best(
        having(type).stream().filter(bean -> bean.type().equals(type)).map(Bean::described),
        absence(type));
  }

  /** For a class that no container defines: no, or unknown if there may be another way in. */
  public Answer absence(ClassNode type) {
    return absences.computeIfAbsent(
        type,
        absent ->
            otherWayIn(type)
                .or(() -> onlyInUnloadedFile(type).map(file -> file + " names it"))
                .map(
                    way ->
                        Answer.unknown(
                            "Postil cannot tell whether " + Names.of(type) + " is a bean: " + way))
                .orElseGet(() -> Answer.no(Names.of(type) + " is no bean")));
  }

  private Optional<String> otherWayIn(ClassNode type) {
    if (containers.isEmpty()) {
      return Optional.of("no Spring application is on the path");
    }
    if (!path.isOwn(type)) {
      return Optional.of("it is a library's");
    }
    if (isAmongTests(type)) {
      return Optional.of("it is among the tests, which have contexts of their own");
    }
    if (!path.queries().resolver().holdsWholePath()) {
      return Optional.of("part of the path could not be read");
    }
    if (Types.around(type).isPresent() && Types.isA(type, OtherScans.REPOSITORY)) {
      return Optional.of("a nested repository is one only with considerNestedRepositories");
    }
    return containers.stream()
        .flatMap(each -> each.openingFor(type).stream())
        .findFirst()
        .or(() -> Optional.ofNullable(mentions().get(type.name())).map(by -> by + " names it"))
        .or(() -> literalInCode(type).map(call -> Names.of(call.element()) + " names it"));
  }

  private Optional<Instruction> literalInCode(ClassNode type) {
    return app.code()
        .inClassesNaming(type.name())
        .filter(
            each ->
                !isAmongTests(each.element().type()) && !HARMLESS.matcher(each.name()).matches())
        .filter(
            each ->
                each.operands().stream()
                    .anyMatch(
                        value ->
                            value.classLiterals().contains(type.name())
                                || value.constants(String.class).contains(type.name())))
        .findFirst();
  }

  /** The class names in own annotations and in files, by which some framework may make a bean. */
  private Map<String, String> mentions() {
    if (mentions == null) {
      Map<String, String> found = new HashMap<>();
      List<String> listed = candidates().factories(null);
      Stream.concat(NO_BEANS_IN_FACTORIES.stream(), Stream.of(Roots.AUTO_CONFIGURE))
          .flatMap(key -> candidates().factories(key).stream())
          .filter(name -> !candidates().isAutoConfiguration(path.type(name)))
          .forEach(listed::remove);
      listed.forEach(name -> found.put(name, "spring.factories"));
      for (Resource file : path.resources().all()) {
        if (file.isOwn() && file.name().startsWith("META-INF/spring/")) {
          file.items().forEach(name -> found.put(name, file.name()));
        }
      }
      Configuration.of(app)
          .under("")
          .forEach(
              setting -> {
                for (String name : setting.value().split(",", -1)) {
                  found.put(name.strip(), setting.file());
                }
              });
      for (Resource file : XmlFiles.of(app).springFiles()) {
        boolean loaded =
            containers.stream()
                .flatMap(Container::xmlElements)
                .anyMatch(each -> each.file().equals(file));
        XmlFiles.of(app).parse(file).stream()
            .flatMap(XmlElement::descendants)
            .forEach(
                each ->
                    Stream.of(each.attribute("class"), each.attribute("value"), each.text())
                        .forEach(
                            name ->
                                (loaded ? found : inUnloadedFiles).put(name.strip(), file.name())));
      }
      for (ClassNode type : path.own()) {
        for (ElementNode element :
            isAmongTests(type) ? List.<ElementNode>of() : type.annotatedElements()) {
          element.stored().forEach(each -> addClassValues(each, element, found));
        }
      }
      mentions = found;
    }
    return mentions;
  }

  private void addClassValues(Object value, ElementNode element, Map<String, String> found) {
    if (value instanceof ClassName named) {
      found.putIfAbsent(named.typeName(), "an annotation of " + Names.of(element));
    } else if (value instanceof List<?> items) {
      items.forEach(item -> addClassValues(item, element, found));
    } else if (value instanceof StoredAnnotation annotation
        && !annotation.type().equals(Candidates.ANNOTATION + "Import")
        && !annotation.type().startsWith("org.springframework.boot.autoconfigure.condition.")) {
      annotation
          .values()
          .forEach(
              (member, each) -> {
                if (!member.equals("excludeFilters")) {
                  addClassValues(each, element, found);
                }
              });
    }
  }
}
