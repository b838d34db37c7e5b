package dev.postil.index.check.framework;

import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.store.ApplicationOrLibrary;
import java.util.List;
import java.util.TreeSet;

/** An annotation needs the name of a parameter, and Spring cannot find it. */
@RuleInfo(id = "missing-parameter-names", summary = "The class has no parameter names")
final class MissingParameterNames implements Rule<Program> {
  @Override
  public void judge(Program program, List<Verdict> verdicts) {
    ClassPathQueries path = program.path();
    ClassNode discoverer = path.resolver().type("org.springframework.core.ParameterNameDiscoverer");
    boolean customized =
        path.list(path.subtypesOf(discoverer)).stream()
            .anyMatch(
                each ->
                    each.ownership() == ApplicationOrLibrary.OWN
                        && !KnownFrameworks.isSpringProject(each));
    if (discoverer.exists() && !customized) {
      ParameterNames names = new ParameterNames(program, discoverer, verdicts);
      names.checkRequestHandlers();
      new TreeSet<>(KnownFrameworks.EXPRESSIONS.keySet()).forEach(names::checkExpressions);
    }
  }
}
