package dev.postil.check.rules.injection;

import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.tests.Mocks;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@RuleInfo(
    id = "read-before-injection",
    summary = "A constructor reads a field that is injected only afterwards",
    needsWholePath = false)
final class ReadBeforeInjection implements Rule<Application> {
  /** The JDK's methods that run their function, or a stream's, before they return. */
  private static final Set<String> EAGER =
      Set.of(
          "forEach",
          "ifPresent",
          "orElseGet",
          "computeIfAbsent",
          "removeIf",
          "collect",
          "toList",
          "toArray",
          "sum",
          "reduce",
          "anyMatch",
          "allMatch",
          "noneMatch");

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    InjectionPoints points = InjectionPoints.of(app);
    Set<Verdict> found = new LinkedHashSet<>();
    for (ClassNode type : points.classesWith(Names.join(InjectionPoints.ANNOTATIONS, Mocks.ALL))) {
      Map<MemberNode, Use> fields = points.filledFields(type);
      fields.values().removeIf(use -> InjectionPoints.POST_CONSTRUCT.contains(use.type()));
      for (MemberNode field : Types.fields(type)) {
        app.classPath().on(field, Mocks.ALL).stream()
            .filter(use -> !field.is(Modifier.STATIC))
            .forEach(use -> fields.putIfAbsent(field, use));
      }
      // AspectJ can inject an object before its constructor runs.
      if (!app.spring().isWoven(type)
          && Types.missingSupertype(type).isEmpty()
          && app.classPath()
              .nearest(type, "org.springframework.beans.factory.annotation.Configurable")
              .isEmpty()) {
        for (MemberNode constructor : Types.constructors(type)) {
          new Construction(app, type, new HashMap<>(fields), found).run(constructor, constructor);
        }
      }
    }
    verdicts.addAll(found);
  }

  /** Walks what one constructor does to {@code this}, in the order of its code. */
  private static final class Construction {
    private final Application app;
    private final ClassNode type;
    private final Map<MemberNode, Use> empty;
    private final Set<Verdict> verdicts;
    private final Set<MemberNode> entered = new HashSet<>();

    Construction(
        Application app, ClassNode type, Map<MemberNode, Use> empty, Set<Verdict> verdicts) {
      this.app = app;
      this.type = type;
      this.empty = empty;
      this.verdicts = verdicts;
    }

    void run(MemberNode method, MemberNode constructor) {
      for (Instruction each :
          entered.add(method) ? app.code().body(method).instructions() : List.<Instruction>of()) {
        if (empty.isEmpty()) {
          return;
        }
        if (mayInject(each)) {
          empty.clear();
        } else if (each.receiver().isThis() && runsAtOnce(each.lambda())) {
          switch (each.kind()) {
            case WRITE ->
                each.target()
                    .filter(field -> !InjectionPoints.writesNull(each))
                    .ifPresent(empty::remove);
            case READ -> each.target().ifPresent(field -> read(each, field, constructor));
            case CALL ->
                app.code()
                    .dispatch(each, type)
                    .ifPresent(
                        callee ->
                            run(
                                callee,
                                each.name().equals("<init>") && app.classPath().isOwn(callee)
                                    ? callee
                                    : constructor));
            default -> {}
          }
        }
      }
    }

    /** Whether {@code this} goes to something that may fill it, as {@code injectMembers} does. */
    private static boolean mayInject(Instruction each) {
      return (each.kind() == Instruction.Kind.CALL
              || (each.kind() == Instruction.Kind.NEW && each.ownerType().outer() == null))
          && each.arguments().stream().anyMatch(value -> value.items().contains(new Origin.This()))
          && (!each.owner().startsWith("java.") || each.owner().startsWith("java.lang.reflect."));
    }

    private static boolean runsAtOnce(@Nullable Instruction lambda) {
      return lambda == null
          || (runsAtOnce(lambda.lambda())
              && lambda.consumers().stream()
                  .anyMatch(call -> call.receiver().origins().contains(lambda) || isEager(call)));
    }

    private static boolean isEager(Instruction call) {
      return call.kind() == Instruction.Kind.CALL
          && call.owner().startsWith("java.")
          && (EAGER.contains(call.name())
              || (call.owner().startsWith("java.util.stream.")
                  && call.consumers().stream()
                      .filter(
                          next ->
                              call.body().mayFollow(call, next)
                                  && !next.body().mayFollow(next, call))
                      .anyMatch(Construction::isEager)));
    }

    private void read(Instruction read, MemberNode field, MemberNode constructor) {
      Use use = empty.get(field);
      if (use == null || isGuarded(read, field)) {
        return;
      }
      Verdict verdict =
          use.dead(
                  "This field is still null or zero when the constructor reads it, since it is filled only after the object is made. Take the value as a parameter of the constructor, or read it in a method that runs later, such as one with @PostConstruct or @BeforeEach.")
              .withSubject(field.name());
      if (read.element().equals(constructor)) {
        verdicts.add(verdict.at(constructor, read.line()).withDetail(Names.of(field)));
      } else {
        verdicts.add(
            verdict
                .at(
                    field.type().equals(read.element().type()) && field.type().equals(type)
                        ? field
                        : constructor)
                .withDetail(Names.of(read.element()) + " reads " + Names.of(field)));
      }
    }

    /**
     * Whether a read allows for a field that is not yet set. A method that supplies a default, or
     * that also runs later and tests the field, expects null.
     */
    private boolean isGuarded(Instruction read, MemberNode field) {
      List<Instruction> accesses =
          read.body().instructions().stream()
              .filter(
                  each ->
                      each.name().equals(field.name()) && each.target().equals(Optional.of(field)))
              .toList();
      return accesses.stream()
              .anyMatch(
                  each ->
                      each.kind() == Instruction.Kind.WRITE && !InjectionPoints.writesNull(each))
          || (accesses.size() > 1
              && accesses.get(0).consumers().isEmpty()
              && read.element() instanceof MemberNode method
              && method.kind() == IndexedElement.Kind.METHOD
              && (app.code().callers(method).size() > 1 || !method.is(Modifier.PRIVATE)));
    }
  }
}
