package dev.postil.check.beans;

import dev.postil.check.config.XmlElement;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.ClassNode;
import dev.postil.index.store.AccessFlags;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The scans that find beans with no stereotype: repositories, mappers, properties and servlets. */
final class OtherScans {
  private static final String S = "org.springframework.";
  static final String REPOSITORY = S + "data.repository.Repository";
  private static final String LISTENER = "servlet.annotation.WebListener";
  private static final String MAPPER = "org.apache.ibatis.annotations.Mapper";

  /**
   * One kind of scan.
   *
   * @param annotations a pattern for the names of the annotations that start it
   * @param element a pattern for the XML elements that do
   * @param byBoot a pattern for the auto-configurations that scan Boot's package where nothing else
   *     starts it
   */
  private record Row(
      String annotations, String element, String byBoot, BiPredicate<ClassNode, ClassPath> takes) {}

  private static final List<Row> ROWS =
      List.of(
          new Row(
              ".*\\.Enable\\w*Repositories",
              ".*:repositories",
              ".*RepositoriesAutoConfiguration",
              (type, path) ->
                  type.is(Modifier.INTERFACE)
                      && Types.around(type).isEmpty()
                      && !path.isWrittenOn(type, List.of(S + "data.repository.NoRepositoryBean"))
                      && (Types.isA(type, REPOSITORY)
                          || path.isOn(type, S + "data.repository.RepositoryDefinition"))),
          new Row(
              ".*mybatis\\..*\\.MapperScan",
              "",
              "",
              (type, path) -> type.is(Modifier.INTERFACE) && !type.is(AccessFlags.ANNOTATION)),
          new Row("", "", ".*\\.Mybatis(Plus)?AutoConfiguration", annotated(MAPPER)),
          new Row(".*\\.EnableFeignClients", "", "", annotated(S + "cloud.openfeign.FeignClient")),
          new Row(
              ".*\\.ConfigurationPropertiesScan",
              "",
              "",
              annotated(Beans.PROPERTIES).and((type, path) -> Types.isConcrete(type))),
          new Row(
              ".*\\.ServletComponentScan",
              "",
              "",
              (type, path) ->
                  path.isOn(
                      type,
                      Names.standard(
                          "servlet.annotation.WebFilter",
                          "servlet.annotation.WebServlet",
                          LISTENER))));

  private final ClassPath path;
  private final Container container;
  private final Conditions conditions;

  OtherScans(ClassPath path, Container container, Conditions conditions) {
    this.path = path;
    this.container = container;
    this.conditions = conditions;
  }

  private static BiPredicate<ClassNode, ClassPath> annotated(String annotation) {
    return (type, path) -> path.isOn(type, annotation);
  }

  void addAll() {
    for (Row row : ROWS) {
      Predicate<String> starts = Pattern.compile(row.annotations()).asMatchPredicate();
      List<Container.Loaded<Use>> written =
          path.annotationTypes("").stream()
              .filter(
                  name -> (name.endsWith("Scan") || name.contains(".Enable")) && starts.test(name))
              .flatMap(name -> container.annotations(name).stream())
              .filter(each -> !KnownFrameworks.isSpringProject(each.what().owner()))
              .toList();
      for (Container.Loaded<Use> each : written) {
        String origin = Names.of(each.what().owner()) + "'s " + each.what().name();
        add(row, ComponentScan.packagesOf(each.what()), origin, each.presence());
      }
      for (Container.Loaded<XmlElement> each : container.xml) {
        if (each.what().springName().matches(row.element())) {
          add(
              row,
              ComponentScan.of(each.what()).packages(),
              each.what().file().name(),
              each.presence());
        }
      }
      if (written.isEmpty() && !row.byBoot().isEmpty() && isAutoConfigured(row)) {
        for (Container.Loaded<Use> boot : container.annotations(Roots.AUTO_CONFIGURE)) {
          List<String> home = List.of(Descriptors.packageOf(boot.what().owner().name()));
          add(row, home, "auto-configuration", boot.presence());
        }
      }
    }
  }

  /**
   * Whether a repository's store is there. A repository of JPA entities cannot be made without a
   * persistence unit.
   */
  private Answer hasStore(ClassNode type) {
    boolean ofEntities =
        Types.argument(type, REPOSITORY, 0)
            .map(path::type)
            .filter(domain -> path.isOn(domain, Names.standard("persistence.Entity")))
            .isPresent();
    boolean hasUnit =
        Stream.concat(
                Stream.of(
                    S + "orm.jpa.AbstractEntityManagerFactoryBean",
                    S + "orm.hibernate5.LocalSessionFactoryBean"),
                Names.standard("persistence.EntityManagerFactory").stream())
            .anyMatch(each -> !container.has(each).isNo());
    return ofEntities && !hasUnit
        ? Answer.unknown("Postil sees no EntityManagerFactory")
        : Answer.YES;
  }

  private boolean isAutoConfigured(Row row) {
    Predicate<String> scans = Pattern.compile(row.byBoot()).asMatchPredicate();
    return container.classes.keySet().stream()
        .map(ClassNode::name)
        .anyMatch(name -> name.endsWith("AutoConfiguration") && scans.test(name));
  }

  private void add(Row row, List<String> packages, String origin, Answer reached) {
    Predicate<String> covered = ComponentScan.of(packages).coverage();
    for (ClassNode type : path.own()) {
      if (covered.test(type.name()) && row.takes().test(type, path)) {
        if (path.isOn(type, Names.standard(LISTENER))) {
          container.openings.add(
              new Container.Opening(
                  type::equals, origin + " hands it to the server, which makes it"));
          continue;
        }
        container.reached.merge(type, reached, Answer::or);
        Answer presence = reached.and(conditions.of(type)).and(hasStore(type));
        Bean.Kind kind = type.is(Modifier.INTERFACE) ? Bean.Kind.INTERFACE : Bean.Kind.COMPONENT;
        container.add(
            new Bean(container, type, type, kind, Bean.defaultName(type), origin, presence));
        // Spring Data finds the implementations of a repository's fragments by their names.
        for (ClassNode fragment :
            Types.isA(type, REPOSITORY) ? type.selfAndSupertypes() : Set.<ClassNode>of()) {
          path.concrete(fragment).stream()
              .filter(
                  each -> path.isOwn(each) && Names.of(each).equals(Names.of(fragment) + "Impl"))
              .forEach(each -> container.add(each, Bean.defaultName(each), origin, presence));
          if (path.isOwn(path.type(fragment.name() + "Impl"))) {
            container.add(path.type(fragment.name() + "Impl"), "", origin, presence);
          }
        }
      }
    }
  }
}
