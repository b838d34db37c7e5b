package dev.postil.check.beans;

import dev.postil.check.code.Callees;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.StaticTypes;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.index.IndexedElement;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Whether a value in own code is a bean as Spring hands it out, and so its proxy if it has one. */
public final class InjectedValues {
  private static final String S = "org.springframework.";

  private static final List<String> HOLDERS =
      Names.in("java.util.", "Collection", "Iterator", "Map", "Optional");

  /** The methods that lead from one of those to an item. */
  private static final String TAKES = "get|getFirst|getLast|orElseThrow|values|iterator|next";

  private static final String PUTS = "set|merge|(add|put|replace|compute).*";

  private final Application app;
  private final ClassPath path;

  public InjectedValues(Application app) {
    this.app = app;
    this.path = app.classPath();
  }

  /** Whether it is looked up, injected, or an item of an injected array or collection. */
  public boolean isFromSpring(Value value, Instruction user) {
    Value holder = holderOf(value);
    return value.only(Instruction.Kind.CALL).filter(InjectedValues::isLookUp).isPresent()
        || (isInjected(holder, user, point -> true)
            && (holder.equals(value) || holdsOnlyBeans(holder, user)));
  }

  /** Whether it is injected with {@code @Lazy}, which gives a proxy whatever the bean is. */
  public boolean isLazy(Value value, Instruction user) {
    return isInjected(
        value,
        user,
        point -> path.on(point, Beans.LAZY).stream().anyMatch(use -> use.flag("value")));
  }

  private static boolean isLookUp(Instruction call) {
    return call.name().matches("getBean|getObject|getIfAvailable")
        && Types.isA(
            call.ownerType(), S + "beans.factory.BeanFactory", S + "beans.factory.ObjectFactory");
  }

  /** The array, collection or {@code Optional} that a value is taken from, or else the value. */
  private static Value holderOf(Value value) {
    return value
        .only(Instruction.Kind.ITEM)
        .or(
            () ->
                value
                    .only(Instruction.Kind.CALL)
                    .filter(
                        call -> Types.isA(call.ownerType(), HOLDERS) && call.name().matches(TAKES)))
        .map(item -> holderOf(item.receiver()))
        .orElse(value);
  }

  /** False if an own bean may be injected as the whole holder, or own code puts items in it. */
  private boolean holdsOnlyBeans(Value holder, Instruction user) {
    Stream<Instruction> uses =
        Callees.fieldOf(holder, app.code(), path)
            .map(
                field ->
                    app.code().accesses(field, Instruction.Kind.READ).stream()
                        .flatMap(read -> read.consumers().stream()))
            .orElseGet(
                () ->
                    holder.origins().stream()
                        .flatMap(each -> user.body().consumers(each).stream()));
    return uses.noneMatch(
            each -> each.kind() == Instruction.Kind.STORE || each.name().matches(PUTS))
        && user.body().typesOf(holder).stream()
            .flatMap(type -> Beans.of(app).having(type).stream())
            .noneMatch(bean -> path.isOwn(bean.definition()));
  }

  private boolean isInjected(Value value, Instruction user, Predicate<ElementNode> point) {
    if (value.isThis() || Beans.of(app).having(user.element().type()).isEmpty()) {
      return false;
    }
    MemberNode field = Callees.fieldOf(value, app.code(), path).orElse(null);
    if (field == null) {
      return isInjectedParameter(value, user, point);
    }
    boolean isPoint = path.isOn(field, Injection.ANNOTATIONS) && point.test(field);
    List<Instruction> writes = app.code().accesses(field, Instruction.Kind.WRITE);
    return writes.isEmpty()
        ? isPoint
        : writes.stream()
            .allMatch(
                write ->
                    isInjectedParameter(write.arguments().get(0), write, point)
                        || (isPoint && StaticTypes.parameterIndex(write.arguments().get(0)) >= 0));
  }

  private boolean isInjectedParameter(Value value, Instruction user, Predicate<ElementNode> point) {
    int index = StaticTypes.parameterIndex(value);
    if (index < 0
        || !(user.element() instanceof MemberNode method)
        || !app.code().creations(method.type()).isEmpty()) {
      return false;
    }
    boolean isConstructor = method.kind() == IndexedElement.Kind.CONSTRUCTOR;
    // On a method with a result, @Lazy does not apply to the parameters.
    boolean inherits = isConstructor || method.typeName().equals("void");
    return (isConstructor
            || path.isOn(method, Injection.ANNOTATIONS)
            || path.isOn(method, Beans.BEAN))
        && (point.test(method.parameters().get(index)) || (inherits && point.test(method)));
  }
}
