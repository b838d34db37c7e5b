package dev.postil.check.jpa;

import dev.postil.check.beans.Beans;
import dev.postil.check.config.Configuration;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.index.check.engine.Answer;
import java.util.List;
import java.util.stream.Stream;

/** Whether Spring Data MongoDB creates the indexes that annotations declare. */
public final class MongoIndexes {
  private static final String MONGO = Store.DATA + "mongodb.";
  private static final String KEY = "spring.data.mongodb.auto-index-creation";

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
    if (!byKey.isNo()) {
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
            || Configuration.of(app).settings(KEY).stream()
                .anyMatch(each -> !each.isLiteral() || !each.value().equalsIgnoreCase("false"));
    return byHand
        ? Answer.unknown("the application may create indexes in a way of its own")
        : Answer.no("nothing switches index creation on");
  }
}
