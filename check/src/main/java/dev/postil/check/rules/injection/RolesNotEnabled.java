package dev.postil.check.rules.injection;

import dev.postil.check.injection.Cdi;
import dev.postil.check.injection.Containers;
import dev.postil.check.injection.Rest;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.util.List;

@RuleInfo(id = "roles-not-enabled", summary = "Jersey is not told to enforce roles")
final class RolesNotEnabled implements Rule<Application> {
  private static final List<String> GUARDS =
      Names.standard("annotation.security.RolesAllowed", "annotation.security.DenyAll");
  private static final List<String> DECISIONS =
      Names.join(GUARDS, Names.standard("annotation.security.PermitAll"));
  private static final String CAUSE =
      "Anyone may call this resource. Jersey enforces @RolesAllowed and @DenyAll only if RolesAllowedDynamicFeature is registered, and nothing names that. Register it.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    if (!Containers.JERSEY.isOn(path)) {
      return;
    }
    for (Use use : path.uses(GUARDS)) {
      if (Rest.of(app).isResource(use.owner())
          && !path.isInWar(use.owner())
          && path.concrete(use.owner()).stream().noneMatch(each -> path.isOn(each, Cdi.EJBS))
          && !path.references().any(use.type(), each -> !Rest.isOfJersey(each))) {
        if (Rest.of(app).enforcesRoles().isNo()) {
          // The classes may be a module of an application that registers it.
          verdicts.add(Rest.of(app).isApplication() ? use.dead(CAUSE) : use.doubt(CAUSE));
        } else if (Rest.of(app).seeksRoles(use).isNo()
            && !isRepeatedBelow(use, path)
            && !isOverruled(use, app)) {
          verdicts.add(
              use.dead(
                  "This keeps nobody out, since %s. Put it on each resource method."
                      .formatted(Rest.of(app).seeksRoles(use).because())));
        }
      }
    }
  }

  /** Whether a class's annotation is only a default, since each endpoint has one of its own. */
  private static boolean isOverruled(Use use, Application app) {
    ClassPath path = app.classPath();
    return use.member() == null
        && path.concrete(use.owner()).stream()
            .flatMap(type -> Types.methods(type).stream())
            .filter(Rest.of(app)::isEndpoint)
            .allMatch(method -> path.nearest(method, DECISIONS).isPresent());
  }

  /** Whether every class, or its override of the method, has the annotation once more. */
  private static boolean isRepeatedBelow(Use use, ClassPath path) {
    return path.concrete(use.owner()).stream()
        .<ElementNode>map(
            type ->
                use.element() instanceof MemberNode method
                    ? Types.implementation(type, method, path).orElse(method)
                    : type)
        .allMatch(each -> !each.equals(use.element()) && path.isOn(each, use.type()));
  }
}
