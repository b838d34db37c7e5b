package dev.postil.check.rules.validation;

import dev.postil.check.beans.Beans;
import dev.postil.check.code.StaticTypes;
import dev.postil.check.jpa.Entities;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.validation.Cascades;
import dev.postil.check.validation.Constraints;
import dev.postil.check.validation.Parameters;
import dev.postil.check.validation.Providers;
import dev.postil.check.validation.Trigger.Kind;
import dev.postil.check.validation.Triggers;
import dev.postil.check.validation.Validated;
import dev.postil.generics.TypeTree;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.AccessFlags;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

@RuleInfo(id = "missing-valid", summary = "Validation does not reach a nested object")
final class MissingValid implements Rule<Application> {
  private static final String CAUSE =
      "The constraints of the nested object are not checked when its owner is validated. Validation"
          + " goes into a property only if that has @Valid. Add @Valid, in Kotlin as @field:Valid."
          + " For a map's keys, or a container in a container, put it on the innermost type argument.";

  /** What a property has when its value does not come with the owner. */
  private static final List<String> FILLED_LATER =
      Names.join(
          Entities.TRANSIENT,
          Names.standard("inject.Inject", "json.bind.annotation.JsonbTransient"),
          List.of(
              "com.fasterxml.jackson.annotation.JsonIgnore",
              "com.fasterxml.jackson.annotation.JsonBackReference",
              "org.springframework.beans.factory.annotation.Autowired"));

  private record Property(ClassNode owner, MemberNode member, TypeTree<String> type) {}

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    Constraints constraints = Constraints.of(app);
    if (constraints.all().isEmpty() || Providers.of(app).areReconfigured()) {
      return;
    }
    Validated validated = Validated.of(app);
    Set<List<ElementNode>> seen = new HashSet<>();
    for (Property each : properties(app)) {
      Map<Kind, Answer> triggers = validated.objects().getOrDefault(each.owner, Map.of());
      if (triggers.values().stream().anyMatch(Answer::isYes) || validated.isRoot(each.owner)) {
        for (ClassNode nested : nested(each, app)) {
          if (isUnchecked(each.owner, each.member, app) && seen.add(List.of(each.member, nested))) {
            judge(each.owner, each.member, nested, triggers, app, verdicts);
          }
        }
      }
    }
  }

  /** The properties of what is validated, also with the arguments of a {@code Request<Order>}. */
  private static List<Property> properties(Application app) {
    List<Property> found = new ArrayList<>();
    for (ClassNode owner : Validated.of(app).objects().keySet()) {
      for (MemberNode each : Constraints.of(app).properties(owner)) {
        found.add(new Property(owner, each, StaticTypes.in(owner, each)));
        if (isMarked(owner, each, app)) {
          addArguments(each, app, found);
        }
      }
    }
    Triggers.of(app).all().forEach(trigger -> addArguments(trigger.site(), app, found));
    return found;
  }

  private static void addArguments(ElementNode declaration, Application app, List<Property> found) {
    if (Types.genericType(declaration) instanceof TypeTree.Named<String> type) {
      ClassNode owner = Types.typeOf(declaration);
      Cascades.of(app)
          .argumentsByProperty(type)
          .forEach(
              (each, argument) -> {
                if (!isMarked(owner, each, app) && !Cascades.isContainer(owner)) {
                  found.add(new Property(owner, each, argument));
                }
              });
    }
  }

  private static boolean isMarked(ClassNode owner, MemberNode property, Application app) {
    return Accessors.of(owner, Accessors.property(property)).stream()
        .anyMatch(each -> !Constraints.of(app).cascades(each).isEmpty());
  }

  /** The classes with constraints that a property holds, and that no mark of it leads to. */
  private static List<ClassNode> nested(Property property, Application app) {
    ClassPath path = app.classPath();
    Cascades cascades = Cascades.of(app);
    // A library's wrapper, such as a Future or a Supplier, holds no part of the object.
    boolean isWrapper =
        property.type instanceof TypeTree.Named<String> named
            && !path.isOwn(path.type(named.type()))
            && !Cascades.isContainer(path.type(named.type()));
    if (isWrapper || !path.isOwn(property.member)) {
      return List.of();
    }
    return cascades.held(property.type).stream()
        .filter(path::isOwn)
        .filter(
            held ->
                Accessors.of(property.owner, Accessors.property(property.member)).stream()
                    .flatMap(each -> cascades.reached(property.owner, each).stream())
                    .noneMatch(
                        each -> Types.isA(held, each.name()) || Types.isA(each, held.name())))
        .flatMap(cascades::orSubclasses)
        .filter(each -> !each.is(AccessFlags.ENUM) && !cascades.constraintsFrom(each).isEmpty())
        .toList();
  }

  /** Whether this member stands for a property that nothing checks in another way. */
  private static boolean isUnchecked(ClassNode owner, MemberNode property, Application app) {
    Constraints constraints = Constraints.of(app);
    List<MemberNode> members = Accessors.of(owner, Accessors.property(property));
    MemberNode first = members.stream().filter(Accessors::isField).findFirst().orElse(property);
    return first.equals(property)
        && !(Accessors.isField(property) && property.is(Modifier.TRANSIENT))
        && members.stream()
            .noneMatch(
                each ->
                    constraints.within(each).stream().anyMatch(Constraints::isCustom)
                        || app.classPath().isOn(each, FILLED_LATER))
        && owner.selfAndSupertypes().stream().allMatch(each -> constraints.on(each).isEmpty())
        && !hasMisplacedValid(property, app);
  }

  /**
   * Whether a property has the annotation where it is not read. A {@code @Valid} on a parameter or
   * in Kotlin's metadata is another rule's finding.
   */
  private static boolean hasMisplacedValid(MemberNode property, Application app) {
    Constraints constraints = Constraints.of(app);
    return constraints.inKotlinTypes(property.type()).stream()
            .anyMatch(
                each ->
                    each.declaration().equals(property)
                        && Constraints.VALID.contains(each.annotation()))
        || property.type().members().stream()
            .flatMap(method -> method.parameters().stream())
            .filter(parameter -> !constraints.cascades(parameter).isEmpty())
            .anyMatch(
                parameter ->
                    Parameters.propertyOf(parameter, app).contains(property)
                        && !isMarked(property.type(), property, app));
  }

  private static void judge(
      ClassNode owner,
      MemberNode property,
      ClassNode nested,
      Map<Kind, Answer> triggers,
      Application app,
      List<Verdict> verdicts) {
    Validated validated = Validated.of(app);
    Map<Kind, Answer> elsewhere = validated.objects().getOrDefault(nested, Map.of());
    if (validated.isRoot(nested)
        || Entities.of(app).isEntity(nested)
        || Cascades.of(app).from(nested).stream().anyMatch(each -> Types.isA(owner, each.name()))
        || (!elsewhere.isEmpty()
            && (property.isExecutable() || elsewhere.containsKey(Kind.PROPERTIES)))) {
      return;
    }
    // The constraints of an embeddable also shape its columns, which may be all that is meant.
    boolean certain =
        elsewhere.isEmpty()
            && !validated.mayReachAnything()
            && triggers.entrySet().stream()
                .anyMatch(each -> each.getKey() != Kind.ENTITY && each.getValue().isYes());
    for (Use use : Cascades.of(app).constraintsFrom(nested)) {
      if (Providers.of(app).mayJudge(use) && !Beans.of(app).isAmongTests(owner)) {
        boolean aliveElsewhere = validated.isSeen(use.owner());
        verdicts.add(
            Verdict.of(
                    certain ? Verdict.Kind.DEAD : Verdict.Kind.DOUBT,
                    aliveElsewhere ? property : use.element(),
                    aliveElsewhere ? Constraints.VALID.get(0) : use.type(),
                    CAUSE)
                .at(property)
                .withSubject(nested.name())
                .withDetail(Names.of(nested)));
      }
    }
  }
}
