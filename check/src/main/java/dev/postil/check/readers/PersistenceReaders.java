package dev.postil.check.readers;

import dev.postil.check.beans.Beans;
import dev.postil.check.config.Configuration;
import dev.postil.check.jpa.Aggregates;
import dev.postil.check.jpa.Auditing;
import dev.postil.check.jpa.Entities;
import dev.postil.check.jpa.MongoIndexes;
import dev.postil.check.jpa.SqlMappers;
import dev.postil.check.jpa.Store;
import dev.postil.check.jpa.Units;
import dev.postil.check.model.Application;
import dev.postil.check.model.Library;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;

/** Hibernate, the mapping that Spring Data does, and MyBatis. */
final class PersistenceReaders {
  private static final String DATA = Store.DATA;
  private static final String PLUS = "com.baomidou.mybatisplus.";
  private static final String BASE_MAPPER = PLUS + "core.mapper.BaseMapper";
  private static final Library MYBATIS_PLUS = new Library("MyBatis-Plus", BASE_MAPPER);
  private static final Library SPRING_DATA =
      new Library("Spring Data", DATA + "auditing.AuditingHandler");
  private static final List<String> COMMON =
      Names.in(
          DATA + "annotation.",
          "Id",
          "Version",
          "Transient",
          "PersistenceCreator",
          "PersistenceConstructor",
          "ReadOnlyProperty",
          "TypeAlias");

  static final List<Reader> ROWS =
      List.of(
          Reader.direct(
              Units.HIBERNATE,
              Names.join(Names.standard("persistence.*"), List.of("org.hibernate.annotations.*")),
              PersistenceReaders::mapping),
          Reader.direct(Units.HIBERNATE, Entities.CALLBACKS, PersistenceReaders::callback),
          Reader.direct(
              Units.HIBERNATE,
              Names.join(
                  Names.standard("persistence.Cacheable"),
                  List.of("org.hibernate.annotations.Cache")),
              (use, app) -> mapping(use, app).and(secondLevelCache(app))),
          Reader.direct(
              Units.HIBERNATE,
              Names.standard("persistence.Converter"),
              PersistenceReaders::converter),
          Reader.composing(SPRING_DATA, Auditing.ANNOTATIONS, Auditing::fills),
          stored(Store.MONGODB, Names.join(COMMON, List.of(DATA + "mongodb.core.mapping.*"))),
          stored(Store.RELATIONAL, Names.join(COMMON, List.of(DATA + "relational.core.mapping.*"))),
          Reader.composing(SPRING_DATA, COMMON, (use, app) -> byOtherStore(app.classPath())),
          Reader.composing(
              Store.MONGODB.library(),
              MongoIndexes.ANNOTATIONS,
              (use, app) ->
                  MongoIndexes.areResolved(use.owner(), app)
                      .and(isOnStoredProperty(use, app))
                      .and(MongoIndexes.areCreated(app))),
          Reader.composing(
              Store.MONGODB.library(),
              List.of(MongoIndexes.DOCUMENT),
              (use, app) ->
                  Aggregates.of(app)
                      .maps(
                          Store.MONGODB,
                          use.owner(),
                          root -> true,
                          field -> app.classPath().isOn(field, MongoIndexes.REFERENCES))),
          Reader.direct(
              SqlMappers.MYBATIS,
              List.of("org.apache.ibatis.annotations.*"),
              PersistenceReaders::mapper),
          Reader.direct(
              MYBATIS_PLUS,
              Names.in(
                  PLUS + "annotation.",
                  "TableName",
                  "TableId",
                  "TableField",
                  "TableLogic",
                  "Version"),
              PersistenceReaders::table));

  private PersistenceReaders() {}

  private static Reader stored(Store store, List<String> annotations) {
    return Reader.composing(
        store.library(),
        annotations,
        (use, app) ->
            Aggregates.of(app).maps(store, use.owner()).and(isOnStoredProperty(use, app)));
  }

  /** Each module of Spring Data maps objects through a context of its own. */
  private static Answer byOtherStore(ClassPath path) {
    return path.concrete(path.type(DATA + "mapping.context.AbstractMappingContext")).stream()
        .filter(
            context -> !context.name().matches(".*\\.(aot|jpa|mongodb|relational|jdbc|r2dbc)\\..*"))
        .findFirst()
        .map(
            context -> Answer.unknown("Postil does not follow what " + Names.of(context) + " maps"))
        .orElse(Answer.no("no module of Spring Data on the path maps objects by it"));
  }

  private static Answer isOnStoredProperty(Use use, Application app) {
    MemberNode member = use.member();
    boolean fits =
        member == null
            || member.kind() == IndexedElement.Kind.CONSTRUCTOR
            || Names.in(DATA + "annotation.", "Transient", "PersistenceCreator")
                .contains(use.type())
            || ((!member.isExecutable() || Accessors.isGetter(member) || Accessors.isSetter(member))
                && Aggregates.of(app).isStored(member));
    return Reader.needs(fits, "this member is not seen to be stored");
  }

  private static Answer inUnit(Stream<ClassNode> entities, Use use, Application app) {
    Units units = Units.of(app);
    if (!units.reads(use.type())) {
      return Answer.no("the Hibernate on the path does not read its namespace");
    }
    return Answer.best(
        entities.map(
            each ->
                units.isInXml(each.name())
                    ? Answer.unknown("XML maps " + Names.of(each) + " too")
                    : units.has(each)),
        Answer.unknown("no own entity is seen to use " + Names.of(use.owner())));
  }

  private static Answer mapping(Use use, Application app) {
    Entities entities = Entities.of(app);
    Answer read =
        Answer.require(
            entities.isMapped(use.owner()),
            Names.of(use.owner()) + " is no entity, mapped superclass or embeddable");
    if (use.element() instanceof MemberNode member) {
      boolean isProperty =
          Accessors.isField(member)
              || Accessors.isGetter(member)
              || member.kind() == IndexedElement.Kind.RECORD_COMPONENT;
      boolean isRead =
          Types.isRecord(use.owner())
              || Entities.TRANSIENT.contains(use.type())
              || (!entities.isTransient(member)
                  && entities
                      .access(member)
                      .filter(access -> entities.isOfKind(member, access))
                      .isPresent());
      read =
          read.and(
              isProperty && isRead
                  ? Answer.YES
                  : Answer.unknown("this member is not seen to be the one that is mapped"));
    } else if (!(use.element() instanceof ClassNode)) {
      read = Answer.unknown("it is on no class, field or getter");
    }
    Stream<ClassNode> users =
        entities.using(use.owner()).stream()
            .filter(
                each ->
                    !Entities.LISTENERS.contains(use.type())
                        || entities.listenedLevels(each).contains(use.owner()));
    return inUnit(users, use, app)
        .and(read)
        .and(MappingPlaces.applies(use, app))
        .ifYes(entity -> "maps " + entity);
  }

  private static Answer callback(Use use, Application app) {
    Entities entities = Entities.of(app);
    MemberNode method = use.member();
    Stream<ClassNode> called =
        method != null && method.parameterCount() == 0 && entities.isMapped(use.owner())
            ? entities.using(use.owner()).stream()
                .filter(each -> isCalledOn(each, method, entities))
            : entities.own().stream()
                .filter(each -> entities.listeners(each).contains(use.owner().name()));
    return inUnit(called, use, app).ifYes(entity -> "calls it for " + entity);
  }

  /**
   * Whether an entity has a callback that is not overridden, or embeds its class outside a
   * collection.
   */
  private static boolean isCalledOn(ClassNode entity, MemberNode callback, Entities entities) {
    return Types.isA(entity, callback.type().name())
        ? Types.methods(entity).contains(callback)
        : entities.holders(callback.type()).stream()
            .anyMatch(each -> Types.typeOf(each).tableId() >= 0);
  }

  private static Answer secondLevelCache(Application app) {
    ClassPath path = app.classPath();
    boolean provider =
        path.subtypes(path.type("org.hibernate.cache.spi.RegionFactory")).stream()
            .anyMatch(
                each ->
                    Types.isConcrete(each)
                        && !each.source()
                            .equals(path.type("org.hibernate.SessionFactory").source()));
    boolean off =
        Configuration.of(app)
            .settings("spring.jpa.properties.hibernate.cache.use_second_level_cache")
            .stream()
            .anyMatch(each -> !each.value().equalsIgnoreCase("true"));
    return provider && !off
        ? Answer.yes("a provider of the second-level cache is on the path")
        : Answer.unknown("the second-level cache is not seen to be on");
  }

  private static Answer converter(Use use, Application app) {
    boolean named =
        app.classPath().uses(Names.standard("persistence.Convert")).stream()
            .anyMatch(
                each ->
                    each.string("converter").equals(use.owner().name())
                        && mapping(each, app).isYes());
    return named
        ? Answer.yes("converts a property whose @Convert names it")
        : Answer.unknown("no mapped property is seen to name it");
  }

  private static Answer mapper(Use use, Application app) {
    boolean implemented = use.member() == null || use.member().is(Modifier.ABSTRACT);
    return SqlMappers.isMapper(use.owner(), app)
        .and(Answer.require(implemented, "the method has a body of its own"))
        .ifYes(mapper -> "implements " + mapper);
  }

  private static Answer table(Use use, Application app) {
    ClassPath path = app.classPath();
    Answer mapped =
        Answer.best(
            path.subtypes(path.type(BASE_MAPPER)).stream()
                .filter(
                    each ->
                        Types.argument(each, BASE_MAPPER, 0)
                            .filter(name -> Types.isA(path.type(name), use.owner().name()))
                            .isPresent())
                .map(
                    each ->
                        SqlMappers.isMapper(each, app).ifYes(mapper -> "maps it for " + mapper)),
            Answer.unknown("no BaseMapper is seen to have " + Names.of(use.owner())));
    if (use.type().endsWith(".Version")) {
      boolean locks =
          path.references()
              .any(PLUS + "extension.plugins.inner.OptimisticLockerInnerInterceptor", path::isOwn);
      return mapped.and(
          locks ? Answer.YES : Answer.unknown("no OptimisticLockerInnerInterceptor is seen"));
    }
    if (use.isSet("fill")
        && Beans.of(app).having(path.type(PLUS + "core.handlers.MetaObjectHandler")).isEmpty()) {
      return mapped.and(Answer.unknown("no MetaObjectHandler bean is seen to fill it"));
    }
    return mapped;
  }
}
