package dev.postil.check.rules.spring;

import dev.postil.check.advice.Advisors;
import dev.postil.check.advice.Aspects;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.model.Application;
import dev.postil.check.path.Names;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import java.util.List;

/** An advice around a method that returns a value returns none itself. */
@RuleInfo(
    id = "around-drops-result",
    summary = "A void @Around advice drops the method's result",
    needsWholePath = false)
final class AroundDropsResult implements Rule<Application> {
  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    for (Container container : Beans.of(app).containers()) {
      for (Aspects.Advice advice : Aspects.of(app).all()) {
        if (advice.use().type().endsWith(".Around")
            && advice.method().typeName().equals("void")
            && app.code().body(advice.method()).instructions().stream()
                .anyMatch(each -> each.name().equals("proceed"))) {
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
                                  "Callers of the advised method get null, since this @Around advice returns nothing. Make it return Object: the result of proceed().")
                              .withDetail("advises " + Names.of(each.method()))));
        }
      }
    }
  }
}
