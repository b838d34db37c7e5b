package dev.postil.check.rules.jpa;

import dev.postil.check.beans.Beans;
import dev.postil.check.jpa.Entities;
import dev.postil.check.jpa.Units;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.util.List;
import java.util.stream.Stream;

@RuleInfo(id = "unlisted-listener", summary = "No entity names this listener")
final class UnlistedListener implements Rule<Application> {
  private static final String CAUSE =
      "The callback is never called. JPA calls a listener only for the entities that name it, even"
          + " if it is a bean. Name the class that declares it in @EntityListeners on the entity,"
          + " or in orm.xml.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    Entities entities = Entities.of(app);
    for (Use use : entities.own().isEmpty() ? List.<Use>of() : path.uses(Entities.CALLBACKS)) {
      if (use.element() instanceof MemberNode callback
          && callback.parameterCount() == 1
          && entities.using(use.owner()).isEmpty()
          && !mayBeUsed(callback, app)
          && Units.of(app).mayJudge(use)) {
        // A library may offer a listener for any entity to the applications that use it.
        boolean forOwnEntity =
            !entities.using(Types.typeOf(callback.parameters().get(0))).isEmpty();
        if (forOwnEntity || Beans.of(app).isBesideApplication(use.owner())) {
          verdicts.add(use.dead(CAUSE));
        } else {
          verdicts.add(use.doubt(CAUSE));
        }
      }
    }
  }

  private static boolean mayBeUsed(MemberNode callback, Application app) {
    ClassPath path = app.classPath();
    List<String> names =
        Stream.concat(Stream.of(callback.type()), path.subtypes(callback.type()).stream())
            .map(ClassNode::name)
            .toList();
    return Entities.of(app).isNamedAsListener(callback.type())
        || names.stream().anyMatch(Units.of(app)::isInXml)
        || app.code().callers(callback).stream()
            .anyMatch(call -> !path.isTest(call.element().type()))
        || path.references().any("org.hibernate.jpa.event.spi.CallbackRegistry", path::isOwn);
  }
}
