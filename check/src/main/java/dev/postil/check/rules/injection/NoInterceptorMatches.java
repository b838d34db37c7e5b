package dev.postil.check.rules.injection;

import dev.postil.check.injection.Cdi;
import dev.postil.check.injection.Containers;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

@RuleInfo(id = "no-interceptor-matches", summary = "No enabled interceptor has this binding")
final class NoInterceptorMatches implements Rule<Application> {
  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    Cdi cdi = Cdi.of(app);
    for (String type : cdi.bindingTypes()) {
      for (Use use : path.isOwn(path.type(type)) ? path.uses(type) : List.<Use>of()) {
        if (!path.isOn(use.owner(), Cdi.INTERCEPTOR)
            && isOnBean(use, app)
            && !cdi.hasOwnExtension()) {
          judge(use, app).ifPresent(verdicts::add);
        }
      }
    }
  }

  private static boolean isOnBean(Use use, Application app) {
    MemberNode member = use.member();
    return (member == null || !member.is(Modifier.PRIVATE | Modifier.STATIC))
        && app.classPath().concrete(use.owner()).stream().anyMatch(Cdi.of(app)::isMeantAsBean);
  }

  private static Optional<Verdict> judge(Use use, Application app) {
    ClassPath path = app.classPath();
    Cdi cdi = Cdi.of(app);
    List<Use> bindings = new ArrayList<>(List.of(use));
    cdi.bindings(use.annotation().type())
        .forEach(each -> bindings.add(new Use(use.element(), each.annotation())));
    List<ClassNode> matching = new ArrayList<>();
    List<ClassNode> near = new ArrayList<>();
    for (Use binding : bindings) {
      // A library may register an interceptor for its binding in code.
      if (!path.isOwn(binding.annotation().type())) {
        return Optional.empty();
      }
      for (ClassNode interceptor : cdi.interceptors(binding.type())) {
        (cdi.matches(interceptor, binding) ? matching : near).add(interceptor);
      }
    }
    List<String> byName = Names.standard("interceptor.Interceptors");
    List<ClassNode> working =
        matching.stream().filter(each -> cdi.hasMethodFor(each, use.element())).toList();
    if (working.stream().anyMatch(cdi::mayBeEnabled)
        || path.isOn(use.element(), byName)
        || path.isOn(use.owner(), byName)) {
      return Optional.empty();
    }
    // Without a container this may be a module, whose application has or enables the interceptor.
    boolean isWhole =
        Containers.WELD.isOn(path)
            || path.has("org.apache.webbeans.config.WebBeansContext")
            || path.isInWar(use.owner());
    if (!matching.isEmpty()) {
      return verdict(
          use,
          isWhole,
          working.isEmpty()
              ? "its interceptor has no method for it. Give that one with @AroundInvoke, or for a constructor with @AroundConstruct"
              : "its interceptor is not enabled. Give that @Priority, or list it in beans.xml",
          matching);
    }
    if (!near.isEmpty()) {
      return verdict(
          use,
          true,
          "the interceptor with this binding has other values or further bindings. Mark members that only carry settings @Nonbinding, or write what the interceptor has",
          near);
    }
    Set<String> around = Set.copyOf(Names.standard("interceptor.AroundInvoke"));
    boolean isReadElsewhere = path.references().any(use.type(), each -> !each.uses(around));
    return verdict(
        use,
        isWhole && !isReadElsewhere,
        "no @Interceptor class has this binding. Put the binding on one",
        near);
  }

  private static Optional<Verdict> verdict(
      Use use, boolean isCertain, String why, List<ClassNode> interceptors) {
    String detail =
        Stream.concat(Stream.of(use.name()), interceptors.stream().map(Names::of))
            .distinct()
            .collect(Collectors.joining(", "));
    return Optional.of(use.dead("No interceptor runs here, since " + why + ".").withDetail(detail))
        .filter(each -> isCertain);
  }
}
