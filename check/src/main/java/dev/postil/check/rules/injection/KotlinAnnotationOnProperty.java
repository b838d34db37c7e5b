package dev.postil.check.rules.injection;

import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.injection.Containers;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.lookups.KotlinProperty;
import dev.postil.check.lookups.Lookup;
import dev.postil.check.lookups.Lookups;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.StoredAnnotation;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

@RuleInfo(
    id = "kotlin-annotation-on-property",
    summary = "An annotation is on a Kotlin property, where Java's reflection does not look")
final class KotlinAnnotationOnProperty implements Rule<Application> {
  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    for (KotlinProperty property : KotlinProperty.annotatedIn(app.classPath())) {
      for (Use use : property.uses()) {
        MemberNode place = property.field() != null ? property.field() : property.getter();
        if (place != null) {
          target(use, property, app)
              .ifPresent(target -> verdicts.add(dead(use, "property", target).at(place)));
        }
      }
    }
    judgeParameters(app, verdicts);
    judgeQualifiers(app, verdicts);
  }

  /** Judges the qualifiers whose use-site target is not where the value is injected. */
  private static void judgeQualifiers(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    InjectionPoints points = InjectionPoints.of(app);
    for (Use use : path.has("kotlin.Metadata") ? path.uses(points.qualifiers()) : List.<Use>of()) {
      if (use.element() instanceof MemberNode member
          && use.owner().isKotlin()
          && Containers.isAnyFor(use.owner(), path)
          && member.stored().stream().filter(StoredAnnotation::isVisible).count() == 1) {
        if (!member.isExecutable() && isFromUnqualifiedParameter(member, app)) {
          verdicts.add(dead(use, "field", "param"));
        }
        Types.declared(use.owner(), IndexedElement.Kind.FIELD).stream()
            .filter(
                field ->
                    member.name().equalsIgnoreCase("get" + field.name())
                        && !member.is(Modifier.STATIC))
            .filter(field -> points.use(field).isPresent() && !path.isOn(field, use.type()))
            .forEach(field -> verdicts.add(dead(use, "getter", "field").at(field)));
      }
    }
  }

  /** Whether an injected constructor fills a field from a parameter that has no qualifier. */
  private static boolean isFromUnqualifiedParameter(MemberNode field, Application app) {
    return app.code().accesses(field, Instruction.Kind.WRITE).stream()
        .anyMatch(
            write ->
                write.element() instanceof MemberNode constructor
                    && constructor.kind() == IndexedElement.Kind.CONSTRUCTOR
                    && app.classPath().isOn(constructor, InjectionPoints.INJECT)
                    && write.arguments().get(0).origins().stream()
                        .allMatch(
                            each ->
                                each instanceof Origin.Parameter parameter
                                    && constructor
                                        .parameters()
                                        .get(parameter.index())
                                        .stored()
                                        .stream()
                                        .noneMatch(StoredAnnotation::isVisible)));
  }

  /**
   * Judges the annotations on a constructor's parameters. Older compilers put an annotation in a
   * primary constructor on the parameter alone.
   */
  private static void judgeParameters(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    for (ClassNode annotation : path.has("kotlin.Metadata") ? path.own() : List.<ClassNode>of()) {
      for (Use use :
          annotation.is(AccessFlags.ANNOTATION) ? path.uses(annotation.name()) : List.<Use>of()) {
        if (use.element() instanceof ParameterNode parameter
            && parameter.parent().kind() == IndexedElement.Kind.CONSTRUCTOR
            && use.owner().isKotlin()
            && ownTarget(use, app).equals(Optional.of("field"))) {
          app
              .code()
              .body(parameter.parent())
              .consumers(new Origin.Parameter(parameter.index()))
              .stream()
              .filter(each -> each.kind() == Instruction.Kind.WRITE)
              .flatMap(write -> write.target().stream())
              .filter(field -> !path.isOn(field, use.type()))
              .forEach(
                  field -> verdicts.add(dead(use, "constructor's parameter", "field").at(field)));
        }
      }
    }
  }

  private static Verdict dead(Use use, String where, String target) {
    return use.dead(
        "%s does nothing here. Kotlin puts it on the %s, and its reader looks for it by Java's reflection on another element. Write @%s:%s."
            .formatted(use.name(), where, target, Names.simple(use.type())));
  }

  /** The use-site target at which the annotation would be read, if it is not there. */
  private static Optional<String> target(Use use, KotlinProperty property, Application app) {
    ClassPath path = app.classPath();
    MemberNode field = property.field();
    MemberNode setter = property.setter();
    Predicate<@Nullable ElementNode> has = each -> each != null && path.isOn(each, use.type());
    InjectionPoints points = InjectionPoints.of(app);
    if (points.qualifiers().contains(use.type())) {
      if (!Containers.isAnyFor(use.owner(), path)) {
        return Optional.empty();
      }
      if (field != null && points.use(field).isPresent()) {
        return Optional.of("field").filter(each -> !has.test(field));
      }
      if (field != null && isFromUnqualifiedParameter(field, app)) {
        return Optional.of("param");
      }
      return Optional.of("setparam")
          .filter(
              each ->
                  setter != null
                      && points.use(setter).isPresent()
                      && !has.test(setter)
                      && setter.parameters().stream().noneMatch(has));
    }
    return ownTarget(use, app)
        .filter(target -> target.equals("field") ? field != null : property.getter() != null)
        .filter(target -> !has.test(field) && !has.test(property.getter()) && !has.test(setter));
  }

  /** Where own code looks for it, if that is all that reads it. */
  private static Optional<String> ownTarget(Use use, Application app) {
    Lookups lookups = Lookups.of(app);
    Set<IndexedElement.Kind> kinds = new HashSet<>();
    for (Lookup each : lookups.of(use.type())) {
      if (each.isByKotlin() || each.kinds().isEmpty()) {
        return Optional.empty();
      }
      kinds.addAll(each.kinds());
    }
    if (!app.classPath().isOwn(use.annotation().type())
        || lookups.mayHaveOtherReader(use.type())
        || kinds.contains(IndexedElement.Kind.PARAMETER)) {
      return Optional.empty();
    }
    return kinds.contains(IndexedElement.Kind.FIELD)
        ? Optional.of("field")
        : Optional.of("get").filter(each -> kinds.contains(IndexedElement.Kind.METHOD));
  }
}
