package dev.postil.check.rules.validation;

import dev.postil.check.kotlin.KotlinTypeAnnotation;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.Names;
import dev.postil.check.validation.Constraints;
import dev.postil.check.validation.Providers;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import dev.postil.index.model.TypeUseNode;
import java.util.List;

@RuleInfo(
    id = "kotlin-type-constraint",
    summary = "A constraint on a Kotlin type does not reach the validator")
final class KotlinTypeConstraint implements Rule<Application> {
  private static final String ARGUMENT =
      "The elements are not checked, so invalid values pass. Kotlin keeps an annotation on a type"
          + " argument only in its metadata, which validation does not read. Compile with"
          + " -Xemit-jvm-type-annotations.";
  private static final String WHOLE =
      "The value is not checked. The annotation is on the type, and validation reads it only on the"
          + " declaration. Write it before the name, on a property with the use-site target field.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    if (Constraints.VALID.stream().noneMatch(app.classPath()::has)) {
      return;
    }
    for (ClassNode type : app.classPath().own()) {
      for (KotlinTypeAnnotation each : Constraints.of(app).inKotlinTypes(type)) {
        ElementNode declaration = each.declaration();
        if (Providers.of(app).mayJudge(declaration, each.annotation()) && !isEmitted(each, app)) {
          String name = Names.simple(each.annotation());
          Verdict verdict =
              Verdict.dead(declaration, each.annotation(), each.onArgument() ? ARGUMENT : WHOLE)
                  .at(
                      declaration instanceof ParameterNode parameter
                          ? parameter.parent()
                          : declaration)
                  .withDetail(
                      each.onArgument() || declaration instanceof ParameterNode
                          ? "@" + name
                          : "write @field:" + name);
          verdicts.add(verdict);
          declaration.typeUses().stream()
              .flatMap(use -> app.classPath().on(use, each.annotation()).stream())
              .filter(use -> !each.onArgument())
              .forEach(
                  use ->
                      verdicts.add(
                          use.dead(WHOLE).at(verdict.place()).withDetail(verdict.detail())));
        }
      }
    }
  }

  /**
   * Whether the class file has it where it counts. {@code @Valid} on a list covers its elements.
   */
  private static boolean isEmitted(KotlinTypeAnnotation written, Application app) {
    ElementNode declaration = written.declaration();
    List<? extends ElementNode> places =
        declaration instanceof MemberNode member
            ? Accessors.of(member.type(), Accessors.property(member))
            : app.classPath().hierarchy(declaration);
    boolean cascade = Constraints.VALID.contains(written.annotation());
    return places.stream()
        .flatMap(place -> Constraints.of(app).marks(place).stream())
        .filter(use -> use.type().equals(written.annotation()))
        .anyMatch(
            use ->
                use.element() instanceof TypeUseNode place
                    ? written.onArgument() && place.position().contains("/")
                    : cascade || !written.onArgument());
  }
}
