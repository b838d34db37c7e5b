package dev.postil.check.store;

import dev.postil.check.code.Instruction;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.index.model.ClassNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the calls that change a database. */
public final class Writes {
  private static final String S = "org.springframework.";
  private static final String MYBATIS = "org.apache.ibatis.annotations.";
  private static final Pattern VERBS =
      Pattern.compile(
          "(save|insert|update|delete|remove|batchUpdate|persist|merge|upsert)([A-Z].*)?|execute(Update|LargeUpdate|Batch|AndReturnKey)?");

  private static final List<String> JPA =
      Names.join(
          Names.standard("persistence.EntityManager", "persistence.Query"),
          List.of("org.hibernate.Session"));

  private static final List<String> OTHERS =
      List.of(
          S + "jdbc.core.JdbcOperations",
          S + "jdbc.core.namedparam.NamedParameterJdbcOperations",
          S + "jdbc.core.simple.JdbcClient$StatementSpec",
          S + "jdbc.core.simple.SimpleJdbcInsertOperations",
          S + "data.mongodb.core.MongoOperations",
          "java.sql.Statement",
          "org.apache.ibatis.session.SqlSession",
          "com.baomidou.mybatisplus.core.mapper.BaseMapper",
          "com.baomidou.mybatisplus.extension.service.IService",
          "org.jooq.Query");

  private Writes() {}

  /** Whether a call writes through JPA, which sends changes only when a transaction commits. */
  public static boolean isThroughJpa(Instruction call, ClassPath path) {
    return call.kind() == Instruction.Kind.CALL
        && isNamedAsWrite(call, path)
        && (Types.isA(call.ownerType(), JPA)
            || receivers(call).anyMatch(type -> Repositories.isOfJpa(type, path)));
  }

  /** Whether a call changes a field of an entity that its method did not make. */
  public static boolean changesEntity(Instruction call, Application app) {
    return call.kind() == Instruction.Kind.CALL
        && app.classPath().isOn(call.ownerType(), Names.standard("persistence.Entity"))
        && !call.receiver().isThis()
        && call.receiver().only(Instruction.Kind.NEW).isEmpty()
        && !call.name().startsWith("get")
        && call.target().stream()
            .flatMap(
                target -> app.code().body(target).instructions(Instruction.Kind.WRITE).stream())
            .anyMatch(
                write ->
                    write.receiver().isThis()
                        && write
                            .target()
                            .filter(
                                field ->
                                    !app.classPath()
                                        .isOn(field, Names.standard("persistence.Transient")))
                            .isPresent());
  }

  /** Whether a call writes to any store, or changes an entity. */
  public static boolean isWrite(Instruction call, Application app) {
    ClassPath path = app.classPath();
    if (call.kind() != Instruction.Kind.CALL) {
      return false;
    }
    ClassNode owner = call.ownerType();
    if (changesEntity(call, app)) {
      return true;
    }
    return isNamedAsWrite(call, path)
        && (Types.isA(owner, JPA)
            || Types.isA(owner, OTHERS)
            || Repositories.isRepository(owner, path)
            // An own interface that nothing implements is a mapper, which a library generates.
            || (path.isOwn(owner)
                && owner.is(Modifier.INTERFACE)
                && path.concrete(owner).isEmpty()));
  }

  private static boolean isNamedAsWrite(Instruction call, ClassPath path) {
    return VERBS.matcher(call.name()).matches()
        || call.target()
            .filter(
                target ->
                    path.isOn(
                        target,
                        S + "data.jpa.repository.Modifying",
                        S + "data.jdbc.repository.query.Modifying",
                        MYBATIS + "Insert",
                        MYBATIS + "Update",
                        MYBATIS + "Delete"))
            .isPresent();
  }

  private static Stream<ClassNode> receivers(Instruction call) {
    return Stream.concat(
        Stream.of(call.ownerType()), call.body().typesOf(call.receiver()).stream());
  }
}
