package dev.postil.check.events;

import dev.postil.check.advice.Advisors;
import dev.postil.check.beans.Beans;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the places where own code publishes the events that a listener takes. */
public final class Publications {
  private static final String S = "org.springframework.";
  public static final String LISTENER = S + "context.event.EventListener";
  public static final String TRANSACTIONAL_LISTENER =
      S + "transaction.event.TransactionalEventListener";

  /**
   * The publications of a type of event.
   *
   * @param isWhole false if an event may be published in a way that is not followed
   */
  public record Found(List<Instruction> calls, boolean isWhole) {}

  /** A call that publishes an object of one of some classes or, unless it is exact, a subclass. */
  private record Publication(Instruction call, ClassNode type, boolean exact) {}

  private final Application app;
  private final ClassPath path;
  private final List<Publication> all = new ArrayList<>();
  private final Set<Instruction> publishing = new HashSet<>();

  private Publications(Application app) {
    this.app = app;
    this.path = app.classPath();
    Stream.concat(
            app.code().calls(S + "context.ApplicationEventPublisher", "publishEvent").stream(),
            app
                .code()
                .calls(S + "context.event.ApplicationEventMulticaster", "multicastEvent")
                .stream())
        .forEach(call -> add(call, 0));
  }

  public static Publications of(Application app) {
    return app.model(Publications.class, Publications::new);
  }

  private void add(Instruction call, int index) {
    if (Beans.of(app).isAmongTests(call.element().type()) || !publishing.add(call)) {
      return;
    }
    for (Origin origin : call.arguments().get(index).origins()) {
      if (origin instanceof Origin.Parameter parameter
          && call.element() instanceof MemberNode method) {
        // A helper that only hands an event on publishes what each of its callers gives it.
        List<Instruction> callers = app.code().callers(method);
        if (!callers.isEmpty()
            && call.lambda() == null
            && (method.is(Modifier.PRIVATE)
                || Advisors.of(app).annotationsIn(method.type()).isEmpty())
            && path.hierarchy(method).stream().allMatch(path::isOwn)
            && call.body().instructions().stream()
                .noneMatch(each -> each.name().equals("getTransaction"))) {
          callers.forEach(caller -> add(caller, parameter.index()));
        } else {
          all.add(
              new Publication(
                  call, path.type(method.parameterTypes().get(parameter.index())), false));
        }
      } else if (origin instanceof Instruction source) {
        all.add(
            new Publication(
                call, path.type(source.resultType()), source.kind() == Instruction.Kind.NEW));
      } else {
        all.add(
            new Publication(
                call,
                origin instanceof Origin.This
                    ? call.element().type()
                    : path.type("java.lang.Object"),
                false));
      }
    }
  }

  /** The types of event that a listener method takes. */
  public List<ClassNode> eventsOf(Use listener) {
    List<String> named = listener.strings("value", "classes");
    return (named.isEmpty() && listener.element() instanceof MemberNode method
            ? method.parameterTypes().stream().limit(1)
            : named.stream())
        .map(path::type)
        .toList();
  }

  /** The types of event that a call publishes; none if it is no publication. */
  public List<ClassNode> eventsAt(Instruction call) {
    return all.stream().filter(each -> each.call().equals(call)).map(Publication::type).toList();
  }

  public Found find(ClassNode event) {
    List<ClassNode> classes = path.concrete(event);
    List<Instruction> calls =
        all.stream()
            .filter(
                each ->
                    classes.stream()
                        .anyMatch(
                            type ->
                                each.exact()
                                    ? type.equals(each.type())
                                    : Types.isA(type, each.type().name())))
            .map(Publication::call)
            .distinct()
            .toList();
    return new Found(
        calls, path.isOwn(event) && classes.stream().noneMatch(this::mayBePublishedOtherwise));
  }

  /**
   * Whether an event may be published with no call of a publisher. Spring publishes what a listener
   * returns, and Spring Data what an aggregate has registered.
   */
  private boolean mayBePublishedOtherwise(ClassNode event) {
    return app.code().creations(event).stream()
            .filter(made -> !Beans.of(app).isAmongTests(made.element().type()))
            .flatMap(
                made ->
                    made.consumers().stream()
                        .filter(
                            call ->
                                call.kind() == Instruction.Kind.CALL
                                    && !call.receiver().origins().contains(made)))
            .anyMatch(
                call ->
                    !publishing.contains(call)
                        && !call.owner().matches("(org\\.slf4j|java|kotlin\\.collections)\\..*")
                        && !call.target().filter(path::isOwn).isPresent())
        || Stream.concat(
                path.uses(LISTENER).stream(), path.uses(S + "data.domain.DomainEvents").stream())
            .flatMap(use -> Types.classesIn(Types.genericType(use.element())).stream())
            .anyMatch(returned -> Types.isA(event, returned))
        || app.code().calls("registerEvent").stream()
            .flatMap(
                call ->
                    call.arguments().stream()
                        .flatMap(argument -> call.body().typesOf(argument).stream()))
            .anyMatch(registered -> Types.isA(event, registered.name()));
  }
}
