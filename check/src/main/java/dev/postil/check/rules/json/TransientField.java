package dev.postil.check.rules.json;

import dev.postil.check.jpa.Entities;
import dev.postil.check.jpa.Units;
import dev.postil.check.json.GsonSetup;
import dev.postil.check.json.Mapper;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.AccessFlags;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;

@RuleInfo(id = "transient-field", summary = "A mapping is on a transient or static field")
final class TransientField implements Rule<Application> {
  private static final String GSON =
      "The field is neither written nor read. Gson passes over a transient or static field before"
          + " it looks at annotations. Remove the modifier, or the annotation.";
  private static final String JPA =
      "The field is not stored. JPA passes over a transient or static field before it looks at"
          + " annotations. Remove the modifier, or the annotation.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    for (Use use :
        path.uses(Names.in(Mapper.GSON_ANNOTATIONS, "SerializedName", "Expose", "JsonAdapter"))) {
      if (use.element() instanceof MemberNode field
          && isPassedOver(field)
          && !isMeantToBeLeftOut(field, path)
          && GsonSetup.of(app).changesModifiers().isNo()
          && !path.references().any(use.type(), path::isOwn)) {
        verdicts.add(use.dead(GSON));
      }
    }
    Entities entities = Entities.of(app);
    for (ClassNode type : entities.parts()) {
      for (MemberNode field : entities.isMapped(type) ? type.members() : List.<MemberNode>of()) {
        if (isPassedOver(field) && !path.isWrittenOn(field, Entities.TRANSIENT)) {
          entities.mappings(field).stream()
              .filter(use -> entities.access(field).equals(Optional.of(Entities.Access.FIELD)))
              .filter(Units.of(app)::mayJudge)
              .forEach(use -> verdicts.add(use.dead(JPA)));
        }
      }
    }
  }

  /**
   * Whether a mapper or a provider skips a field. An enum's constants are static fields, whose
   * {@code @SerializedName} Gson does read.
   */
  private static boolean isPassedOver(MemberNode member) {
    return member.kind() == IndexedElement.Kind.FIELD
        && member.is(Modifier.TRANSIENT | Modifier.STATIC)
        && !member.is(AccessFlags.ENUM);
  }

  private static boolean isMeantToBeLeftOut(MemberNode field, ClassPath path) {
    return path.on(field, Mapper.GSON_ANNOTATIONS + "Expose").stream()
        .anyMatch(expose -> !expose.flag("serialize"));
  }
}
