package dev.postil.check.rules.injection;

import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Injection;
import dev.postil.check.code.Flow;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.code.Value;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.tests.Mocks;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

@RuleInfo(
    id = "read-before-injection",
    summary = "A constructor reads a field that is injected only afterwards",
    needsWholePath = false)
final class ReadBeforeInjection implements Rule<Application> {

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    InjectionPoints points = InjectionPoints.of(app);
    Set<Verdict> found = new LinkedHashSet<>();
    Set<ClassNode> types =
        new LinkedHashSet<>(points.classesWith(Names.join(InjectionPoints.ANNOTATIONS, Mocks.ALL)));
    app.classPath().uses(Beans.PROPERTIES).stream().map(Use::owner).forEach(types::add);
    for (ClassNode type : types) {
      Map<MemberNode, Use> fields = points.filledFields(type);
      fields.values().removeIf(use -> InjectionPoints.POST_CONSTRUCT.contains(use.type()));
      for (MemberNode field : Types.fields(type)) {
        app.classPath().on(field, Mocks.ALL).stream()
            .filter(use -> !field.is(Modifier.STATIC))
            .forEach(use -> fields.putIfAbsent(field, use));
      }
      addBoundFields(type, fields, app);
      if (Injection.mayInjectItself(type, app) || Types.missingSupertype(type).isPresent()) {
        continue;
      }
      Set<MemberNode> repeated = runByContainer(type, app);
      for (MemberNode constructor : Types.constructors(type)) {
        Construction construction =
            new Construction(app, type, new HashMap<>(fields), repeated, found);
        construction.run(constructor, constructor, Value::isThis);
        app.code().creations(type).stream()
            .filter(
                creation ->
                    creation.target().equals(Optional.of(constructor))
                        && isMadeForSpring(creation, app))
            .forEach(construction::goOnAfter);
      }
    }
    verdicts.addAll(found);
  }

  /** Adds the fields that {@code @ConfigurationProperties} fills through their setters. */
  private static void addBoundFields(ClassNode type, Map<MemberNode, Use> fields, Application app) {
    for (Use use : app.classPath().on(type, Beans.PROPERTIES)) {
      for (MemberNode setter : Types.methods(type)) {
        if (isOwnSetter(setter, app)) {
          app.code().body(setter).instructions(Instruction.Kind.WRITE).stream()
              .filter(
                  write ->
                      write.receiver().isThis()
                          && write.arguments().get(0).origins().contains(new Origin.Parameter(0)))
              .flatMap(write -> write.target().stream())
              .forEach(field -> fields.putIfAbsent(field, use));
        }
      }
    }
  }

  private static boolean isOwnSetter(MemberNode method, Application app) {
    return method.name().startsWith("set") && app.classPath().isOwn(method);
  }

  /** The methods that the container calls on a new object, and those that they call on it. */
  private static Set<MemberNode> runByContainer(ClassNode type, Application app) {
    ClassPath path = app.classPath();
    boolean isBound = path.isOn(type, Beans.PROPERTIES);
    Flow flow = new Flow(app.code(), path, type);
    Types.methods(type).stream()
        .filter(
            method ->
                path.isOn(method, InjectionPoints.ANNOTATIONS)
                    || path.isOn(method, InjectionPoints.POST_CONSTRUCT)
                    || (isBound && isOwnSetter(method, app)))
        .forEach(flow::into);
    return flow.methods();
  }

  /** Whether a {@code @Bean} method makes an object and returns it. */
  private static boolean isMadeForSpring(Instruction creation, Application app) {
    return app.classPath().isOn(creation.element(), Beans.BEAN)
        && creation.body().results(null).stream()
            .anyMatch(each -> each.origins().contains(creation));
  }
}
