package dev.postil.check.jpa;

import dev.postil.check.model.Library;
import java.util.List;

/** A module of Spring Data that maps objects by itself, without JPA. */
@SuppressWarnings("ImmutableEnumChecker") // Its lists cannot be modified.
public enum Store {
  MONGODB(
      new Library("Spring Data MongoDB", "org.springframework.data.mongodb.core.MongoTemplate"),
      "mongodb.core.mapping.Document",
      List.of("mongodb.repository.MongoRepository", "mongodb.repository.ReactiveMongoRepository"),
      List.of("mongodb.core.MongoOperations", "mongodb.core.ReactiveMongoOperations"),
      List.of("mongodb.config.EnableMongoAuditing", "mongodb.config.EnableReactiveMongoAuditing")),
  RELATIONAL(
      new Library(
          "Spring Data Relational", "org.springframework.data.relational.core.mapping.Table"),
      "relational.core.mapping.Table",
      List.of("r2dbc.repository.R2dbcRepository"),
      List.of("jdbc.core.JdbcAggregateOperations", "r2dbc.core.R2dbcEntityOperations"),
      List.of("jdbc.repository.config.EnableJdbcAuditing", "r2dbc.config.EnableR2dbcAuditing"));

  public static final String DATA = "org.springframework.data.";

  private final Library library;
  final String annotation;

  final List<String> repositories, templates, auditingSwitches;

  Store(
      Library library,
      String annotation,
      List<String> repositories,
      List<String> templates,
      List<String> auditingSwitches) {
    this.library = library;
    this.annotation = DATA + annotation;
    this.repositories = repositories.stream().map(DATA::concat).toList();
    this.templates = templates.stream().map(DATA::concat).toList();
    this.auditingSwitches = auditingSwitches.stream().map(DATA::concat).toList();
  }

  public Library library() {
    return library;
  }
}
