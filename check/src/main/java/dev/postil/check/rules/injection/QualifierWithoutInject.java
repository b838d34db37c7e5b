package dev.postil.check.rules.injection;

import dev.postil.check.code.Instruction;
import dev.postil.check.injection.Containers;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.lookups.KotlinProperty;
import dev.postil.check.lookups.Lookups;
import dev.postil.check.lookups.Mentions;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.CheckExemptions;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.StoredAnnotation;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

@RuleInfo(id = "qualifier-without-inject", summary = "A qualifier stands where nothing is injected")
final class QualifierWithoutInject implements Rule<Application> {
  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    Set<String> qualifiers = InjectionPoints.of(app).qualifiers();
    for (Use use : path.uses(qualifiers)) {
      MemberNode member = use.member();
      if (member != null
          && path.isWrittenOn(use.element(), List.of(use.type()))
          && isPlace(use, member)) {
        judge(use, member, qualifiers, app, verdicts);
      }
    }
    for (KotlinProperty property : KotlinProperty.annotatedIn(path)) {
      for (Use use : property.uses()) {
        MemberNode field = property.field();
        if (field != null
            && qualifiers.contains(use.type())
            && !path.isOn(field, use.type())
            && isPlace(use, field)) {
          judge(use, field, qualifiers, app, verdicts);
        }
      }
    }
  }

  private static boolean isPlace(Use use, MemberNode member) {
    return switch (member.kind()) {
      case FIELD -> !member.is(Modifier.FINAL);
      // A container takes the constructor without parameters, but Spring takes Kotlin's primary.
      case CONSTRUCTOR ->
          !use.owner().isKotlin()
              && Types.constructors(use.owner()).stream()
                  .anyMatch(each -> each.parameterCount() == 0);
      case METHOD ->
          !member.is(Modifier.ABSTRACT | Modifier.STATIC)
              && (member.typeName().equals("void") || isProducer(use, member));
      default -> false;
    };
  }

  /** Whether a qualifier names a method's result. On a record's accessor it is only a copy. */
  private static boolean isProducer(Use use, MemberNode member) {
    return use.element().equals(member)
        && member.kind() == IndexedElement.Kind.METHOD
        && !member.typeName().equals("void")
        && !Types.isRecord(use.owner());
  }

  private static void judge(
      Use use, MemberNode member, Set<String> qualifiers, Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    // Any other annotation may be one that fills the member, or offers its value.
    boolean isAlone =
        Stream.<ElementNode>concat(Stream.of(member), member.parameters().stream())
            .flatMap(each -> each.stored().stream())
            .filter(StoredAnnotation::isVisible)
            .map(StoredAnnotation::type)
            .allMatch(each -> isPassive(each, qualifiers, path));
    if (isAlone
        && Containers.isAnyFor(use.owner(), path)
        && !Lookups.of(app).isSoughtOn(use.type(), use.element().kind())
        && !isFilled(member, app)
        && !isCopy(use, member, app)) {
      verdicts.add(
          use.dead(
                  isProducer(use, member)
                      ? "Nothing can inject this method's result, since a qualifier only names what @Produces, @Provides or @Bean offers. Add one of those."
                      : "Nothing is injected here, since a qualifier only chooses what @Inject or @Autowired asks for. Add one of those.")
              .at(member.isExecutable() ? use.element() : member)
              .withDetail(use.name()));
    }
  }

  private static boolean isPassive(String annotation, Set<String> qualifiers, ClassPath path) {
    return (qualifiers.contains(annotation)
            && !path.isOn(path.type(annotation), InjectionPoints.ANNOTATIONS))
        || CheckExemptions.isOptional(annotation)
        || annotation.startsWith("java.lang.")
        || path.isOn(path.type(annotation), Names.standard("validation.Constraint"));
  }

  /** Whether an accessor has the qualifier of its field, as Lombok copies it. */
  private static boolean isCopy(Use use, MemberNode member, Application app) {
    return member.isExecutable()
        && app.code().body(member).instructions().stream()
            .filter(
                each ->
                    each.kind() == Instruction.Kind.READ || each.kind() == Instruction.Kind.WRITE)
            .flatMap(each -> each.target().stream())
            .anyMatch(
                field ->
                    app.classPath().isOn(field, use.type())
                        || (use.owner().isKotlin() && isProducer(use, member)));
  }

  private static boolean isFilled(MemberNode member, Application app) {
    if (member.kind() == IndexedElement.Kind.CONSTRUCTOR) {
      return !app.code().constructions(member).isEmpty()
          || !app.code().calls("toConstructor").isEmpty()
          || Mentions.of(app).inResources(member.type().name());
    }
    return member.isExecutable()
        ? app.classPath().hierarchy(member).size() > 1
            || !app.code().callers(member).isEmpty()
            || !app.classPath().subtypes(member.type()).stream()
                .allMatch(each -> Types.methods(each).contains(member))
            || Mentions.of(app).inResources(member.type().name())
        : InjectionPoints.of(app).isWrittenByCode(member);
  }
}
