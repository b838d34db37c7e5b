package dev.postil.check.rules.json;

import dev.postil.check.json.GsonSetup;
import dev.postil.check.json.Mapper;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.List;

@RuleInfo(id = "gson-switch-off", summary = "Gson is not told to read this annotation")
final class GsonSwitchOff implements Rule<Application> {
  private static final String EXPOSE =
      "The field is written and read all the same. Gson reads @Expose only if its builder is told"
          + " to. Call excludeFieldsWithoutExposeAnnotation(), or make the field transient.";
  private static final String VERSION =
      "The element is written and read in every version. Gson reads @Since and @Until only if it has"
          + " a version. Call setVersion() on its builder.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    for (Use use : path.uses(Names.in(Mapper.GSON_ANNOTATIONS, "Expose", "Since", "Until"))) {
      GsonSetup gson = GsonSetup.of(app);
      boolean expose = use.type().endsWith("Expose");
      // Generators put a plain @Expose on every field, where it does no harm.
      boolean harmless =
          (expose && use.flag("serialize") && use.flag("deserialize"))
              || (use.element() instanceof MemberNode field
                  && field.is(Modifier.TRANSIENT | Modifier.STATIC));
      if (!harmless
          && (expose ? gson.readsExpose() : gson.hasVersion()).isNo()
          && !path.references().any(use.type(), path::isOwn)
          && gson.isDecidedHere()) {
        verdicts.add(use.dead(expose ? EXPOSE : VERSION));
      }
    }
  }
}
