package dev.postil.check.code;

import dev.postil.index.model.MemberNode;
import java.lang.reflect.Executable;
import java.util.List;
import java.util.stream.Stream;

/** Gets the {@code throws} clauses of the JDK's methods, whose class files are not on the path. */
final class JdkExceptions {
  private JdkExceptions() {}

  static List<String> of(MemberNode method) {
    try {
      Class<?> type =
          Class.forName(method.type().name(), false, ClassLoader.getPlatformClassLoader());
      Stream<Executable> named =
          method.name().equals("<init>")
              ? Stream.of(type.getDeclaredConstructors())
              : Stream.<Executable>of(type.getDeclaredMethods())
                  .filter(each -> each.getName().equals(method.name()));
      return named
          .filter(
              each ->
                  Stream.of(each.getParameterTypes())
                      .map(Class::getTypeName)
                      .toList()
                      .equals(method.parameterTypes()))
          .flatMap(each -> Stream.of(each.getExceptionTypes()))
          .map(Class::getName)
          .distinct()
          .toList();
    } catch (ClassNotFoundException | LinkageError e) {
      // It is of a module that this JVM has not resolved.
      return List.of();
    }
  }
}
