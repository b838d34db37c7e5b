package dev.postil.check.rules.own;

import dev.postil.check.injection.Containers;
import dev.postil.check.lookups.Lookup;
import dev.postil.check.lookups.Lookups;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.readers.Readers;
import dev.postil.index.Finding;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.AnnotationDeclaration;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.StoredAnnotation;
import dev.postil.index.store.StoredClass;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

@RuleInfo(
    id = "not-retained",
    summary = "Code searches for an annotation that reflection never sees",
    needsWholePath = false)
final class NotRetained implements Rule<Application> {
  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    Set<String> types = new TreeSet<>(path.annotationTypes(""));
    path.own().stream()
        .filter(each -> each.is(AccessFlags.ANNOTATION))
        .forEach(each -> types.add(each.name()));
    for (String name : types) {
      ClassNode type = path.type(name);
      if (isInvisible(type.asAnnotationType())) {
        Lookups.of(app).of(name).forEach(lookup -> judge(type, lookup, app, verdicts));
        judgeComposed(type, app, verdicts);
      }
    }
  }

  /**
   * Whether reflection never gives an annotation type. A container that is kept at run time holds
   * its repeats, whatever their own retention.
   */
  private static boolean isInvisible(AnnotationDeclaration type) {
    return type.isKnown()
        && type.retention() != RetentionPolicy.RUNTIME
        && !(type.lookupRules().container() instanceof ClassNode container
            && container.asAnnotationType().isRuntime());
  }

  private static void judge(
      ClassNode type, Lookup lookup, Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    String cause = cause(type);
    // The type stands for the uses that no class file holds, or that a tool reads all the same.
    List<ElementNode> elements = new ArrayList<>(List.of(type));
    if (path.isOwn(type) && !Lookups.of(app).mayHaveOtherReader(type.name())) {
      elements.addAll(uses(type, path));
    }
    for (ElementNode element : elements) {
      Verdict verdict =
          Verdict.dead(element, type.name(), cause)
              .at(lookup.site().element(), lookup.site().line())
              .withDetail(
                  "through "
                      + Names.simple(lookup.call().owner())
                      + "."
                      + lookup.call().name()
                      + "()");
      verdicts.add(
          isDirect(type, lookup)
              ? verdict.reportedBy(Finding.Rule.LOOKUP_OF_INVISIBLE.label())
              : verdict);
    }
  }

  /** Judges an own qualifier, binding or the like, which a framework would find by reflection. */
  private static void judgeComposed(ClassNode type, Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    if (!path.isOwn(type) || Containers.worksAtBuildTime(path)) {
      return;
    }
    type.stored().stream()
        .map(StoredAnnotation::type)
        .filter(each -> !Readers.of(app).librariesFor(each).isEmpty())
        .findFirst()
        .ifPresent(
            part -> {
              for (ElementNode element : uses(type, path)) {
                verdicts.add(
                    Verdict.dead(element, type.name(), cause(type))
                        .withDetail("it carries " + Verdict.written(part)));
              }
            });
  }

  private static List<ElementNode> uses(ClassNode type, ClassPath path) {
    Set<String> name = Set.of(type.name());
    return path.queries().list(path.queries().users(name)).stream()
        .flatMap(user -> user.elementsUsing(name).stream())
        .toList();
  }

  private static String cause(ClassNode type) {
    return "%s has %s retention, so reflection never finds it. Give it @Retention(RetentionPolicy.RUNTIME), and recompile the classes that use it."
        .formatted(Verdict.written(type.name()), type.asAnnotationType().retention());
  }

  /** Whether the scan stored this look-up, as it does where the literal stands in the call. */
  private static boolean isDirect(ClassNode type, Lookup lookup) {
    StoredClass caller = lookup.site().element().type().record();
    return caller != null
        && lookup.site().equals(lookup.call())
        && caller.code().lookups().stream()
            .anyMatch(
                each ->
                    each.annotation().equals(type.name())
                        && each.method().equals(lookup.call().name()));
  }
}
