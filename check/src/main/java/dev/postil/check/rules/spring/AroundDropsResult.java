package dev.postil.check.rules.spring;

import dev.postil.check.advice.Advisors;
import dev.postil.check.advice.Aspects;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.code.Flow;
import dev.postil.check.code.Origin;
import dev.postil.check.model.Application;
import dev.postil.check.path.Names;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.MemberNode;
import java.util.List;
import java.util.Set;

/** An advice around a method that returns a value returns none itself. */
@RuleInfo(
    id = "around-drops-result",
    summary = "An @Around advice drops the method's result",
    needsWholePath = false)
final class AroundDropsResult implements Rule<Application> {
  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    for (Container container : Beans.of(app).containers()) {
      for (Aspects.Advice advice : Aspects.of(app).all()) {
        if (advice.use().type().endsWith(".Around")
            && returnsNothing(advice.method(), app)
            && proceeds(advice.method(), app)) {
          Aspects.of(app)
              .joinPoints(advice, container)
              .filter(each -> !List.of("void", "java.lang.Void").contains(each.method().typeName()))
              .filter(each -> Advisors.of(app).applies(advice, each.bean(), each.method()).isYes())
              .findFirst()
              .ifPresent(
                  each ->
                      verdicts.add(
                          advice
                              .use()
                              .dead(
                                  "Callers of the advised method get null, since this @Around advice returns nothing else. Make it return Object: the result of proceed().")
                              .withDetail("advises " + Names.of(each.method()))));
        }
      }
    }
  }

  private static boolean returnsNothing(MemberNode advice, Application app) {
    return app.code().body(advice).results(null).stream()
        .allMatch(result -> result.origins().equals(Set.of(new Origin.Constant(null))));
  }

  /** Whether an advice, or a helper that it gives its join point, calls the advised method. */
  private static boolean proceeds(MemberNode advice, Application app) {
    return new Flow(app.code(), app.classPath(), null)
        .from(app.code().body(advice), new Origin.Parameter(0)).uses().stream()
            .anyMatch(call -> call.name().equals("proceed"));
  }
}
