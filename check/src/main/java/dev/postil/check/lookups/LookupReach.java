package dev.postil.check.lookups;

import dev.postil.check.beans.Beans;
import dev.postil.check.code.Body;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.ClassName;
import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.StoredAnnotation;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells whether an own look-up reaches an element, by tracing back what it is asked of. */
public final class LookupReach {
  private static final int MOST_STEPS = 120;
  private static final int MOST_USERS = 100;

  private final Application app;
  private final Map<Lookup, Targets> targets = new HashMap<>();
  private final Map<ElementNode, Boolean> runnable = new HashMap<>();

  private LookupReach(Application app) {
    this.app = app;
  }

  public static LookupReach of(Application app) {
    return app.model(LookupReach.class, LookupReach::new);
  }

  /** Empty if own code names neither the annotation nor an own one that it is composed of. */
  public Optional<Answer> reach(Use use) {
    ClassPath path = app.classPath();
    Lookups lookups = Lookups.of(app);
    Stream<Lookup> throughParts =
        use.annotation().type().annotations().stream()
            .filter(part -> path.isOwn(part.type()))
            .flatMap(part -> lookups.of(part.type().name()).stream())
            .filter(Lookup::composes);
    List<Lookup> all =
        Stream.concat(lookups.of(use.type()).stream(), throughParts)
            .filter(
                lookup -> path.isTest(use.owner()) || !path.isTest(lookup.site().element().type()))
            .toList();
    return all.isEmpty()
        ? path.references()
            .to(use.type(), path::isOwn)
            .findFirst()
            .map(
                namer ->
                    Answer.unknown(
                        Names.of(namer) + " names it, but Postil finds no look-up there"))
        : Optional.of(Answer.best(all.stream().map(lookup -> reach(use, lookup)), Answer.YES));
  }

  private Answer reach(Use use, Lookup lookup) {
    String reader = Names.of(lookup.site().element());
    Kind kind = use.element().kind();
    if (!lookup.kinds().contains(kind)) {
      return Answer.unknown(reader + " looks it up, but perhaps not on this kind of element");
    }
    if (!lookup.seesRepeats() && !app.classPath().isWrittenOn(use.element(), List.of(use.type()))) {
      return Answer.unknown(reader + " looks it up, but not inside its container");
    }
    if (!runnable.computeIfAbsent(lookup.site().element(), this::mayRun)) {
      return Answer.unknown(reader + " looks it up, but no own code calls that");
    }
    return targets.computeIfAbsent(lookup, Targets::new).include(use)
        ? Answer.yes(
            reader
                + " looks it up on "
                + (kind == Kind.CLASS
                    ? "classes"
                    : kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + "s")
                + " such as this one")
        : Answer.unknown(
            reader + " looks it up, but nothing shows that it is given " + Names.of(use.element()));
  }

  /**
   * Whether anything may call the code of a look-up. Spring calls no method of a component that is
   * no bean.
   */
  private boolean mayRun(ElementNode element) {
    ClassPath path = app.classPath();
    if (path.isOn(element.type(), KnownFrameworks.COMPONENT, "org.aspectj.lang.annotation.Aspect")
        && !Beans.of(app).isBean(element.type()).isYes()) {
      return false;
    }
    if (!(element instanceof MemberNode method)
        || method.kind() != Kind.METHOD
        || method.name().equals("main")) {
      return true;
    }
    boolean isCallback =
        path.hierarchy(method).size() > 1
            || method.stored().stream().anyMatch(StoredAnnotation::isVisible);
    return !app.code().callers(method).isEmpty()
        || (isCallback && path.concrete(element.type()).stream().anyMatch(this::mayExist));
  }

  /**
   * Whether few own classes use a member's name. Reading all that use a common one takes too long.
   */
  private boolean isRare(MemberNode member) {
    String name = member.kind() == Kind.CONSTRUCTOR ? member.type().name() : member.name();
    return app.classPath().references().mayName(name).stream()
            .filter(app.classPath()::isOwn)
            .count()
        <= MOST_USERS;
  }

  private boolean mayExist(ClassNode type) {
    return type.stored().stream()
            .anyMatch(each -> each.isVisible() && !each.type().startsWith("kotlin."))
        || app.classPath().isTest(type)
        || app.classPath().references().any(type.name(), app.classPath()::isOwn)
        || Mentions.of(app).anywhere(type.name());
  }

  /** The classes and members that a look-up is asked of. */
  private final class Targets {
    private final Set<ClassNode> classes = new HashSet<>();
    private final Set<String> names = new HashSet<>();
    private final Set<String> listings = new HashSet<>();
    private final Set<List<Object>> seen = new HashSet<>();

    /** Whether a framework supplies the element, as it does to an interceptor. */
    private boolean isOpen;

    private boolean isOnBeans;

    private final boolean searchesAbove;

    Targets(Lookup lookup) {
      Instruction call = lookup.call();
      isOpen = call.name().contains("Bean");
      isOnBeans = isOpen;
      searchesAbove = lookup.composes() && call.name().startsWith("find");
      trace(call.receiver().origins().isEmpty() ? call.arguments().get(0) : call.receiver(), call);
    }

    boolean include(Use use) {
      MemberNode member = use.member();
      if (member != null
          && ((!names.isEmpty()
                  && listings.stream().noneMatch(each -> each.endsWith("s"))
                  && !names.contains(member.name()))
              || (!member.is(Modifier.PUBLIC)
                  && !listings.isEmpty()
                  && listings.stream().noneMatch(each -> each.contains("Declared"))))) {
        return false;
      }
      boolean seesInherited =
          listings.contains("getSuperclass")
              || (member != null && listings.stream().noneMatch(each -> each.contains("Declared")));
      boolean isShown = isOpen && (!needsBean(use) || Beans.of(app).isBean(use.owner()).isYes());
      return isShown
          || classes.contains(use.owner())
          || (seesInherited && classes.stream().anyMatch(each -> inherits(each, use)));
    }

    /** Whether the look-up finds a use from a class below it. An override hides a method's. */
    private boolean inherits(ClassNode type, Use use) {
      MemberNode member = use.member();
      if (use.owner().is(Modifier.INTERFACE)
          && listings.contains("getSuperclass")
          && !searchesAbove) {
        return false;
      }
      return Types.isA(type, use.owner().name())
          && (searchesAbove
              || listings.contains("getSuperclass")
              || member == null
              || !member.isExecutable()
              || Types.methods(type).contains(member));
    }

    /**
     * Whether a callback sees a use only if its class is a bean. Spring shows its callbacks the
     * classes and methods of beans, and the fields of any object.
     */
    private boolean needsBean(Use use) {
      return !Beans.of(app).containers().isEmpty()
          && !app.classPath().isTest(use.owner())
          && (isOnBeans || use.element().kind() != Kind.FIELD);
    }

    private void trace(Value value, Instruction at) {
      for (Origin origin : value.items()) {
        if (!isOpen
            && seen.size() < MOST_STEPS
            && mayLeadToClass(origin, at.body())
            && seen.add(List.of(origin, origin instanceof Origin.Other ? at : at.body()))) {
          trace(origin, at);
        }
      }
    }

    /**
     * Whether a value is worth tracing to a class. Texts and numbers say nothing of which class is
     * meant.
     */
    private boolean mayLeadToClass(Origin origin, Body body) {
      String type =
          origin instanceof Instruction source
              ? source.resultType()
              : origin instanceof Origin.Parameter parameter
                      && body.element() instanceof MemberNode method
                  ? method.parameterTypes().get(parameter.index())
                  : "java.lang.Object";
      return type.contains(".") && !type.startsWith("java.lang.String");
    }

    private void trace(Origin origin, Instruction at) {
      Body body = at.body();
      ClassPath path = app.classPath();
      if (origin instanceof Origin.Constant constant
          && constant.value() instanceof ClassName type) {
        classes.add(path.type(type.typeName()));
      } else if (origin instanceof Origin.This) {
        classes.addAll(path.concrete(body.element().type()));
      } else if (origin instanceof Origin.Parameter parameter
          && body.element() instanceof MemberNode method
          && isRare(method)) {
        List<Instruction> calls =
            method.kind() == Kind.CONSTRUCTOR
                ? app.code().constructions(method)
                : app.code().callers(method);
        calls.forEach(call -> trace(call.arguments().get(parameter.index()), call));
        if (calls.isEmpty() && mayRun(method)) {
          isOnBeans |=
              Types.isA(
                  method.type(), "org.springframework.beans.factory.config.BeanPostProcessor");
          addType(method.parameters().get(parameter.index()).typeName());
        }
      } else if (origin instanceof Origin.Other) {
        // A lambda's parameter comes from what the lambda is given to.
        for (Instruction lambda = at.lambda(); lambda != null; lambda = lambda.lambda()) {
          lambda.consumers().forEach(call -> call.operands().forEach(each -> trace(each, call)));
        }
      } else if (origin instanceof Instruction source) {
        traceResult(source);
      }
    }

    private void traceResult(Instruction source) {
      MemberNode target = source.target().filter(app.classPath()::isOwn).orElse(null);
      if (source.kind() == Instruction.Kind.NEW && !source.owner().startsWith("java.")) {
        classes.add(source.ownerType());
      } else if (source.kind() == Instruction.Kind.NEW) {
        source.consumers().forEach(call -> call.arguments().forEach(each -> trace(each, source)));
      } else if (target != null && source.kind() == Instruction.Kind.READ) {
        List<Instruction> writes =
            isRare(target) ? app.code().accesses(target, Instruction.Kind.WRITE) : List.of();
        writes.forEach(write -> trace(write.arguments().get(0), write));
        if (writes.isEmpty() && isRare(target)) {
          addType(target.typeName());
        }
      } else if (target != null) {
        traceResults(app.code().body(target), null);
      } else if (source.kind() == Instruction.Kind.LAMBDA) {
        // An earlier step of a stream may list the members.
        if (source.owner().equals("java.util.function.Function")) {
          traceResults(source.body(), source);
        }
      } else {
        if (source.owner().equals("java.lang.Class")
            && source.name().matches("get(Declared)?(Method|Field|Constructor)s?|getSuperclass")) {
          listings.add(source.name());
          source.arguments().stream()
              .limit(1)
              .forEach(each -> names.addAll(each.constants(String.class)));
          trace(source.receiver(), source);
        } else if (source.name().equals("getClass") && hasOwnTypes(source)) {
          source.body().typesOf(source.receiver()).forEach(each -> addType(each.name()));
        } else if (source.name().equals("forName")) {
          source
              .arguments()
              .forEach(
                  each ->
                      each.constants(String.class)
                          .forEach(name -> classes.add(app.classPath().type(name))));
        } else {
          source.operands().forEach(each -> trace(each, source));
        }
      }
    }

    private void traceResults(Body body, @Nullable Instruction lambda) {
      for (Instruction result : body.instructions(Instruction.Kind.RETURN)) {
        if (Objects.equals(result.lambda(), lambda)) {
          result.arguments().forEach(each -> trace(each, result));
        }
      }
    }

    private boolean hasOwnTypes(Instruction getClass) {
      List<ClassNode> types = getClass.body().typesOf(getClass.receiver());
      return !types.isEmpty() && types.stream().allMatch(app.classPath()::isOwn);
    }

    /**
     * Notes what a value of a type gives the look-up. A framework gives an object of an own type,
     * or one through which it shows any element.
     */
    private void addType(String name) {
      ClassNode type = app.classPath().type(name);
      if (app.classPath().isOwn(type)) {
        classes.addAll(app.classPath().concrete(type));
      } else {
        // What an aspect or an interceptor is shown follows from its pointcut or binding.
        isOpen |=
            type.exists()
                && !name.startsWith("org.aspectj.")
                && !name.startsWith("org.aopalliance.")
                && !name.endsWith(".InvocationContext");
      }
    }
  }
}
