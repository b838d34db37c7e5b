package dev.postil.check.rules.spring;

import dev.postil.check.advice.AdvisedMethod;
import dev.postil.check.fallbacks.Fallbacks;
import dev.postil.check.fallbacks.Recoveries;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.MemberNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

@RuleInfo(id = "fallback-signature", summary = "No fallback fits the method that fails")
final class FallbackSignature implements Rule<Application> {
  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    AdvisedMethod.with(Fallbacks.ANNOTATIONS, app).stream()
        .collect(
            Collectors.groupingBy(
                each -> List.of(each.use().element(), each.use().type()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(methods -> judgeNamed(methods, path).ifPresent(verdicts::add));
    if (!path.has(Recoveries.HANDLER) || path.references().any(Recoveries.HANDLER, path::isOwn)) {
      return;
    }
    for (Use use : path.uses(Recoveries.RECOVER)) {
      Answer used =
          Answer.best(
              AdvisedMethod.beanClasses(use.owner(), app).stream()
                  .map(
                      type ->
                          Types.missingSupertype(type).isPresent()
                              ? Answer.YES
                              : Recoveries.of(app).isUsed((MemberNode) use.element(), type)),
              Answer.YES);
      if (used.isNo()) {
        verdicts.add(
            use.dead(
                    "Spring Retry never calls it, so the last failure reaches the caller. Declare it in the class of the @Retryable method with the same return type, and let it take the exception and then that method's parameters.")
                .withDetail(used.because()));
      }
    }
    for (AdvisedMethod retried : AdvisedMethod.with(List.of(Recoveries.RETRYABLE), app)) {
      String name = retried.use().string("recover");
      if (!name.isEmpty()
          && Types.missingSupertype(retried.type()).isEmpty()
          && Recoveries.of(app).recoverers(retried.type()).stream()
              .noneMatch(each -> each.name().equals(name))) {
        verdicts.add(
            retried
                .use()
                .dead(
                    "Nothing recovers from the last failure: recover names no method with @Recover. Correct the name, or annotate that method.")
                .withDetail(name));
      }
    }
  }

  /**
   * Judges an annotation that names its fallback. An annotation on a class has its use if the
   * fallback fits any of the methods.
   */
  private static Optional<Verdict> judgeNamed(List<AdvisedMethod> methods, ClassPath path) {
    Use use = methods.get(0).use();
    String name = Fallbacks.nameIn(use).orElse(null);
    if (name == null) {
      return Optional.empty();
    }
    String detail = "there is no method " + name;
    for (AdvisedMethod each : methods) {
      if (Types.missingSupertype(each.type()).isPresent()) {
        return Optional.empty();
      }
      for (MemberNode fallback : Fallbacks.named(name, each.type())) {
        // Through an interface proxy, the signature that counts is the interface's.
        if (path.hierarchy(each.method()).stream()
            .anyMatch(level -> Fallbacks.mismatch(fallback, (MemberNode) level).isEmpty())) {
          return Optional.empty();
        }
        detail = name + ": " + Fallbacks.mismatch(fallback, each.method()).orElseThrow();
      }
    }
    return Optional.of(
        use.dead(
                "Resilience4j finds no fallback, so the failure reaches the caller. The fallback must be in the same class or a superclass, have the same return type, and take the same parameters and then an exception, or an exception alone.")
            .withDetail(detail));
  }
}
