package dev.postil.check.rules.injection;

import dev.postil.check.injection.Cdi;
import dev.postil.check.injection.Containers;
import dev.postil.check.injection.Rest;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import java.util.List;

@RuleInfo(id = "roles-not-enabled", summary = "Jersey is not told to enforce roles")
final class RolesNotEnabled implements Rule<Application> {
  private static final String CAUSE =
      "Anyone may call this resource. Jersey enforces @RolesAllowed and @DenyAll only if RolesAllowedDynamicFeature is registered, and nothing names that. Register it.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    if (!Containers.JERSEY.isOn(path)) {
      return;
    }
    for (Use use :
        path.uses(
            Names.standard("annotation.security.RolesAllowed", "annotation.security.DenyAll"))) {
      if (Rest.of(app).isResource(use.owner())
          && !path.isInWar(use.owner())
          && path.concrete(use.owner()).stream().noneMatch(each -> path.isOn(each, Cdi.EJBS))
          && Rest.of(app).enforcesRoles().isNo()
          && !path.references().any(use.type(), each -> !Rest.isOfJersey(each))) {
        // The classes may be a module of an application that registers it.
        verdicts.add(Rest.of(app).isApplication() ? use.dead(CAUSE) : use.doubt(CAUSE));
      }
    }
  }
}
