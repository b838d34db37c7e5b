package dev.postil.check.rules.spring;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.lookups.Lookups;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ElementNode;
import java.util.List;
import java.util.Set;

/** Spring tests a condition when it defines a bean, so on any other method it guards nothing. */
@RuleInfo(id = "condition-ignored", summary = "A condition is on a method that makes no bean")
final class ConditionIgnored implements Rule<Application> {
  private static final String CONDITIONAL = "org.springframework.context.annotation.Conditional";
  private static final String BEAN = "org.springframework.context.annotation.Bean";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    for (ElementNode method :
        path.uses(CONDITIONAL).stream().map(Use::element).distinct().toList()) {
      if (method.kind() != Kind.METHOD
          || path.nearest(method, BEAN).isPresent()
          || !isInAnUnguardedBean(method, app)) {
        continue;
      }
      // The finding names the annotation as it is written, such as @Profile.
      Set<String> conditions = path.carriers(CONDITIONAL);
      method.annotations().stream()
          .map(written -> new Use(method, written))
          .filter(use -> conditions.contains(use.type()) && !isReadByOwnCode(use, app))
          .map(
              use ->
                  use.dead(
                      use.name()
                          + " is never tested here, so the method is in use whatever it says. Spring reads it only on a class or a @Bean method. Move the method to a bean of its own, and put the condition on that class."))
          .forEach(verdicts::add);
    }
  }

  /**
   * Whether a method is in a bean that has no condition. A condition on the bean itself may be the
   * same one, and then has the effect that was meant.
   */
  private static boolean isInAnUnguardedBean(ElementNode method, Application app) {
    List<Bean> beans = Beans.of(app).having(method.type());
    return !Beans.of(app).isAmongTests(method.type())
        && beans.stream()
            .anyMatch(
                bean ->
                    bean.presence().isCertain()
                        && !app.classPath().isOn(bean.definition(), CONDITIONAL));
  }

  private static boolean isReadByOwnCode(Use condition, Application app) {
    return app.classPath().carriers(CONDITIONAL).stream()
        .filter(type -> app.classPath().carriers(type).contains(condition.type()))
        .anyMatch(type -> Lookups.of(app).isSoughtOn(type, Kind.METHOD));
  }
}
