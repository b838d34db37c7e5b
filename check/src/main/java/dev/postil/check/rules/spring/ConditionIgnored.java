package dev.postil.check.rules.spring;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.lookups.Lookups;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import java.util.List;
import java.util.Set;

/** Spring tests a condition when it defines a bean, so anywhere else it guards nothing. */
@RuleInfo(id = "condition-ignored", summary = "A condition is where Spring does not test it")
final class ConditionIgnored implements Rule<Application> {
  private static final String CONDITIONAL = "org.springframework.context.annotation.Conditional";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    for (ElementNode element :
        path.uses(CONDITIONAL).stream().map(Use::element).distinct().toList()) {
      String cause;
      if (!isInAnUnguardedBean(element, app)) {
        continue;
      } else if (element.kind() == Kind.METHOD && path.nearest(element, Beans.BEAN).isEmpty()) {
        cause =
            " is never tested here, so the method is in use whatever it says. Spring reads it only on a class or a @Bean method. Move the method to a bean of its own, and put the condition on that class.";
      } else if (element instanceof ClassNode type && definesNoBean(type, app)) {
        cause =
            " is never tested here, so the bean is made whatever it says. Spring reads it only on what defines a bean, and not on a supertype or on the class that a @Bean method returns. Move it to the bean's own class, or to that method.";
      } else {
        continue;
      }
      // The finding names the annotation as it is written, such as @Profile.
      Set<String> conditions = path.carriers(CONDITIONAL);
      element.annotations().stream()
          .map(written -> new Use(element, written))
          .filter(use -> conditions.contains(use.type()) && !isReadByOwnCode(use, app))
          .forEach(use -> verdicts.add(use.dead(use.name() + cause)));
    }
  }

  /**
   * Whether a class has beans, and is not their definition. A library may still test the conditions
   * of a configuration, or of an interface that it implements.
   */
  private static boolean definesNoBean(ClassNode type, Application app) {
    Beans beans = Beans.of(app);
    ClassPath path = app.classPath();
    return beans.containers().stream().noneMatch(each -> each.reaches(type).isPresent())
        && !(Types.isConcrete(type)
            && (beans.hasStereotype(type) || beans.isBean(type).isUnknown()))
        && !type.uses(path.carriers(Beans.BEAN))
        && type.stored().stream()
            .noneMatch(
                each ->
                    path.carriers(CONDITIONAL).contains(each.type())
                        && path.isOn(path.type(each.type()), "java.lang.annotation.Inherited"))
        && beans.having(type).stream()
            .noneMatch(
                bean -> bean.kind() == Bean.Kind.INTERFACE || bean.definition().equals(type));
  }

  /**
   * Whether an element is in a bean that has no condition. A condition on the bean itself may be
   * the same one, and then has the effect that was meant.
   */
  private static boolean isInAnUnguardedBean(ElementNode element, Application app) {
    List<Bean> beans = Beans.of(app).having(element.type());
    return !Beans.of(app).isAmongTests(element.type())
        && beans.stream()
            .anyMatch(
                bean ->
                    bean.presence().isCertain()
                        && !app.classPath().isOn(bean.definition(), CONDITIONAL));
  }

  private static boolean isReadByOwnCode(Use condition, Application app) {
    return app.classPath().carriers(CONDITIONAL).stream()
        .filter(type -> app.classPath().carriers(type).contains(condition.type()))
        .anyMatch(type -> Lookups.of(app).isSoughtOn(type, condition.element().kind()));
  }
}
