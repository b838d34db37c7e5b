package dev.postil.check.jpa;

import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Value;
import dev.postil.check.config.Configuration;
import dev.postil.check.config.XmlElement;
import dev.postil.check.config.XmlFiles;
import dev.postil.check.model.Application;
import dev.postil.check.model.Library;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Resource;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.ClassNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The persistence units: their provider, their classes, and what their XML says. */
public final class Units {
  public static final Library HIBERNATE = new Library("Hibernate", "org.hibernate.SessionFactory");

  private static final String BOOT = "org.springframework.boot.";
  private static final String ORM = "org.springframework.orm.";
  private static final List<String> AUTO_CONFIGURATIONS =
      Names.in(
          BOOT,
          "autoconfigure.orm.jpa.HibernateJpaAutoConfiguration",
          "hibernate.autoconfigure.HibernateJpaAutoConfiguration");
  private static final List<String> ENTITY_SCANS =
      Names.in(BOOT, "autoconfigure.domain.EntityScan", "persistence.autoconfigure.EntityScan");
  private static final List<String> FACTORIES =
      Names.in(
          ORM,
          "jpa.LocalContainerEntityManagerFactoryBean",
          "jpa.hibernate.LocalSessionFactoryBean",
          "hibernate5.LocalSessionFactoryBean");

  private final Application app;
  private final ClassPath path;
  private final List<XmlElement> xml = new ArrayList<>();
  private final Set<String> namedInMappings = new HashSet<>();

  /** For each package or class that a unit takes in, who says so. */
  private @Nullable Map<String, Answer> included;

  private Units(Application app) {
    this.app = app;
    this.path = app.classPath();
    for (Resource file : path.resources().all()) {
      String name = file.name();
      if (name.endsWith("orm.xml")
          || name.endsWith(".hbm.xml")
          || (file.isOwn()
              && name.endsWith(".xml")
              && !name.endsWith("-INF/beans.xml")
              && mayBeOfJpa(name))) {
        XmlFiles.of(app).parse(file).ifPresent(xml::add);
      }
    }
    roots("entity-mappings", "hibernate-mapping")
        .flatMap(XmlElement::descendants)
        .flatMap(each -> Stream.of(each.attribute("class"), each.attribute("name"), each.name()))
        .forEach(name -> namedInMappings.add(name.substring(name.lastIndexOf('.') + 1)));
  }

  public static Units of(Application app) {
    return app.model(Units.class, Units::new);
  }

  private static boolean mayBeOfJpa(String file) {
    String lower = file.toLowerCase(Locale.ROOT);
    return Stream.of("meta-inf/", "orm", "jpa", "mapping", "entit").anyMatch(lower::contains)
        && !lower.startsWith("meta-inf/maven/");
  }

  private Stream<XmlElement> roots(String... names) {
    return xml.stream().filter(root -> List.of(names).contains(root.name()));
  }

  /** Whether a file such as {@code orm.xml} names a class, perhaps without its package. */
  public boolean isInXml(String className) {
    return namedInMappings.contains(className.substring(className.lastIndexOf('.') + 1));
  }

  /**
   * Whether a rule may say how a class is mapped: Hibernate reads this namespace, no XML overrides
   * the annotations, and own code does not read this one.
   */
  public boolean mayJudge(Use use) {
    return path.isOwn(use.element())
        && reads(use.type())
        && !namedInMappings.contains("access")
        && Stream.concat(Stream.of(use.owner()), Entities.of(app).using(use.owner()).stream())
            .noneMatch(type -> isInXml(type.name()))
        && !path.references().any(use.type(), type -> path.isOwn(type) && !path.isTest(type));
  }

  /** Whether Hibernate is on the path, in a version for this annotation's namespace. */
  public boolean reads(String annotation) {
    String namespace = annotation.substring(0, annotation.indexOf('.') + 1);
    return HIBERNATE.isOn(path)
        && (!Names.standard("").contains(namespace)
            || Types.isA(
                path.type("org.hibernate.SessionFactory"),
                namespace + "persistence.EntityManagerFactory"));
  }

  /** Whether a unit is given a property whose name, after its namespace, starts with this. */
  public boolean setsProperty(String prefix) {
    return Names.standard(prefix).stream()
        .anyMatch(
            name ->
                !Configuration.of(app)
                        .under("spring.jpa.properties." + name.substring(0, name.length() - 1))
                        .isEmpty()
                    || path.references().any(name + "mode", path::isOwn)
                    || roots("persistence")
                        .flatMap(XmlElement::descendants)
                        .anyMatch(
                            each ->
                                each.attribute("name").startsWith(name)
                                    || each.name().equals("validation-mode")));
  }

  /** Whether a unit has an entity. A yes reads {@code Owner, an entity by App's package}. */
  public Answer has(ClassNode entity) {
    if (included == null) {
      included = new HashMap<>();
      addFromCode(included);
      addFromXml(included);
      Beans.of(app)
          .containers()
          .forEach(each -> addFromSpring(each, Objects.requireNonNull(included)));
    }
    Answer best = Answer.unknown("no persistence unit is seen to have " + Names.of(entity));
    for (String name = entity.name(); ; name = Descriptors.packageOf(name)) {
      best = best.or(included.getOrDefault(name, best));
      if (name.isEmpty()) {
        break;
      }
    }
    boolean read =
        entity.stored().stream()
            .anyMatch(each -> Entities.ENTITY.contains(each.type()) && reads(each.type()));
    return (read ? best : Answer.unknown("no Hibernate on the path reads " + Names.of(entity)))
        .ifYes(origin -> Names.of(entity) + ", an entity by " + origin);
  }

  private void addFromCode(Map<String, Answer> found) {
    for (String method :
        List.of(
            "addAnnotatedClass",
            "addAnnotatedClasses",
            "setAnnotatedClasses",
            "managedClass",
            "setPackagesToScan",
            "packages")) {
      for (Instruction call : app.code().calls(method)) {
        if (Stream.of("org.hibernate.", "org.springframework.", "jakarta.persistence.")
                .anyMatch(call.owner()::startsWith)
            && !path.isTest(call.element().type())) {
          for (Value argument : call.arguments()) {
            Stream.concat(
                    argument.constants(String.class).stream(),
                    argument.classLiterals().stream()
                        .map(
                            name -> method.equals("packages") ? Descriptors.packageOf(name) : name))
                .forEach(name -> found.put(name, Answer.yes(Names.of(call.element()))));
          }
        }
      }
    }
  }

  private void addFromXml(Map<String, Answer> found) {
    for (XmlElement unit :
        roots("persistence").flatMap(root -> root.children().stream()).toList()) {
      Answer origin = Answer.yes(unit.file().name());
      Map<String, List<String>> texts =
          unit.children().stream()
              .collect(
                  Collectors.groupingBy(
                      XmlElement::name, Collectors.mapping(XmlElement::text, Collectors.toList())));
      if (texts.getOrDefault("provider", List.of()).stream()
          .allMatch(name -> name.startsWith("org.hibernate."))) {
        texts.getOrDefault("class", List.of()).forEach(name -> found.put(name, origin));
        if (texts.getOrDefault("exclude-unlisted-classes", List.of("false")).contains("false")) {
          Entities.of(app).own().stream()
              .filter(entity -> entity.source().equals(unit.file().source()))
              .forEach(entity -> found.put(entity.name(), origin));
        }
      }
    }
  }

  private void addFromSpring(Container container, Map<String, Answer> found) {
    XmlFiles files = XmlFiles.of(app);
    files.springFiles().stream()
        .flatMap(file -> files.parse(file).stream())
        .flatMap(XmlElement::descendants)
        .filter(bean -> FACTORIES.contains(bean.attribute("class")))
        .forEach(bean -> addFactory(bean, container, found));
    boolean byBoot =
        container.isAutoConfigured()
            && AUTO_CONFIGURATIONS.stream()
                .anyMatch(
                    each -> path.has(each) && container.whyRuledOut(path.type(each)).isEmpty())
            && path.has(FACTORIES.get(0))
            && container.beansOf(path.type(FACTORIES.get(0))).stream()
                .noneMatch(bean -> path.isOwn(bean.definition()));
    if (byBoot) {
      List<Container.Loaded<Use>> scans =
          ENTITY_SCANS.stream().flatMap(each -> container.annotations(each).stream()).toList();
      for (Container.Loaded<Use> scan :
          scans.isEmpty()
              ? container.annotations(BOOT + "autoconfigure.AutoConfigurationPackage")
              : scans) {
        String origin =
            Names.of(scan.what().owner()) + (scans.isEmpty() ? "'s package" : "'s @EntityScan");
        packagesOf(scan.what())
            .forEach(name -> found.merge(name, scan.presence().ifYes(any -> origin), Answer::or));
      }
    }
  }

  private static void addFactory(XmlElement bean, Container container, Map<String, Answer> found) {
    Answer origin = container.has(bean.attribute("class")).ifYes(any -> bean.file().name());
    Stream<String> nested =
        bean.children().stream()
            .filter(each -> each.attribute("name").equals("packagesToScan"))
            .flatMap(XmlElement::descendants)
            .flatMap(each -> Stream.of(each.attribute("value"), each.text()));
    Stream.concat(nested, Stream.of(bean.attribute("p:packagesToScan")))
        .filter(name -> !name.isEmpty())
        .forEach(name -> found.merge(name, origin, Answer::or));
  }

  private static List<String> packagesOf(Use scan) {
    List<String> named =
        Names.join(
            scan.strings("value", "basePackages"),
            scan.strings("basePackageClasses").stream().map(Descriptors::packageOf).toList());
    return named.isEmpty() ? List.of(Descriptors.packageOf(scan.owner().name())) : named;
  }
}
