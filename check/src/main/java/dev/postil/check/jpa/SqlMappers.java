package dev.postil.check.jpa;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.model.Application;
import dev.postil.check.model.Library;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import java.util.stream.Stream;

/** The interfaces that MyBatis implements. */
public final class SqlMappers {
  public static final Library MYBATIS =
      new Library("MyBatis", "org.apache.ibatis.session.SqlSessionFactory");

  private SqlMappers() {}

  /** A yes reads {@code Orders, a bean by App's @MapperScan}, or says which code asks for it. */
  public static Answer isMapper(ClassNode type, Application app) {
    ClassPath path = app.classPath();
    Answer byCode =
        Answer.best(
            Stream.of("addMapper", "getMapper")
                .flatMap(method -> app.code().calls(method).stream())
                .filter(
                    call ->
                        call.owner().startsWith("org.apache.ibatis.")
                            || call.owner().startsWith("org.mybatis."))
                .filter(
                    call ->
                        call.arguments().get(0).classLiterals().stream()
                            .anyMatch(name -> Types.isA(path.type(name), type.name())))
                .map(
                    call ->
                        Answer.yes(
                            Names.of(type) + ", which " + Names.of(call.element()) + " asks for")),
            Answer.unknown("nothing is seen to register " + Names.of(type) + " as a mapper"));
    return Answer.best(
            Beans.of(app).having(type).stream()
                .filter(bean -> bean.kind() == Bean.Kind.INTERFACE)
                .filter(bean -> !Types.isA(bean.type(), Store.DATA + "repository.Repository"))
                .filter(
                    bean ->
                        !path.isOn(bean.type(), "org.springframework.cloud.openfeign.FeignClient"))
                .map(Bean::described),
            byCode)
        .or(byCode);
  }
}
