package dev.postil.check.readers;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.model.Application;
import dev.postil.check.model.Library;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.store.Repositories;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The readers of the annotations on Spring Data JPA's repositories and their methods. */
final class RepositoryReaders {
  private static final String DATA = "org.springframework.data.";
  private static final String JPA = DATA + "jpa.repository.";
  private static final String QUERY = JPA + "Query";

  private static final Library COMMONS = new Library("Spring Data", Repositories.REPOSITORY);
  private static final Library DATA_JPA = new Library("Spring Data JPA", JPA + "JpaRepository");

  static final List<Reader> ROWS =
      List.of(
          Reader.composing(
              DATA_JPA,
              Names.in(JPA, "Query", "QueryHints", "Meta", "query.Procedure"),
              RepositoryReaders::implemented),
          Reader.composing(
              DATA_JPA,
              List.of(JPA + "Modifying"),
              (use, app) ->
                  implemented(use, app)
                      .and(
                          query(use, app).isPresent()
                              ? Answer.YES
                              : Answer.unknown(
                                  "it needs a declared query, and the method has no @Query"))),
          Reader.composing(
              DATA_JPA,
              Names.in(JPA, "Lock", "EntityGraph"),
              (use, app) ->
                  implemented(use, app)
                      .and(
                          query(use, app).filter(each -> each.flag("nativeQuery")).isEmpty()
                              ? Answer.YES
                              : Answer.unknown("it may not apply to a native query"))),
          Reader.direct(
              DATA_JPA,
              List.of(DATA + "repository.query.Param"),
              (use, app) -> implemented(use, app).and(isNamedInQuery(use, app))),
          Reader.direct(
              COMMONS,
              List.of(Repositories.DEFINITION, DATA + "repository.NoRepositoryBean"),
              (use, app) ->
                  Answer.best(
                          repositories(use, app).map(Bean::described),
                          Answer.unknown("no repository is made of " + Names.of(use.owner())))
                      .ifYes(it -> "heeds it in the scan that finds " + it)));

  private RepositoryReaders() {}

  private static Stream<Bean> repositories(Use use, Application app) {
    return Beans.of(app).having(use.owner()).stream()
        .filter(
            bean ->
                bean.kind() == Bean.Kind.INTERFACE
                    && Repositories.isRepository(bean.type(), app.classPath()));
  }

  /** Whether Spring Data JPA supplies the code of the method that an annotation stands on or in. */
  private static Answer implemented(Use use, Application app) {
    ClassPath path = app.classPath();
    MemberNode method = use.member();
    if (method == null || !method.is(Modifier.ABSTRACT)) {
      return Answer.unknown("Spring Data implements only the abstract methods of a repository");
    }
    return Answer.best(
        repositories(use, app)
            .filter(bean -> Repositories.isOfJpa(bean.type(), path))
            .map(
                bean ->
                    isReplaced(method, bean, app)
                        ? Answer.unknown(
                            Names.of(bean.type())
                                + " has another declaration or an implementation of the method")
                        : bean.described().ifYes(it -> "implements the method for " + it)),
        Answer.unknown(Names.of(use.owner()) + " is no JPA repository that a scan finds"));
  }

  /**
   * Whether another declaration takes the place of a repository's method. A subinterface may
   * declare the method again, and the class of a fragment may implement it.
   */
  private static boolean isReplaced(MemberNode method, Bean repository, Application app) {
    ClassPath path = app.classPath();
    Stream<ClassNode> fragments =
        repository.type().selfAndSupertypes().stream()
            .filter(path::isOwn)
            .flatMap(
                type ->
                    Stream.concat(
                        Stream.of(path.type(type.name() + "Impl")),
                        path.concrete(type).stream()
                            .filter(each -> Names.of(each).equals(Names.of(type) + "Impl"))));
    return !Types.methods(repository.type()).contains(method)
        || fragments
            .flatMap(type -> type.members().stream())
            .anyMatch(
                each ->
                    each.name().equals(method.name())
                        && each.parameterTypes().equals(method.parameterTypes()));
  }

  private static Optional<Use> query(Use use, Application app) {
    return Optional.ofNullable(use.member())
        .flatMap(method -> app.classPath().on(method, QUERY).stream().findFirst());
  }

  private static Answer isNamedInQuery(Use use, Application app) {
    Pattern named = Pattern.compile("[:#]" + Pattern.quote(use.string("value")) + "(?!\\w)");
    return query(use, app)
        .map(
            query ->
                query.strings("value", "countQuery").stream().anyMatch(named.asPredicate())
                    ? Answer.YES
                    : Answer.unknown("the query has no parameter of this name"))
        .orElse(Answer.unknown("the method has no @Query, and a derived query binds by position"));
  }
}
