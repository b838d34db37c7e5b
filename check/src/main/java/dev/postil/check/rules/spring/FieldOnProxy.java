package dev.postil.check.rules.spring;

import dev.postil.check.advice.Advisors;
import dev.postil.check.advice.Targets;
import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Injection;
import dev.postil.check.code.Callees;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.StaticTypes;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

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
      Answer proxy =
          methods.isEmpty() && fields.isEmpty() ? Answer.no("") : Advisors.of(app).hasProxy(bean);
      if (proxy.isYes() && Advisors.of(app).hasClassProxy(bean)) {
        methods.forEach(method -> judgeMethod(method, bean, proxy.because(), app, found));
        fields.forEach(field -> judgeField(field, bean, proxy.because(), app, found));
      }
    }
    verdicts.addAll(found);
  }

  private static void judgeMethod(
      MemberNode method, Bean bean, String proxiedFor, Application app, Set<Verdict> verdicts) {
    ClassPath path = app.classPath();
    // A final method with advice is the rule not-proxyable's.
    if (method.is(Modifier.FINAL) && !Advisors.of(app).on(bean.type(), method).isEmpty()) {
      return;
    }
    List<Instruction> callers = app.code().callers(method);
    boolean fromOutside =
        path.nearest(method, CALLED_ON_PROXY).isPresent()
            || callers.stream()
                .anyMatch(
                    call ->
                        !Targets.passesBridge(call, method)
                            && isFromSpring(call.receiver(), call, app))
            || (callers.isEmpty()
                && method.is(Modifier.PUBLIC)
                && method.stored().isEmpty()
                && path.hierarchy(method).stream().allMatch(path::isOwn));
    String modifier = method.is(Modifier.PRIVATE) ? "private" : "final";
    String cause =
        "A %s method runs on the bean's proxy, where every field is null or 0. The proxy is there for %s, and cannot hand this call on. Remove %s."
            .formatted(modifier, proxiedFor, modifier);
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
      MemberNode field, Bean bean, String proxiedFor, Application app, Set<Verdict> verdicts) {
    String cause =
        "The field is read on the bean's proxy, where every field is null or 0. The proxy is there for %s, and hands on only calls. Read it through a method."
            .formatted(proxiedFor);
    Predicate<Instruction> onProxy =
        access ->
            isFromSpring(access.receiver(), access, app)
                && access.body().typesOf(access.receiver()).stream()
                    .flatMap(type -> Beans.of(app).having(type).stream())
                    .allMatch(each -> each.type().equals(bean.type()));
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
   * Whether a value is a bean as Spring hands it out: looked up, or injected into a parameter or
   * field.
   */
  private static boolean isFromSpring(Value value, Instruction user, Application app) {
    if (value
        .only(Instruction.Kind.CALL)
        .filter(
            call ->
                call.name().matches("getBean|getObject|getIfAvailable")
                    && Types.isA(
                        call.ownerType(),
                        S + "beans.factory.BeanFactory",
                        S + "beans.factory.ObjectFactory"))
        .isPresent()) {
      return true;
    }
    if (value.isThis() || Beans.of(app).having(user.element().type()).isEmpty()) {
      return false;
    }
    MemberNode field = Callees.fieldOf(value, app.code(), app.classPath()).orElse(null);
    if (field == null) {
      return isInjectedParameter(value, user, app);
    }
    List<Instruction> writes = app.code().accesses(field, Instruction.Kind.WRITE);
    return writes.isEmpty()
        ? app.classPath().isOn(field, Injection.ANNOTATIONS)
        : writes.stream()
            .allMatch(
                write ->
                    isInjectedParameter(write.arguments().get(0), write, app)
                        || (app.classPath().isOn(field, Injection.ANNOTATIONS)
                            && StaticTypes.parameterIndex(write.arguments().get(0)) >= 0));
  }

  private static boolean isInjectedParameter(Value value, Instruction user, Application app) {
    ElementNode method = user.element();
    return StaticTypes.parameterIndex(value) >= 0
        && app.code().creations(method.type()).isEmpty()
        && (method.kind() == IndexedElement.Kind.CONSTRUCTOR
            || app.classPath().isOn(method, Injection.ANNOTATIONS)
            || app.classPath().isOn(method, Beans.BEAN));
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
