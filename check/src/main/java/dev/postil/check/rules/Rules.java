package dev.postil.check.rules;

import dev.postil.check.model.Application;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import java.util.Comparator;
import java.util.List;

/** Finds the rules, so that adding one edits no list. */
public final class Rules {
  private static final List<Rule<Application>> ALL = find();

  private Rules() {}

  /** The rules of this module, by id. */
  public static List<Rule<Application>> all() {
    return ALL;
  }

  private static List<Rule<Application>> find() {
    ClassLoader loader = Rules.class.getClassLoader();
    // Not strict: a host such as Gradle has loaders above this one that cannot be listed.
    AnnotationIndex index =
        AnnotationIndex.builder()
            .addClassLoader(loader)
            .inPackages(Rules.class.getPackageName())
            .withoutDebugInfo()
            .scan();
    if (index.classes().stream().noneMatch(each -> each.id().equals(Rules.class.getName()))) {
      throw new IllegalStateException("Postil cannot list its rules: " + index.problems());
    }
    return index.uses(RuleInfo.class).stream()
        .map(use -> instantiate(use.element().id(), loader))
        .sorted(Comparator.comparing(rule -> rule.info().id()))
        .toList();
  }

  @SuppressWarnings("unchecked") // Every rule of this module judges an Application.
  private static Rule<Application> instantiate(String name, ClassLoader loader) {
    try {
      var constructor = Class.forName(name, true, loader).getDeclaredConstructor();
      constructor.setAccessible(true);
      return (Rule<Application>) constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("The rule " + name + " cannot be made", e);
    }
  }
}
