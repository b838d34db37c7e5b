package dev.postil.check.rules.jpa;

import dev.postil.check.jpa.Aggregates;
import dev.postil.check.jpa.Auditing;
import dev.postil.check.jpa.Entities;
import dev.postil.check.jpa.Store;
import dev.postil.check.jpa.Units;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.AccessFlags;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

@RuleInfo(
    id = "unmapped-superclass",
    summary = "An entity's superclass has mappings but no @MappedSuperclass")
final class UnmappedSuperclass implements Rule<Application> {
  private static final String CAUSE =
      "The annotation is not read, so the entities below this class lack the column or the"
          + " callback. JPA passes over a superclass that is neither an entity nor a mapped superclass."
          + " Add @MappedSuperclass to the class.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    Entities entities = Entities.of(app);
    ClassPath path = app.classPath();
    for (ClassNode type : entities.parts()) {
      if (entities.isMapped(type)) {
        continue;
      }
      List<Use> lost = new ArrayList<>(path.on(type, Entities.LISTENERS));
      for (MemberNode member : type.members()) {
        if (!member.is(AccessFlags.SYNTHETIC)
            && !member.stored().isEmpty()
            && !isRedeclared(member, app)) {
          lost.addAll(entities.mappings(member));
          if (Stream.of(Store.values())
              .noneMatch(store -> Aggregates.of(app).in(store).contains(type))) {
            lost.addAll(
                entities.isTransient(member) ? List.of() : path.on(member, Auditing.ANNOTATIONS));
          }
          lost.addAll(
              member.parameterCount() == 0 ? path.on(member, Entities.CALLBACKS) : List.of());
        }
      }
      for (Use use : lost) {
        if (!Entities.TRANSIENT.contains(use.type()) && Units.of(app).mayJudge(use)) {
          verdicts.add(use.dead(CAUSE).withDetail(use.name()));
        }
      }
    }
  }

  /** Whether a mapped class below declares the property or the method again, and so maps it. */
  private static boolean isRedeclared(MemberNode member, Application app) {
    Entities entities = Entities.of(app);
    return app.classPath().subtypes(member.type()).stream()
        .filter(entities::isMapped)
        .flatMap(type -> type.members().stream())
        .filter(
            each ->
                !each.is(AccessFlags.SYNTHETIC)
                    && Accessors.belongs(each, Accessors.property(member)))
        .anyMatch(each -> Accessors.isField(each) || !each.stored().isEmpty());
  }
}
