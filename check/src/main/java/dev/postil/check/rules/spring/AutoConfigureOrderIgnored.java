package dev.postil.check.rules.spring;

import dev.postil.check.beans.Beans;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import java.util.List;
import java.util.stream.Stream;

@RuleInfo(
    id = "auto-configure-order-ignored",
    summary = "Only auto-configurations are put in order")
final class AutoConfigureOrderIgnored implements Rule<Application> {
  private static final String BOOT = "org.springframework.boot.autoconfigure.";
  private static final List<String> RELATIONS =
      Names.in(BOOT, "AutoConfigureBefore", "AutoConfigureAfter");

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    for (Use use :
        app.classPath().uses(Names.join(RELATIONS, List.of(BOOT + "AutoConfigureOrder")))) {
      Beans beans = Beans.of(app);
      ClassNode type = use.owner();
      List<String> values = use.strings("value", "name");
      if (!use.element().equals(type)
          || values.isEmpty()
          || beans.having(type).isEmpty()
          || beans.isAmongTests(type)
          || mayBeSorted(type, app)) {
        continue;
      }
      boolean earlyAnyway =
          RELATIONS.contains(use.type())
              ? use.type().endsWith("Before")
                  && values.stream()
                      .map(app.classPath()::type)
                      .allMatch(
                          each -> !app.classPath().isOwn(each) || beans.isAutoConfiguration(each))
              : values.get(0).startsWith("-");
      verdicts.add(
          earlyAnyway
              ? use.unknown(
                  "Boot ignores it, since "
                      + Names.of(type)
                      + " is no auto-configuration; but such a class comes before all of those anyway")
              : use.dead(
                  "The order is ignored: Boot sorts only auto-configurations, and this class is loaded as an ordinary configuration, before all of them. List it in AutoConfiguration.imports (before Boot 2.7, in spring.factories), and keep it out of the scan."));
    }
  }

  /** Whether Boot sorts the class, or an auto-configuration that extends, holds or names it. */
  private static boolean mayBeSorted(ClassNode type, Application app) {
    ClassPath path = app.classPath();
    Beans beans = Beans.of(app);
    return Stream.of(Stream.of(type), path.subtypes(type).stream(), Types.around(type).stream())
            .flatMap(each -> each)
            .anyMatch(beans::isAutoConfiguration)
        || path.uses(BOOT + "ImportAutoConfiguration").stream()
            .anyMatch(use -> use.strings("value", "classes").contains(type.name()))
        || path
            .uses(Names.join(RELATIONS, List.of("org.springframework.context.annotation.Import")))
            .stream()
            .anyMatch(
                use ->
                    beans.isAutoConfiguration(use.owner())
                        && use.strings("value", "name").contains(type.name()))
        || path.resources().all().stream()
            .anyMatch(
                file ->
                    file.name().startsWith("META-INF/spring/")
                        && file.name().endsWith(".imports")
                        && file.items().contains(type.name()));
  }
}
