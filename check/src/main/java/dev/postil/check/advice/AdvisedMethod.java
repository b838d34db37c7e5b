package dev.postil.check.advice;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.model.Application;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/**
 * A method of a class with an annotation that applies to it, which may stand on its class or on a
 * method that it overrides.
 *
 * @param type the class of the bean
 */
public record AdvisedMethod(ClassNode type, MemberNode method, Advisors.Advice advice) {
  /** Those that the own uses of some annotations apply to, unless their feature is off. */
  public static List<AdvisedMethod> with(List<String> annotations, Application app) {
    List<AdvisedMethod> found = new ArrayList<>();
    for (ClassNode type :
        app.classPath().uses(annotations).stream()
            .map(Use::owner)
            .distinct()
            .flatMap(owner -> beanClasses(owner, app).stream())
            .distinct()
            .toList()) {
      for (MemberNode method : Types.methods(type)) {
        for (Advisors.Advice advice :
            method.is(Modifier.PRIVATE | Modifier.STATIC)
                ? List.<Advisors.Advice>of()
                : Advisors.of(app).on(type, method)) {
          if (annotations.contains(advice.use().type())
              && app.classPath().isOwn(advice.use().owner())
              && !app.spring().isOn(advice.annotation(), type).isNo()) {
            found.add(new AdvisedMethod(type, method, advice));
          }
        }
      }
    }
    return found;
  }

  /** The classes of the beans of a type. If none is known, its classes that may be beans. */
  public static List<ClassNode> beanClasses(ClassNode type, Application app) {
    Beans beans = Beans.of(app);
    List<ClassNode> known = beans.having(type).stream().map(Bean::type).distinct().toList();
    return !known.isEmpty()
        ? known
        : app.classPath().concrete(type).stream()
            .filter(each -> !beans.isAmongTests(each) && !beans.absence(each).isNo())
            .toList();
  }

  public Use use() {
    return advice.use();
  }
}
