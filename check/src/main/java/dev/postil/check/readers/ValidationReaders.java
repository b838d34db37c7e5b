package dev.postil.check.readers;

import dev.postil.check.code.StaticTypes;
import dev.postil.check.model.Application;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.validation.Cascades;
import dev.postil.check.validation.Constraints;
import dev.postil.check.validation.MethodValidation;
import dev.postil.check.validation.Parameters;
import dev.postil.check.validation.Providers;
import dev.postil.check.validation.Trigger;
import dev.postil.check.validation.Triggers;
import dev.postil.check.validation.Validated;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.framework.CompilerCopiedAnnotations;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import dev.postil.index.model.TypeUseNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;

/** Hibernate Validator, and those who ask it to validate. */
final class ValidationReaders {
  static final List<Reader> ROWS =
      List.of(
          Reader.composing(
              Providers.HIBERNATE_VALIDATOR,
              Names.join(
                  Names.standard(
                      "validation.constraints.*",
                      "validation.Constraint",
                      "validation.ReportAsSingleViolation"),
                  List.of("org.hibernate.validator.constraints.*")),
              ValidationReaders::constraint),
          Reader.direct(
              Providers.HIBERNATE_VALIDATOR,
              Names.join(Constraints.VALID, Names.standard("validation.groups.ConvertGroup")),
              ValidationReaders::cascade),
          Reader.composing(
              Providers.HIBERNATE_VALIDATOR,
              List.of(Constraints.VALIDATED),
              ValidationReaders::validated),
          Reader.direct(
              Providers.HIBERNATE_VALIDATOR,
              Names.join(
                  Names.standard("validation.GroupSequence"),
                  List.of("org.hibernate.validator.group.GroupSequenceProvider")),
              ValidationReaders::sequence));

  private ValidationReaders() {}

  private static Answer provided(String annotation, Application app) {
    return Answer.require(
        Providers.of(app).read(annotation), "no provider on the path reads its namespace");
  }

  /**
   * Whether validation checks a constraint. The use may be a part of a composed constraint, which
   * gives it its groups.
   */
  private static Answer constraint(Use use, Application app) {
    Set<String> carriers = app.classPath().carriers(use.type());
    List<Use> written =
        Constraints.of(app).on(use.element()).stream()
            .filter(each -> carriers.contains(each.type()))
            .toList();
    // Of repeats, each has its own groups.
    List<Use> same =
        written.stream().filter(each -> each.annotation().equals(use.annotation())).toList();
    return Answer.best(
        (same.isEmpty() ? written : same)
            .stream()
                .map(
                    each ->
                        provided(each.type(), app)
                            .and(isPlaced(each))
                            .and(fits(each))
                            .and(hasBound(each))
                            .and(checked(each, app))),
        Answer.no("it is part of an annotation that has no @Constraint"));
  }

  /**
   * Whether a constraint suits the type that it stands on. A constraint for texts or sizes makes
   * validation throw if it stands on a number or a date.
   */
  private static Answer fits(Use use) {
    boolean onWhole =
        !(use.element() instanceof TypeUseNode place && place.position().contains("/"));
    ClassNode type = Types.typeOf(use.element());
    boolean misfit =
        onWhole
            && !Constraints.isCustom(use)
            && Set.of("@NotBlank", "@NotEmpty", "@Size", "@Length", "@Pattern", "@Email")
                .contains(use.name())
            && Types.isA(
                type,
                "java.lang.Number",
                "java.lang.Boolean",
                "java.lang.Enum",
                "java.util.Date",
                "java.time.temporal.Temporal");
    return misfit ? Answer.unknown("it does not support " + Names.of(type)) : Answer.YES;
  }

  private static Answer hasBound(Use use) {
    return Reader.needs(
        Constraints.isCustom(use)
            || !Set.of("@Size", "@Length").contains(use.name())
            || !use.string("min").equals("0")
            || !use.string("max").equals(String.valueOf(Integer.MAX_VALUE)),
        "it sets no bound, so every value passes");
  }

  private static Answer checked(Use use, Application app) {
    ElementNode declaration = CompilerCopiedAnnotations.declarationOf(use.element());
    Validated validated = Validated.of(app);
    Answer asProperty =
        validated.checks(use).ifYes(where -> "validates " + Names.of(use.owner()) + " " + where);
    MemberNode member = use.member();
    if (member == null || !member.isExecutable()) {
      return member == null || !member.is(Modifier.STATIC) ? asProperty : Answer.no("it is static");
    }
    MethodValidation methods = MethodValidation.of(app);

    Answer asMethod =
        methods
            .covers(member, declaration)
            .and(
                Answer.require(
                    methods.isInGroups(use, member), "its calls are not validated with its groups"))
            .ifYes(calls -> "validates " + calls);
    boolean isProperty =
        declaration instanceof ParameterNode parameter
            ? !Parameters.twins(use, Parameters.propertyOf(parameter, app), app).isEmpty()
            : Constraints.isProperty(member);
    return isProperty ? asProperty.or(asMethod) : asMethod;
  }

  private static Answer cascade(Use use, Application app) {
    ElementNode declaration = CompilerCopiedAnnotations.declarationOf(use.element());
    boolean isProperty =
        declaration instanceof ParameterNode parameter
            ? !Parameters.twins(use, Parameters.propertyOf(parameter, app), app).isEmpty()
            : declaration instanceof MemberNode member && Constraints.isProperty(member);
    Answer answer = triggered(declaration, app);
    if (isProperty) {
      Validated validated = Validated.of(app);
      answer =
          (declaration instanceof MemberNode member
                  ? validated.goesInto(member)
                  : validated.reaches(use.owner()))
              .ifYes(where -> "validates " + Names.of(use.owner()) + " " + where)
              .or(answer);
    }
    return provided(use.type(), app)
        .and(isPlaced(use))
        .and(answer)
        .and(leadsOn(use, declaration, app));
  }

  private static Answer triggered(ElementNode site, Application app) {
    return Answer.best(
        Triggers.of(app).at(site).stream()
            .filter(each -> each.kind() != Trigger.Kind.CODE && each.kind() != Trigger.Kind.ENTITY)
            .map(each -> each.runs().ifYes(where -> "validates the object " + where)),
        Answer.unknown("nothing that Postil knows validates at " + Names.of(site)));
  }

  private static Answer validated(Use use, Application app) {
    MethodValidation methods = MethodValidation.of(app);
    Answer answer = triggered(use.element(), app);
    if (use.element() instanceof ClassNode type) {
      answer = methods.proxies(type).ifYes(bean -> "validates the calls of " + bean).or(answer);
    } else if (use.element() instanceof MemberNode method && method.isExecutable()) {
      answer =
          methods.covers(method).ifYes(calls -> "takes from it the groups for " + calls).or(answer);
    }
    // Spring 6 asks for a provider of the namespace that it has itself.
    boolean jakarta =
        Types.isA(
            app.classPath()
                .type("org.springframework.validation.beanvalidation.SpringValidatorAdapter"),
            "jakarta.validation.Validator");
    return provided(Constraints.VALID.get(jakarta ? 0 : 1), app).and(answer);
  }

  private static Answer sequence(Use use, Application app) {
    Validated validated = Validated.of(app);
    Answer used =
        use.owner().is(Modifier.INTERFACE)
            ? validated.withGroup(use.owner().name())
            : validated.reaches(use.owner());
    return provided(use.type(), app).and(used).ifYes(where -> "orders the groups by it " + where);
  }

  private static Answer isPlaced(Use use) {
    return Answer.require(
        !(use.element() instanceof TypeUseNode place)
            || Constraints.argumentAt(place, Types.genericType(place.parent())).isPresent(),
        "of the annotations on types, validation reads only those on a member's type arguments");
  }

  /** Whether a mark may lead to an object with constraints, rather than to a text or a number. */
  private static Answer leadsOn(Use use, ElementNode declaration, Application app) {
    return Answer.require(
        StaticTypes.hasOpenPart(Types.genericType(declaration))
            || !Cascades.of(app).reached(use.owner(), declaration).isEmpty()
            || Triggers.of(app).at(declaration).stream()
                .anyMatch(
                    each ->
                        each.kind() == Trigger.Kind.REQUEST
                            && each.types().stream().anyMatch(type -> type.tableId() >= 0)),
        "it leads to no object that could have constraints");
  }
}
