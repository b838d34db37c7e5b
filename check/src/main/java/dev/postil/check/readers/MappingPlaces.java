package dev.postil.check.readers;

import dev.postil.check.config.Configuration;
import dev.postil.check.jpa.Entities;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a mapping of JPA or Hibernate needs besides a mapped class. Any doubt gives unknown. */
final class MappingPlaces {
  private static final List<String> ASSOCIATIONS = Entities.ASSOCIATIONS;
  private static final List<String> COLLECTIONS =
      List.of("OneToMany", "ManyToMany", "ElementCollection");

  /** The annotations that count only beside one of some others. */
  private static final Map<String, List<String>> COMPANIONS =
      Map.of(
          "JoinColumn", ASSOCIATIONS,
          "JoinColumns", ASSOCIATIONS,
          "JoinTable", Names.join(ASSOCIATIONS, List.of("ElementCollection")),
          "MapsId", ASSOCIATIONS,
          "Fetch", Names.join(ASSOCIATIONS, List.of("ElementCollection")),
          "CollectionTable", List.of("ElementCollection"),
          "OrderBy", COLLECTIONS,
          "OrderColumn", COLLECTIONS,
          "BatchSize", COLLECTIONS,
          "GeneratedValue", List.of("Id"));

  /** Those that are read on a class that is no entity. */
  private static final Set<String> ON_ANY_CLASS =
      Set.of(
          "MappedSuperclass",
          "Embeddable",
          "Access",
          "EntityListeners",
          "IdClass",
          "SequenceGenerator",
          "GenericGenerator",
          "NamedQuery",
          "NamedQueries",
          "TypeDef",
          "TypeDefs",
          "FilterDef");

  private static final Set<String> FOR_THE_SCHEMA =
      Set.of("ColumnDefault", "Check", "Comment", "OnDelete", "Index", "ForeignKey");

  private MappingPlaces() {}

  static Answer applies(Use use, Application app) {
    String name = Names.simple(use.type());
    if (FOR_THE_SCHEMA.contains(name)) {
      return Reader.needs(
          makesSchema(app), "it shapes the schema, which Hibernate is not seen to make");
    }
    if (name.equals("Filter") || name.equals("FilterDef")) {
      return Reader.needs(
          !app.code().calls("enableFilter").isEmpty(), "nothing is seen to enable a filter");
    }
    if (name.equals("SequenceGenerator")
        || name.equals("TableGenerator")
        || name.equals("GenericGenerator")) {
      return Reader.needs(
          app.classPath().uses(Names.standard("persistence.GeneratedValue")).stream()
              .anyMatch(
                  each ->
                      each.string("generator").equals(use.string("name"))
                          && !each.string("strategy").equals("IDENTITY")),
          "no @GeneratedValue is seen to take its values");
    }
    if (name.equals("AttributeOverride")) {
      return Reader.needs(overridesProperty(use, app.classPath()), "no property has its name");
    }
    return use.element() instanceof MemberNode member
        ? onMember(use, name, member, app)
        : onClass(name, use.owner(), app);
  }

  private static List<Use> beside(MemberNode member, List<String> names, Application app) {
    return Entities.of(app).mappings(member).stream()
        .filter(each -> names.contains(Names.simple(each.type())))
        .toList();
  }

  private static Answer onMember(Use use, String name, MemberNode member, Application app) {
    List<String> companions = COMPANIONS.getOrDefault(name, List.of());
    if (!companions.isEmpty() && beside(member, companions, app).isEmpty()) {
      return Answer.unknown("it needs an annotation such as @" + companions.get(0) + " beside it");
    }
    ClassPath path = app.classPath();
    return switch (name) {
      case "JoinColumn", "JoinTable" ->
          Reader.needs(
              beside(member, ASSOCIATIONS, app).stream().noneMatch(each -> each.isSet("mappedBy")),
              "the other side of the association decides");
      case "Enumerated" ->
          Reader.needs(
              beside(member, List.of("Convert"), app).isEmpty()
                  && Types.classesIn(Types.genericType(member)).stream()
                      .anyMatch(each -> Types.isA(path.type(each), "java.lang.Enum")),
              "the value is not stored as an enum");
      case "Convert" ->
          Reader.needs(
              beside(member, List.of("Id", "Version"), app).isEmpty(),
              "an id or a version is not converted");
      case "Basic" ->
          Reader.needs(
              !use.string("fetch").equals("LAZY"), "a lazy column needs enhanced bytecode");
      case "Column" ->
          Reader.needs(
              !path.isWrittenOn(Types.typeOf(member), Entities.EMBEDDABLE)
                  && beside(member, List.of("Formula"), app).isEmpty()
                  && !isOverridden(member, app),
              "the columns are set in another place");
      default -> Answer.YES;
    };
  }

  /**
   * Whether each entity that inherits a member, or each property that embeds it, gives it another
   * column.
   */
  private static boolean isOverridden(MemberNode member, Application app) {
    Entities entities = Entities.of(app);
    Collection<? extends ElementNode> holders =
        entities.holders(member.type()).isEmpty()
            ? entities.using(member.type())
            : entities.holders(member.type());
    return !holders.isEmpty()
        && holders.stream()
            .allMatch(
                holder ->
                    app
                        .classPath()
                        .on(holder, Names.standard("persistence.AttributeOverride"))
                        .stream()
                        .anyMatch(each -> each.string("name").equals(Accessors.property(member))));
  }

  private static boolean overridesProperty(Use use, ClassPath path) {
    String name = use.string("name").replaceFirst("^(key|value)\\.", "").replaceFirst("\\..*", "");
    return Types.classesIn(Types.genericType(use.element())).stream()
        .flatMap(each -> Accessors.members(path.type(each)))
        .anyMatch(each -> Accessors.property(each).equals(name));
  }

  private static Answer onClass(String name, ClassNode type, Application app) {
    Entities entities = Entities.of(app);
    ClassPath path = app.classPath();
    if (!entities.isEntity(type)) {
      return Reader.needs(ON_ANY_CLASS.contains(name), "it is known to be read only on an entity");
    }
    ClassNode root =
        Types.superclasses(type).stream()
            .filter(entities::isEntity)
            .reduce(type, (below, above) -> above);
    String strategy =
        path.on(root, Names.standard("persistence.Inheritance")).stream()
            .findFirst()
            .map(use -> use.string("strategy"))
            .orElse("SINGLE_TABLE");
    boolean discriminates =
        strategy.equals("SINGLE_TABLE")
            || (strategy.equals("JOINED")
                && path.isOn(root, Names.standard("persistence.DiscriminatorColumn")));
    return switch (name) {
      case "Inheritance" -> Reader.needs(type.equals(root), "the root of the hierarchy decides");
      case "DiscriminatorColumn" ->
          Reader.needs(
              type.equals(root) && discriminates, "the hierarchy takes no discriminator from here");
      case "DiscriminatorValue" ->
          Reader.needs(discriminates, "the hierarchy has no discriminator");
      case "Table" ->
          Reader.needs(
              type.equals(root) || !strategy.equals("SINGLE_TABLE"),
              "the entity is stored in its root's table");
      default -> Answer.YES;
    };
  }

  private static boolean makesSchema(Application app) {
    return Configuration.of(app).settings("spring.jpa.hibernate.ddl-auto").stream()
        .anyMatch(each -> List.of("create", "create-drop", "update").contains(each.value()));
  }
}
