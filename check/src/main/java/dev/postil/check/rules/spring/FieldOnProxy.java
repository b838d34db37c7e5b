package dev.postil.check.rules.spring;

import dev.postil.check.advice.Advisors;
import dev.postil.check.advice.Targets;
import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.InjectedValues;
import dev.postil.check.beans.Injection;
import dev.postil.check.code.Instruction;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Code reads a field of a class proxy, in which no field is ever set. */
@RuleInfo(
    id = "field-on-proxy",
    summary = "A field is read on the proxy, where it is null",
    needsWholePath = false)
final class FieldOnProxy implements Rule<Application> {
  private static final String S = "org.springframework.";

  /** Spring calls the methods that have these on the proxy. */
  private static final List<String> CALLED_ON_PROXY =
      Names.in(
          S,
          "web.bind.annotation.RequestMapping",
          "context.event.EventListener",
          "scheduling.annotation.Scheduled");

  /**
   * A class proxy of a bean.
   *
   * @param isLazy whether only the injection points with {@code @Lazy} get it
   */
  private record Proxy(Bean bean, String reason, boolean isLazy) {
    boolean receives(Instruction access, Application app) {
      InjectedValues values = new InjectedValues(app);
      return receiverTypes(access).allMatch(type -> Types.isA(bean.type(), type.name()))
          && (isLazy
              ? !access.ownerType().is(Modifier.INTERFACE)
                  && values.isLazy(access.receiver(), access)
              : values.isFromSpring(access.receiver(), access));
    }
  }

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    Set<Verdict> found = new LinkedHashSet<>();
    for (Bean bean : Beans.of(app).ownObjects()) {
      List<MemberNode> methods =
          Types.methods(bean.type()).stream()
              .filter(
                  each ->
                      path.isOwn(each)
                          && !each.is(Modifier.STATIC)
                          && each.is(Modifier.PRIVATE | Modifier.FINAL))
              .toList();
      List<MemberNode> fields =
          Types.fields(bean.type()).stream()
              .filter(each -> path.isOwn(each) && !each.is(Modifier.PRIVATE | Modifier.STATIC))
              .toList();
      Proxy proxy = methods.isEmpty() && fields.isEmpty() ? null : proxyOf(bean, app);
      if (proxy != null) {
        methods.forEach(method -> judgeMethod(method, proxy, app, found));
        fields.forEach(field -> judgeField(field, proxy, app, found));
      }
    }
    verdicts.addAll(found);
  }

  private static @Nullable Proxy proxyOf(Bean bean, Application app) {
    Answer advised = Advisors.of(app).hasProxy(bean);
    if (advised.isYes() && Advisors.of(app).hasClassProxy(bean)) {
      return new Proxy(bean, advised.because(), false);
    }
    return app.classPath().uses(Beans.LAZY).isEmpty() ? null : new Proxy(bean, "@Lazy", true);
  }

  private static Stream<ClassNode> receiverTypes(Instruction access) {
    return access.body().typesOf(access.receiver()).stream()
        .map(type -> Types.isA(type, access.owner()) ? type : access.ownerType());
  }

  private static void judgeMethod(
      MemberNode method, Proxy proxy, Application app, Set<Verdict> verdicts) {
    ClassPath path = app.classPath();
    // A final method with advice is the rule not-proxyable's.
    if (method.is(Modifier.FINAL) && !Advisors.of(app).on(proxy.bean().type(), method).isEmpty()) {
      return;
    }
    List<Instruction> callers = app.code().callers(method);
    boolean bySpring =
        path.nearest(method, CALLED_ON_PROXY).isPresent()
            || (callers.isEmpty()
                && method.is(Modifier.PUBLIC)
                && method.stored().isEmpty()
                && path.hierarchy(method).stream().allMatch(path::isOwn));
    boolean fromOutside =
        (bySpring && !proxy.isLazy())
            || callers.stream()
                .anyMatch(call -> !Targets.passesBridge(call, method) && proxy.receives(call, app));
    String modifier = method.is(Modifier.PRIVATE) ? "private" : "final";
    String cause =
        "A %s method runs on the bean's proxy, where every field is null or 0. The proxy is there for %s, and cannot hand this call on. Remove %s."
            .formatted(modifier, proxy.reason(), modifier);
    for (Instruction read :
        fromOutside ? reads(method, app, new HashSet<>()) : List.<Instruction>of()) {
      read.target().ifPresent(field -> verdicts.add(verdict(field, cause, path).at(method)));
    }
  }

  /** The fields that a method reads on its object, also through those that no proxy overrides. */
  private static List<Instruction> reads(MemberNode method, Application app, Set<MemberNode> seen) {
    List<Instruction> reads = new ArrayList<>();
    for (Instruction each :
        seen.add(method) ? app.code().body(method).instructions() : List.<Instruction>of()) {
      if (each.receiver().isThis() && each.kind() == Instruction.Kind.READ) {
        reads.add(each);
      } else if (each.receiver().isThis() && each.kind() == Instruction.Kind.CALL) {
        each.target()
            .filter(
                target ->
                    target.is(Modifier.PRIVATE | Modifier.FINAL) && app.classPath().isOwn(target))
            .ifPresent(target -> reads.addAll(reads(target, app, seen)));
      }
    }
    return reads;
  }

  private static void judgeField(
      MemberNode field, Proxy proxy, Application app, Set<Verdict> verdicts) {
    String cause =
        "The field is read on the bean's proxy, where every field is null or 0. The proxy is there for %s, and hands on only calls. Read it through a method."
            .formatted(proxy.reason());
    Predicate<Instruction> onProxy =
        access ->
            proxy.receives(access, app)
                && receiverTypes(access)
                    .flatMap(type -> Beans.of(app).having(type).stream())
                    .allMatch(each -> each.type().equals(proxy.bean().type()));
    // What is written on the proxy can be read there.
    if (app.code().accesses(field, Instruction.Kind.WRITE).stream().noneMatch(onProxy)) {
      app.code().accesses(field, Instruction.Kind.READ).stream()
          .filter(onProxy)
          .forEach(
              read ->
                  verdicts.add(
                      verdict(field, cause, app.classPath()).at(read.element(), read.line())));
    }
  }

  /**
   * The verdict on a field that is read on the proxy. A field that the constructor sets has no
   * annotation to be dead, but the finding stands.
   */
  private static Verdict verdict(MemberNode field, String cause, ClassPath path) {
    String annotation =
        path.on(field, Injection.ANNOTATIONS).stream()
            .findFirst()
            .map(Use::type)
            .orElse(Injection.OF_SPRING.get(0));
    return Verdict.dead(field, annotation, cause)
        .withSubject(field.name())
        .withDetail("reads " + field.name());
  }
}
