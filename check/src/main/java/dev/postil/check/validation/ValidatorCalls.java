package dev.postil.check.validation;

import dev.postil.check.code.Instruction;
import dev.postil.check.code.StaticTypes;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.validation.Trigger.Kind;
import dev.postil.generics.TypeTree;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the places where own code hands an object to a validator. */
final class ValidatorCalls {
  private static final List<String> VALIDATORS =
      Names.join(
          Names.standard("validation.Validator"),
          List.of("org.springframework.validation.Validator"));

  /** Classes that validate whatever they are given, so that own code only has to name them. */
  private static final List<String> GENERAL_VALIDATORS =
      Names.join(
          Names.in(
              "org.springframework.",
              "data.mongodb.core.mapping.event.ValidatingMongoEventListener",
              "data.mongodb.core.mapping.event.ValidatingEntityCallback",
              "data.mongodb.core.mapping.event.ReactiveValidatingEntityCallback",
              "data.rest.core.event.ValidatingRepositoryEventListener",
              "batch.item.validator.BeanValidatingItemProcessor",
              "batch.infrastructure.item.validator.BeanValidatingItemProcessor"),
          List.of(
              "com.vaadin.flow.data.binder.BeanValidationBinder",
              "cn.hutool.extra.validation.ValidationUtil",
              "io.dropwizard.Application",
              "io.dropwizard.core.Application"));

  private final Application app;
  private final ClassPath path;
  private final List<Trigger> found = new ArrayList<>();

  private ValidatorCalls(Application app) {
    this.app = app;
    this.path = app.classPath();
  }

  static List<Trigger> in(Application app) {
    ValidatorCalls calls = new ValidatorCalls(app);
    calls.addCalls();
    return calls.found;
  }

  private void addCalls() {
    for (String validator : VALIDATORS) {
      for (Instruction call :
          app.code()
              .calls(
                  validator, "validate", "validateProperty", "validateValue", "validateObject")) {
        if (!call.arguments().isEmpty() && !isOwnValidator(call)) {
          boolean takesGroups =
              Descriptors.parameters(call.descriptor()).stream()
                  .anyMatch(type -> type.endsWith("[]"));
          Value groups = takesGroups ? call.arguments().get(call.arguments().size() - 1) : null;
          // Spring's interface may stand for a validator that knows no constraints.
          boolean certain =
              call.name().equals("validate") && !call.owner().equals(VALIDATORS.get(2));
          addCall(call, call.arguments().get(0), groups, certain, 0);
        }
      }
    }
    app.code()
        .calls("org.springframework.validation.DataBinder", "validate")
        .forEach(call -> addUnknown(call.element()));
    for (Instruction call :
        app.code().calls("org.springframework.validation.ValidationUtils", "invokeValidator")) {
      addCall(call, call.arguments().get(1), null, false, 0);
    }
    for (String general : GENERAL_VALIDATORS) {
      path.references().to(general, path::isOwn).forEach(this::addUnknown);
    }
  }

  private boolean isOwnValidator(Instruction call) {
    return call.target().filter(path::isOwn).isPresent();
  }

  /**
   * Notes the classes that a call validates. Where a helper passes on a parameter of an open type,
   * its callers tell the class.
   */
  private void addCall(
      Instruction call, Value object, @Nullable Value groups, boolean certain, int depth) {
    List<TypeTree<String>> types = new ArrayList<>(StaticTypes.of(object, call.body()));
    object.classLiterals().forEach(name -> types.add(TypeTree.Named.plain(name)));
    boolean open = types.stream().anyMatch(StaticTypes::isOpen);
    int index = StaticTypes.parameterIndex(object);
    int groupIndex = groups == null ? -1 : StaticTypes.parameterIndex(groups);
    if ((open || groupIndex >= 0)
        && index >= 0
        && depth < StaticTypes.CALLER_DEPTH
        && call.element() instanceof MemberNode helper) {
      List<Instruction> callers = app.code().callers(helper);
      for (Instruction caller : callers) {
        Value given = groupIndex < 0 ? groups : caller.arguments().get(groupIndex);
        addCall(caller, caller.arguments().get(index), given, certain, depth + 1);
      }
      if (!callers.isEmpty()) {
        return;
      }
    }
    if (open) {
      addUnknown(call.element());
    }
    List<ClassNode> classes =
        types.stream()
            .filter(type -> !StaticTypes.isOpen(type))
            .flatMap(type -> Cascades.of(app).outermost(type, call.element()).stream())
            .toList();
    String where = Names.of(call.element());
    if (!classes.isEmpty()) {
      found.add(
          new Trigger(
              Kind.CODE,
              call.element(),
              classes,
              groups == null || groups.isConstant()
                  ? Constraints.groupNames(groups == null ? List.of() : groups.classLiterals())
                  : List.of(Trigger.ANY_GROUP),
              certain
                  ? Answer.yes("when " + where + " calls the validator")
                  : Answer.unknown(where + " calls a validator that may not check this")));
    }
  }

  private void addUnknown(ElementNode site) {
    String because = Names.of(site) + " validates objects whose class is not known";
    found.add(
        new Trigger(
            Kind.OTHER, site, List.of(), List.of(Trigger.ANY_GROUP), Answer.unknown(because)));
  }
}
