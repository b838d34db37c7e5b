package dev.postil.check.jpa;

import dev.postil.check.beans.Beans;
import dev.postil.check.config.Configuration;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import java.util.List;
import java.util.stream.Stream;

/** Whether Spring Data MongoDB creates the indexes that annotations declare. */
public final class MongoIndexes {
  private static final String MONGO = Store.DATA + "mongodb.";
  private static final String KEY = "spring.data.mongodb.auto-index-creation";

  public static final String DOCUMENT = MONGO + "core.mapping.Document";
  public static final List<String> REFERENCES =
      Names.in(MONGO + "core.mapping.", "DBRef", "DocumentReference");
  public static final List<String> ANNOTATIONS =
      Names.in(
          MONGO + "core.index.",
          "Indexed",
          "CompoundIndex",
          "TextIndexed",
          "GeoSpatialIndexed",
          "HashIndexed",
          "WildcardIndexed");

  private MongoIndexes() {}

  public static Answer areCreated(Application app) {
    ClassPath path = app.classPath();
    Beans beans = Beans.of(app);
    if (!path.has(MONGO + "MongoDatabaseFactory")) {
      return Answer.unknown(
          "before version 3, Spring Data MongoDB creates indexes unless told not to");
    }
    Answer byKey =
        Answer.best(
            beans.containers().stream()
                .map(
                    each ->
                        each.isAutoConfigured()
                            ? beans.property(each, KEY, "true", false)
                            : Answer.no("")),
            Answer.unknown("no Spring application is on the path"));
    // The key sets up Spring Boot's mapping context, and no other.
    boolean replaced =
        beans.containers().stream()
            .anyMatch(each -> each.has(MONGO + "config.MongoConfigurationSupport").isYes());
    if (!byKey.isNo() && !replaced) {
      if (Stream.of("core.MongoTemplate", "core.mapping.MongoMappingContext")
          .flatMap(name -> app.code().creations(path.type(MONGO + name)).stream())
          .anyMatch(made -> !beans.isAmongTests(made.element().type()))) {
        return Answer.unknown("the application sets up its mapping by itself");
      }
      return byKey.ifYes(any -> "index creation is on by " + KEY);
    }
    boolean byHand =
        Stream.of(
                    "setAutoIndexCreation",
                    "ensureIndex",
                    "createIndex",
                    "createIndexes",
                    "resolveIndexFor")
                .flatMap(method -> app.code().calls(method).stream())
                .anyMatch(call -> !beans.isAmongTests(call.element().type()))
            || path.subtypes(path.type(MONGO + "config.MongoConfigurationSupport")).stream()
                .flatMap(type -> type.members().stream())
                .anyMatch(method -> method.name().equals("autoIndexCreation"))
            || path.references()
                .any(MONGO + "core.index.MongoPersistentEntityIndexCreator", path::isOwn)
            || beans.containers().stream()
                .anyMatch(each -> !each.elements("mongo:mapping-converter").isEmpty())
            || path.has("liquibase.ext.mongodb.database.MongoLiquibaseDatabase")
            || !Configuration.of(app).doubts().isEmpty()
            || (!replaced
                && Configuration.of(app).settings(KEY).stream()
                    .anyMatch(
                        each -> !each.isLiteral() || !each.value().equalsIgnoreCase("false")));
    return byHand
        ? Answer.unknown("the application may create indexes in a way of its own")
        : Answer.no("nothing switches index creation on");
  }

  /**
   * Whether a class's indexes are resolved: those of a {@code @Document}, and of what it embeds
   * outside maps.
   */
  public static Answer areResolved(ClassNode type, Application app) {
    ClassPath path = app.classPath();
    return Aggregates.of(app)
        .maps(
            Store.MONGODB,
            type,
            root -> path.nearest(root, DOCUMENT).isPresent(),
            field ->
                !path.isOn(field, REFERENCES) && !Types.isA(Types.typeOf(field), "java.util.Map"));
  }
}
