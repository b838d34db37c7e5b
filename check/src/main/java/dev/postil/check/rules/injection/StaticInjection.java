package dev.postil.check.rules.injection;

import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Injection;
import dev.postil.check.code.Instruction;
import dev.postil.check.config.Configuration;
import dev.postil.check.injection.Containers;
import dev.postil.check.injection.Guice;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.lookups.Lookups;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.tests.Extensions;
import dev.postil.check.tests.Family;
import dev.postil.check.tests.Tests;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Locale;

@RuleInfo(id = "static-injection", summary = "A container skips static members")
final class StaticInjection implements Rule<Application> {

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    // A static @Resource fails the start.
    for (Use use : path.uses(Names.join(InjectionPoints.INJECT, Injection.OF_SPRING))) {
      if (use.element() instanceof MemberNode member
          && member.is(Modifier.STATIC)
          && isSkipped(use, app)
          && !isFilled(member, app)) {
        verdicts.add(use.dead(cause(use, member, path)));
      }
    }
    path.uses(Beans.PROPERTIES).forEach(use -> judgeProperties(use, app, verdicts));
  }

  private static boolean isSkipped(Use use, Application app) {
    ClassPath path = app.classPath();
    return Containers.isAnyFor(use.owner(), path)
        && !Lookups.of(app).isSoughtOn(use.type(), use.element().kind())
        && Tests.of(app).runs(use.owner()).stream()
            .noneMatch(run -> Extensions.of(app).hasUnknown(run))
        && (Injection.OF_SPRING.contains(use.type())
            || Guice.of(app).injectsStatics(use.owner()).isNo());
  }

  private static boolean isFilled(MemberNode member, Application app) {
    ClassPath path = app.classPath();
    if (member.isExecutable()) {
      return !app.code().callers(member).isEmpty()
          || path.isOn(member, Beans.BEAN)
          || member.stored().stream().anyMatch(each -> Family.of(each.type()).isPresent());
    }
    // An initializer gives only the default. An annotated static setter is skipped like the field.
    return app.code().accesses(member, Instruction.Kind.WRITE).stream()
        .filter(write -> !InjectionPoints.writesNull(write))
        .anyMatch(
            write ->
                write.element() instanceof MemberNode writer
                    && (path.isTest(member.type()) || !path.isTest(writer.type()))
                    && ((writer.is(Modifier.STATIC)
                            && path.isOn(writer, InjectionPoints.ANNOTATIONS))
                        ? isFilled(writer, app)
                        : InjectionPoints.of(app).mayRun(writer)));
  }

  private static String cause(Use use, MemberNode member, ClassPath path) {
    boolean byGuice = InjectionPoints.INJECT.contains(use.type()) && Containers.GUICE.isOn(path);
    return "Nothing is injected, since the container skips static %s. %s%s."
        .formatted(
            member.isExecutable() ? "methods" : "fields",
            use.owner().isKotlin()
                ? "Move it from the object or companion into a class"
                : "Remove static",
            byGuice
                ? ", or call requestStaticInjection in a module"
                : member.isExecutable()
                    ? ""
                    : ", or write the field in a setter that is not static");
  }

  /**
   * Judges the keys that are set, and that only a static member of a properties class could take.
   */
  private static void judgeProperties(Use use, Application app, List<Verdict> verdicts) {
    ClassNode type = Types.typeOf(use.element());
    if (!app.classPath().isOwn(type)) {
      return;
    }
    String prefix = use.string("prefix", "value");
    for (MemberNode setter : Types.methods(type)) {
      if (setter.is(Modifier.STATIC)
          && setter.parameterCount() == 1
          && setter.name().matches("set[A-Z].*")
          && !isBindable(setter.name().substring(3), type)
          && app.code().body(setter).instructions(Instruction.Kind.WRITE).stream()
              .flatMap(write -> write.target().stream())
              .noneMatch(field -> isFilled(field, app))
          && app.code().callers(setter).stream()
              .allMatch(call -> app.classPath().isTest(call.element().type()))) {
        judgeKey(use, prefix, setter.name().substring(3), setter, app, verdicts);
      }
    }
    for (MemberNode field : Types.fields(type)) {
      if (field.is(Modifier.STATIC)
          && !field.is(Modifier.FINAL)
          && app.code().accesses(field, Instruction.Kind.WRITE).stream()
              .noneMatch(write -> write.element() instanceof MemberNode)
          && !isBindable(field.name(), type)
          && InjectionPoints.of(app).use(field).isEmpty()) {
        judgeKey(use, prefix, field.name(), field, app, verdicts);
      }
    }
  }

  /** Whether an object has a setter for a property, or a getter whose result can be filled. */
  private static boolean isBindable(String property, ClassNode type) {
    return Types.methods(type).stream()
        .filter(method -> !method.is(Modifier.STATIC))
        .anyMatch(
            method ->
                method.name().equalsIgnoreCase("set" + property)
                    || (method.name().equalsIgnoreCase("get" + property)
                        && !method.typeName().startsWith("java.lang.")
                        && !Types.isPrimitive(Types.typeOf(method))));
  }

  private static void judgeKey(
      Use use,
      String prefix,
      String name,
      MemberNode member,
      Application app,
      List<Verdict> verdicts) {
    String key = (prefix.isEmpty() ? "" : prefix + ".") + name.toLowerCase(Locale.ROOT);
    Configuration.of(app).under(key).stream()
        .findFirst()
        .ifPresent(
            setting ->
                verdicts.add(
                    use.dead(
                            "A key is set and never bound, since @ConfigurationProperties skips static members. Give the property a setter that is not static.")
                        .at(member)
                        .withDetail(setting.key())));
  }
}
