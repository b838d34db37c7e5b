package dev.postil.check.rules.spring;

import dev.postil.check.advice.AdvisedMethod;
import dev.postil.check.advice.Advisors;
import dev.postil.check.code.Instruction;
import dev.postil.check.config.Configuration;
import dev.postil.check.config.Setting;
import dev.postil.check.fallbacks.Fallbacks;
import dev.postil.check.model.Application;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

@RuleInfo(
    id = "fallback-hides-failure",
    summary = "An inner fallback hides every failure from the annotation around it")
final class FallbackHidesFailure implements Rule<Application> {
  private static final List<String> ALL = Fallbacks.ANNOTATIONS;

  /** The calls that throw or make a failed result. */
  private static final Pattern FAILS =
      Pattern.compile("(?i).*(throw(?!able)|propagate|fail|exceptionally).*|raise.*");

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    for (AdvisedMethod outer : AdvisedMethod.with(ALL.subList(0, 2), app)) {
      for (Advisors.Advice inner : Advisors.of(app).on(outer.type(), outer.method())) {
        if (ALL.contains(inner.use().type())
            && takesEveryFailure(inner.use(), outer, app)
            && isAround(outer.use().type(), inner.use().type(), app)
            && !judgesResults(outer.use(), app)) {
          String effect =
              outer.use().type().equals(ALL.get(0))
                  ? "A failed call is never tried again"
                  : "The circuit never opens";
          verdicts.add(
              outer
                  .use()
                  .dead(
                      effect
                          + ": another annotation runs inside this one, and its fallback turns every failure into a result. Move the fallback to the outer annotation, or let it take only the exception that it is meant for.")
                  .at(outer.method())
                  .withDetail("the fallback of " + inner.use().name()));
        }
      }
    }
  }

  private static boolean takesEveryFailure(Use inner, AdvisedMethod advised, Application app) {
    MemberNode method = advised.method();
    List<MemberNode> fallbacks =
        Fallbacks.nameIn(inner).stream()
            .flatMap(name -> Fallbacks.named(name, advised.type()).stream())
            .filter(each -> Fallbacks.mismatch(each, method).isEmpty())
            .toList();
    Set<String> wide = new HashSet<>(Set.of("java.lang.Throwable", "java.lang.Exception"));
    if (app.code().exceptions(method).isEmpty() && !method.type().isKotlin()) {
      wide.add("java.lang.RuntimeException");
    }
    return fallbacks.stream()
            .anyMatch(each -> wide.contains(each.parameterTypes().get(each.parameterCount() - 1)))
        && fallbacks.stream().noneMatch(each -> mayFail(each, app, new HashSet<>()));
  }

  private static boolean mayFail(MemberNode method, Application app, Set<MemberNode> seen) {
    if (!seen.add(method)) {
      return false;
    }
    if (method.is(Modifier.ABSTRACT)) {
      return app.classPath().concrete(method.type()).stream()
          .flatMap(type -> Types.methods(type).stream())
          .anyMatch(
              each -> app.classPath().hierarchy(each).contains(method) && mayFail(each, app, seen));
    }
    return app.code().body(method).instructions().stream()
        .anyMatch(each -> mayFail(each, app, seen));
  }

  private static boolean mayFail(Instruction instruction, Application app, Set<MemberNode> seen) {
    if (instruction.kind() != Instruction.Kind.CALL) {
      return instruction.kind() == Instruction.Kind.THROW;
    }
    MemberNode target = instruction.target().orElse(null);
    if (target == null || app.classPath().isOwn(target)) {
      return target == null || mayFail(target, app, seen);
    }
    boolean reactive =
        Stream.of("reactor.", "io.reactivex.").anyMatch(instruction.owner()::startsWith);
    // Kotlin guards each use of a lateinit property with a call that throws.
    return (FAILS.matcher(instruction.name()).matches()
            && !instruction.owner().equals("kotlin.jvm.internal.Intrinsics"))
        || (reactive && instruction.name().equals("error"));
  }

  /** Whether one aspect runs around another, under every profile. */
  private static boolean isAround(String outer, String inner, Application app) {
    return orders(outer, app).stream()
        .allMatch(first -> orders(inner, app).stream().allMatch(second -> first < second));
  }

  /** The orders that an aspect may have. One that is not known compares as false with all. */
  private static List<Double> orders(String annotation, Application app) {
    String name = Names.simple(annotation);
    List<Setting> settings =
        Configuration.of(app).settings("resilience4j." + name + "." + name + "AspectOrder");
    List<Double> orders = new ArrayList<>();
    settings.forEach(
        each ->
            orders.add(
                each.value().strip().matches("-?\\d+")
                    ? Double.parseDouble(each.value())
                    : Double.NaN));
    if (settings.stream().noneMatch(each -> each.profile().isEmpty())) {
      orders.add(Integer.MAX_VALUE - 5.0 + ALL.indexOf(annotation));
    }
    if (!Configuration.of(app).doubts().isEmpty()
        || !app.code().calls("set" + name + "AspectOrder").isEmpty()) {
      orders.add(Double.NaN);
    }
    return orders;
  }

  /** Whether a result or a slow call may count as a failure too. */
  private static boolean judgesResults(Use outer, Application app) {
    boolean retries = outer.type().equals(ALL.get(0));
    return Configuration.of(app).under("resilience4j." + Names.simple(outer.type())).stream()
            .map(each -> each.key().replaceAll("[-_]", "").toLowerCase(Locale.ROOT))
            .filter(
                key ->
                    !key.contains(".instances.")
                        || key.contains(
                            "."
                                + outer
                                    .string("name")
                                    .replaceAll("[-_]", "")
                                    .toLowerCase(Locale.ROOT)
                                + ".")
                        || !outer.string("name").matches("[\\w.-]+"))
            .anyMatch(
                key -> key.endsWith("resultpredicate") || key.endsWith("slowcalldurationthreshold"))
        || (retries
                ? Stream.of("retryOnResult")
                : Stream.of("recordResult", "transitionOnResult", "slowCallDurationThreshold"))
            .anyMatch(name -> !app.code().calls(name).isEmpty());
  }
}
